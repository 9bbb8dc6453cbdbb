package bootdroid.os;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.system.StructPollfd;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * File descriptors as numbers. Android's FileDescriptor gives its number out; the JDK's does not.
 */
public final class Descriptors {
    private static final int F_DUPFD_CLOEXEC = 1030;
    private static final String OPEN = "/proc/self/fd";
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

    /** Returns another descriptor to the same open file. */
    public static FileDescriptor dup(FileDescriptor fd) {
        try {
            return of(Os.fcntlInt(fd, F_DUPFD_CLOEXEC, 3));
        } catch (ErrnoException e) {
            throw new IllegalArgumentException("cannot copy a descriptor: " + e.getMessage(), e);
        }
    }

    /** Closes what is open, for callers that could do nothing about a failure. */
    public static void closeQuietly(@Nullable FileDescriptor... fds) {
        for (FileDescriptor fd : fds) {
            try {
                if (fd != null && fd.valid()) Os.close(fd);
            } catch (ErrnoException e) {
                // Linux releases the descriptor even when close reports an error.
            }
        }
    }

    public static void closeQuietly(Collection<FileDescriptor> fds) {
        closeQuietly(fds.toArray(new FileDescriptor[0]));
    }

    /** Lists this process's descriptors above stderr, each with what it points at. */
    static Map<Integer, String> listOpen() {
        Map<Integer, String> open = new TreeMap<>();
        for (String name : Objects.requireNonNull(new File(OPEN).list(), "/proc is not mounted")) {
            try {
                int fd = Integer.parseInt(name);
                if (fd > 2) open.put(fd, Files.readSymbolicLink(Path.of(OPEN, name)).toString());
            } catch (IOException e) {
                // Closed since, as the descriptor that made the listing always is.
            }
        }
        return open;
    }

    /** Whether the VM itself may have this open: a jar, its module image, a source of entropy. */
    static boolean belongsToVm(int fd, String target) {
        if (target.startsWith("socket:")) return isHungUp(of(fd));
        return target.equals("/dev/random")
                || target.equals("/dev/urandom")
                || new File(OPEN, Integer.toString(fd)).isFile();
    }

    /** Gives a child a dead socket of its own, so that it shares none at all with its parent. */
    static void renewDeadSocket(int number) {
        FileDescriptor[] pair = {new FileDescriptor(), new FileDescriptor()};
        try {
            Os.socketpair(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0, pair[0], pair[1]);
            Os.dup2(pair[0], number);
        } catch (ErrnoException e) {
            // The shared one does no harm: nothing can pass through it.
        } finally {
            closeQuietly(pair);
        }
    }

    /** The JDK keeps one dead socket, which it puts in the place of each channel that it closes. */
    private static boolean isHungUp(FileDescriptor socket) {
        StructPollfd[] entry = {new StructPollfd()};
        entry[0].fd = socket;
        try {
            return Os.poll(entry, 0) == 1 && UnixSockets.peerPid(socket) != 0;
        } catch (ErrnoException e) {
            return false;
        }
    }
}
