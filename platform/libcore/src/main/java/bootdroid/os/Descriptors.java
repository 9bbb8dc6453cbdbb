package bootdroid.os;

import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;

import android.system.ErrnoException;

import bootdroid.internal.Linux;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.util.Collection;

/**
 * File descriptors as numbers. Android's FileDescriptor gives its number out; the JDK's does not.
 */
public final class Descriptors {
    private static final Field NUMBER = JdkFields.find("java.io.FileDescriptor", "fd");

    private Descriptors() {}

    /** Wraps a number. Only an explicit close releases it; the collector never does. */
    public static FileDescriptor of(int number) {
        FileDescriptor fd = new FileDescriptor();
        setNumber(fd, number);
        return fd;
    }

    /** Returns -1 once closed. */
    public static int number(FileDescriptor fd) {
        return (int) JdkFields.get(NUMBER, fd);
    }

    public static void setNumber(FileDescriptor fd, int number) {
        JdkFields.set(NUMBER, fd, number);
    }

    /** Makes {@code fd} invalid without closing it. The caller owns the number, unless it is -1. */
    public static int release(FileDescriptor fd) {
        synchronized (fd) {
            int number = number(fd);
            setNumber(fd, -1);
            return number;
        }
    }

    /** Returns another descriptor to the same open file. */
    public static FileDescriptor dup(FileDescriptor fd) {
        try {
            return of(check("fcntl", POSIX.libc().fcntl(number(fd), Linux.F_DUPFD_CLOEXEC, 3)));
        } catch (ErrnoException e) {
            throw new IllegalArgumentException("cannot copy a descriptor: " + e.getMessage(), e);
        }
    }

    /** Closes what is open, for callers that could do nothing about a failure. */
    public static void closeQuietly(@Nullable FileDescriptor... fds) {
        for (FileDescriptor fd : fds) {
            int number = fd == null ? -1 : release(fd);
            if (number >= 0) POSIX.close(number);
        }
    }

    public static void closeQuietly(Collection<FileDescriptor> fds) {
        closeQuietly(fds.toArray(new FileDescriptor[0]));
    }
}
