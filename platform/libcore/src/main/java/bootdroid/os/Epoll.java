package bootdroid.os;

import static android.system.OsConstants.O_CLOEXEC;

import static bootdroid.internal.Linux.POLLOUT;
import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;
import static bootdroid.internal.Structs.EPOLL_EVENT;

import android.system.ErrnoException;

import jnr.ffi.Pointer;

import java.io.FileDescriptor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Waits for many descriptors, at a cost that does not grow with their number. Several threads may
 * wait. The kernel wakes one of them for each event, and the listeners run one at a time.
 */
public final class Epoll implements AutoCloseable {
    private static final int EPOLL_CTL_ADD = 1;
    private static final int EPOLL_CTL_DEL = 2;
    private static final int EPOLL_CTL_MOD = 3;

    /** Mutes a descriptor after each event, which would otherwise wake every thread in turn. */
    private static final int EPOLLONESHOT = 1 << 30;

    private record Watch(int events, Runnable listener) {}

    private final Map<Integer, Watch> mWatches = new ConcurrentHashMap<>();
    private final Object mListening = new Object();
    private final int mFd;

    /** It can always be written to, so asking the kernel about that is an event. */
    private final int mAlwaysReady;

    public Epoll() throws ErrnoException {
        mFd = check("epoll_create1", LINUX.epoll_create1(O_CLOEXEC));
        try {
            mAlwaysReady = check("eventfd", LINUX.eventfd(0, O_CLOEXEC));
        } catch (ErrnoException e) {
            POSIX.close(mFd);
            throw e;
        }
        require(control(EPOLL_CTL_ADD, mAlwaysReady, 0));
    }

    /**
     * Runs {@code listener} while {@code fd} has one of the POLL {@code events}, or has ended.
     * Replaces an earlier one.
     */
    public synchronized void watch(FileDescriptor fd, int events, Runnable listener) {
        int number = Descriptors.number(fd);
        boolean isNew = mWatches.put(number, new Watch(events, listener)) == null;
        require(control(isNew ? EPOLL_CTL_ADD : EPOLL_CTL_MOD, number, events));
    }

    /** Call this before closing. */
    public synchronized void forget(FileDescriptor fd) {
        int number = Descriptors.number(fd);
        if (mWatches.remove(number) != null) require(control(EPOLL_CTL_DEL, number, 0));
    }

    /**
     * Waits for one descriptor, and runs its listener. Another thread's listener may have dealt
     * with the event by then.
     */
    public void dispatchOne() {
        Pointer event = EPOLL_EVENT.allocate(1);
        if (LINUX.epoll_wait(mFd, event, 1, -1) != 1) return; // A signal has interrupted it.
        int fd = EPOLL_EVENT.data.intValue(event);
        try {
            synchronized (mListening) {
                Watch watch = mWatches.get(fd);
                if (watch != null) watch.listener().run();
            }
        } finally {
            unmute(fd);
        }
    }

    /** Makes one {@link #dispatchOne} return: one that waits now, or else the next. */
    public void wakeOne() {
        require(control(EPOLL_CTL_MOD, mAlwaysReady, POLLOUT));
    }

    @Override
    public void close() {
        POSIX.close(mFd);
        POSIX.close(mAlwaysReady);
    }

    /** The call fails only if the listener has closed the descriptor, or this whole object. */
    private synchronized void unmute(int fd) {
        Watch watch = mWatches.get(fd);
        if (watch != null) control(EPOLL_CTL_MOD, fd, watch.events());
    }

    private int control(int operation, int fd, int events) {
        Pointer event = EPOLL_EVENT.allocate(1);
        EPOLL_EVENT.events.set(event, events | EPOLLONESHOT);
        EPOLL_EVENT.data.set(event, fd);
        return LINUX.epoll_ctl(mFd, operation, fd, event);
    }

    private static void require(int result) {
        try {
            check("epoll_ctl", result);
        } catch (ErrnoException e) {
            throw new IllegalStateException(e);
        }
    }
}
