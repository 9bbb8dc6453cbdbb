package bootdroid.os;

import static android.system.OsConstants.O_CLOEXEC;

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
 * Waits for many descriptors, at a cost that does not grow with their number. One thread at a time
 * may wait.
 */
public final class Epoll implements AutoCloseable {
    private static final int EPOLL_CTL_ADD = 1;
    private static final int EPOLL_CTL_DEL = 2;
    private static final int EPOLL_CTL_MOD = 3;

    private final int mFd = check("epoll_create1", LINUX.epoll_create1(O_CLOEXEC));
    private final Map<Integer, Runnable> mListeners = new ConcurrentHashMap<>();

    public Epoll() throws ErrnoException {}

    /**
     * Runs {@code listener} while {@code fd} has one of the POLL {@code events}, or has ended.
     * Replaces an earlier one.
     */
    public void watch(FileDescriptor fd, int events, Runnable listener) {
        int number = Descriptors.number(fd);
        control(
                mListeners.put(number, listener) == null ? EPOLL_CTL_ADD : EPOLL_CTL_MOD,
                number,
                events);
    }

    /** Call this before closing. */
    public void forget(FileDescriptor fd) {
        int number = Descriptors.number(fd);
        if (mListeners.remove(number) != null) control(EPOLL_CTL_DEL, number, 0);
    }

    /** Waits for one descriptor, and runs its listener. */
    public void dispatchOne() {
        Pointer event = EPOLL_EVENT.allocate(1);
        if (LINUX.epoll_wait(mFd, event, 1, -1) != 1) return; // A signal has interrupted it.
        Runnable listener = mListeners.get(EPOLL_EVENT.data.intValue(event));
        if (listener != null) listener.run();
    }

    @Override
    public void close() {
        POSIX.close(mFd);
    }

    private void control(int operation, int fd, int events) {
        Pointer event = EPOLL_EVENT.allocate(1);
        EPOLL_EVENT.events.set(event, events);
        EPOLL_EVENT.data.set(event, fd);
        try {
            check("epoll_ctl", LINUX.epoll_ctl(mFd, operation, fd, event));
        } catch (ErrnoException e) {
            throw new IllegalStateException(e);
        }
    }
}
