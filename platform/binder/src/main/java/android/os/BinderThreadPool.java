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
 * <p>With no driver to listen for it, a process listens for itself: one thread at a time waits on
 * all sockets. When a call comes, it leaves that post to another and runs the call. At most 15 run
 * calls, so one can always listen.
 */
@Mirrors("frameworks/native/libs/binder/ProcessState.cpp")
final class BinderThreadPool implements Runnable {
    private static final int MAX_BUSY = 15;

    /** Its listeners run on the listening thread, and must not wait. */
    final Epoll sockets = new Epoll();

    private final Deque<Runnable> mWork = new ArrayDeque<>();
    private boolean mListening;
    private int mThreads;
    private int mIdle;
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
            Runnable work = awaitTurn();
            if (work != null) {
                work.run();
            } else {
                sockets.dispatchOne();
            }
            synchronized (this) {
                if (work != null) {
                    mBusy--;
                } else {
                    mListening = false;
                }
            }
        }
    }

    /** Returns work, or null when it is this thread's turn to listen. */
    private synchronized @Nullable Runnable awaitTurn() {
        while (mWork.isEmpty() || mBusy == MAX_BUSY) {
            if (!mListening) {
                mListening = true;
                return null;
            }
            mIdle++;
            try {
                wait();
            } catch (InterruptedException e) {
                // Left over from a call that ran here.
            }
            mIdle--;
        }
        mBusy++;
        Runnable work = mWork.pop();
        if (!mListening || !mWork.isEmpty()) {
            if (mIdle > 0) {
                notify(); // It wakes the next in turn, if there is more to do.
            } else if (mThreads <= MAX_BUSY) {
                addThread();
            }
        }
        return work;
    }
}
