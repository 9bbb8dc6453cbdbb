package android.os;

import android.system.ErrnoException;

import bootdroid.Mirrors;
import bootdroid.os.Epoll;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * The threads {@code Binder_1} to {@code Binder_10} (hex, as on Android), started as they are
 * needed.
 *
 * <p>On Android the idle threads wait in the driver. Here they wait on all the process's sockets.
 * When a call comes, the kernel wakes one of them, which reads the call and runs it. At most 15 run
 * calls, so one can always listen.
 */
@Mirrors("frameworks/native/libs/binder/ProcessState.cpp")
final class BinderThreadPool implements Runnable {
    private static final int MAX_BUSY = 15;

    /** Its listeners run one at a time, and must not wait. */
    final Epoll sockets = new Epoll();

    private final Deque<Runnable> mWork = new ArrayDeque<>();
    private int mThreads;
    private int mBusy;

    BinderThreadPool() throws ErrnoException {}

    /** Only the pool's own threads call this, and each looks for work next. */
    synchronized void execute(Runnable work) {
        mWork.add(work);
    }

    synchronized void addThread() {
        Thread thread =
                new Thread(
                        this, "Binder_" + Integer.toHexString(++mThreads).toUpperCase(Locale.ROOT));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        while (true) {
            Runnable work = takeWork();
            if (work == null) {
                sockets.dispatchOne();
                continue;
            }
            work.run();
            Thread.interrupted(); // What a call has left must not reach the next.
            synchronized (this) {
                mBusy--;
            }
        }
    }

    /** Returns null if this thread is to listen. */
    private synchronized @Nullable Runnable takeWork() {
        if (mWork.isEmpty() || mBusy == MAX_BUSY) return null;
        Runnable work = mWork.pop();
        if (++mBusy == mThreads) {
            addThread();
        } else if (!mWork.isEmpty()) {
            sockets.wakeOne(); // That thread wakes the next in turn, if there is more to do.
        }
        return work;
    }
}
