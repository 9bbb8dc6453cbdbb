package bootdroid.os;

import static android.system.OsConstants.O_CLOEXEC;

import static bootdroid.os.LibC.C;
import static bootdroid.os.LibC.check;

import android.system.ErrnoException;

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

    private final int mFd = check("epoll_create1", () -> C.epoll_create1(O_CLOEXEC));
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
        int[] event = new int[4];
        // It fails only when a signal interrupts it.
        Runnable listener = C.epoll_wait(mFd, event, 1, -1) == 1 ? mListeners.get(event[2]) : null;
        if (listener != null) listener.run();
    }

    @Override
    public void close() {
        C.close(mFd);
    }

    private void control(int operation, int fd, int events) {
        // An epoll_event's data starts at the second int on x86-64, and at the third on arm64.
        int[] event = {events, fd, fd, 0};
        try {
            check("epoll_ctl", () -> C.epoll_ctl(mFd, operation, fd, event));
        } catch (ErrnoException e) {
            throw new IllegalStateException(e);
        }
    }
}
