package android.os;

import java.util.concurrent.CompletableFuture;

/** A thread that is a {@link Looper}. */
public class HandlerThread extends Thread {
    private final CompletableFuture<Looper> mLooper = new CompletableFuture<>();

    private final int mPriority;
    private volatile int mTid = -1;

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
        mLooper.complete(Looper.myLooper());
        onLooperPrepared();
        Looper.loop();
        mTid = -1;
    }

    /** The kernel's id for the thread, or -1 while it is not running. */
    public int getThreadId() {
        return mTid;
    }

    /**
     * Waits until the thread has one. Where Android returns null for a thread that was not started,
     * this throws.
     */
    public Looper getLooper() {
        if (getState() == State.NEW) {
            throw new IllegalStateException(getName() + " has not been started");
        }
        return mLooper.join();
    }

    /** Returns false if the thread is not running. */
    public boolean quit() {
        boolean alive = isAlive();
        if (alive) getLooper().quit();
        return alive;
    }

    public boolean quitSafely() {
        boolean alive = isAlive();
        if (alive) getLooper().quitSafely();
        return alive;
    }
}
