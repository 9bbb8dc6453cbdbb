package android.os;

import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_ERROR;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_OUTPUT;
import static android.system.OsConstants.O_NONBLOCK;
import static android.system.OsConstants.POLLIN;
import static android.system.OsConstants.POLLOUT;

import android.os.MessageQueue.OnFileDescriptorEventListener;
import android.system.ErrnoException;
import android.system.Os;
import android.system.StructPollfd;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;

import java.io.FileDescriptor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The descriptors that a {@link MessageQueue} watches, and a pipe that ends its wait for them. Any
 * thread may change the set, and listeners run on the queue's thread with no lock held.
 */
@Mirrors("system/core/libutils/Looper.cpp")
final class WatchedDescriptors {
    /** Compared by identity, so that a listener's answer cannot undo a change made meanwhile. */
    private static final class Watch {
        final FileDescriptor fd;
        final int events;
        final OnFileDescriptorEventListener listener;

        Watch(FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
            this.fd = fd;
            this.events = events;
            this.listener = listener;
        }
    }

    private final List<Watch> mWatches = new CopyOnWriteArrayList<>();
    private final FileDescriptor[] mBell;

    WatchedDescriptors() {
        try {
            mBell = Os.pipe2(O_NONBLOCK);
        } catch (ErrnoException e) {
            throw new IllegalStateException("cannot watch descriptors: " + e.getMessage(), e);
        }
    }

    boolean isEmpty() {
        return mWatches.isEmpty();
    }

    synchronized void put(FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
        remove(fd);
        if (events != 0) mWatches.add(new Watch(fd, events, listener));
    }

    /** Also forgets those that were closed without being removed. */
    synchronized void remove(FileDescriptor fd) {
        int number = Descriptors.number(fd);
        mWatches.removeIf(watch -> !watch.fd.valid() || Descriptors.number(watch.fd) == number);
    }

    void wake() {
        try {
            Os.write(mBell[1], new byte[1], 0, 1);
        } catch (ErrnoException full) {
            // It will wake all the same.
        }
    }

    void close() {
        Descriptors.closeQuietly(mBell);
    }

    /** Waits up to {@code millis} for an event or a {@link #wake}, and calls the listeners. */
    void dispatch(long millis) {
        List<Watch> watches = List.copyOf(mWatches);
        if (watches.isEmpty()) return;
        StructPollfd[] entries = new StructPollfd[watches.size() + 1];
        for (int i = 0; i < watches.size(); i++) {
            entries[i] = entry(watches.get(i).fd, watches.get(i).events);
        }
        entries[watches.size()] = entry(mBell[0], EVENT_INPUT);
        try {
            Os.poll(entries, (int) Math.min(millis, Integer.MAX_VALUE));
            if (entries[watches.size()].revents != 0) Os.read(mBell[0], new byte[256], 0, 256);
        } catch (ErrnoException e) {
            throw new IllegalStateException("cannot watch descriptors: " + e.getMessage(), e);
        }
        for (int i = 0; i < watches.size(); i++) {
            if (entries[i].revents != 0) report(watches.get(i), entries[i].revents);
        }
    }

    private void report(Watch watch, int polled) {
        // An earlier listener may have removed or closed it.
        if (!mWatches.contains(watch) || !watch.fd.valid()) return;
        int events =
                ((polled & POLLIN) != 0 ? EVENT_INPUT : 0)
                        | ((polled & POLLOUT) != 0 ? EVENT_OUTPUT : 0)
                        | ((polled & ~(POLLIN | POLLOUT)) != 0 ? EVENT_ERROR : 0);
        int next = watch.listener.onFileDescriptorEvents(watch.fd, events);
        synchronized (this) {
            if (next != watch.events && mWatches.contains(watch)) {
                put(watch.fd, next, watch.listener);
            }
        }
    }

    private static StructPollfd entry(FileDescriptor fd, int events) {
        StructPollfd entry = new StructPollfd();
        entry.fd = fd;
        entry.events =
                (short)
                        (((events & EVENT_INPUT) != 0 ? POLLIN : 0)
                                | ((events & EVENT_OUTPUT) != 0 ? POLLOUT : 0));
        return entry;
    }
}
