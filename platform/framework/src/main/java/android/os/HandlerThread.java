package android.os;

import org.jspecify.annotations.Nullable;

/** A thread that is a {@link Looper}. */
public class HandlerThread extends Thread {
    private final int mPriority;
    private volatile int mTid = -1;
    private @Nullable Looper mLooper;

    public HandlerThread(String name) {
        this(name, Process.THREAD_PRIORITY_DEFAULT);
    }

    /** The priority is one of {@link Process}'s. */
    public HandlerThread(String name, int priority) {
        super(name);
        mPriority = priority;
    }

    /** Runs on the new thread, before its first message. */
    protected void onLooperPrepared() {}

    @Override
    public void run() {
        mTid = Process.myTid();
        Process.setThreadPriority(mPriority);
        Looper.prepare();
        synchronized (this) {
            mLooper = Looper.myLooper();
            notifyAll();
        }
        onLooperPrepared();
        Looper.loop();
        mTid = -1;
    }

    /** The kernel's id for the thread, or -1 while it is not running. */
    public int getThreadId() {
        return mTid;
    }

    /** Waits until the thread has one. Null before it is started, and after it has ended. */
    @SuppressWarnings("NullAway") // Whoever has started the thread can rely on it.
    public Looper getLooper() {
        return awaitLooper();
    }

    /** Returns false if the thread is not running. */
    public boolean quit() {
        Looper looper = awaitLooper();
        if (looper != null) looper.quit();
        return looper != null;
    }

    public boolean quitSafely() {
        Looper looper = awaitLooper();
        if (looper != null) looper.quitSafely();
        return looper != null;
    }

    /** A thread's end notifies its monitor too, so one that fails early leaves no one waiting. */
    private synchronized @Nullable Looper awaitLooper() {
        if (!isAlive()) return null;
        boolean interrupted = false;
        while (mLooper == null && isAlive()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
        return mLooper;
    }
}
