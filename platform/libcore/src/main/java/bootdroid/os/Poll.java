package bootdroid.os;

import static android.system.OsConstants.POLLIN;

import android.system.ErrnoException;
import android.system.Os;
import android.system.StructPollfd;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How init and zygote, with one thread each, wait for many things at once. */
public final class Poll {
    private Poll() {}

    /** Whether {@code fd} has one of the POLL {@code events}, or has ended, within the timeout. */
    public static boolean isReady(FileDescriptor fd, int events, int timeoutMillis)
            throws IOException {
        StructPollfd entry = new StructPollfd();
        entry.fd = fd;
        entry.events = (short) events;
        try {
            return Os.poll(new StructPollfd[] {entry}, timeoutMillis) > 0;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** What {@link Os#poll} takes in order to wait until one of these can be read. */
    public static StructPollfd[] forReading(List<FileDescriptor> fds) {
        StructPollfd[] entries = new StructPollfd[fds.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = new StructPollfd();
            entries[i].fd = fds.get(i);
            entries[i].events = POLLIN;
        }
        return entries;
    }

    /** Returns those on which a read would not block, after at most the timeout (-1: no limit). */
    public static List<FileDescriptor> readable(List<FileDescriptor> fds, int timeoutMillis)
            throws IOException {
        StructPollfd[] entries = forReading(fds);
        try {
            Os.poll(entries, timeoutMillis);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        List<FileDescriptor> readable = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            if (entries[i].revents != 0) readable.add(fds.get(i));
        }
        return readable;
    }
}
