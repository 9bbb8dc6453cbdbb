package android.os;

import java.util.concurrent.CompletableFuture;

/** A thread that is a {@link Looper}. */
public class HandlerThread extends Thread {
    private final CompletableFuture<Looper> mLooper = new CompletableFuture<>();

    public HandlerThread(String name) {
        super(name);
    }

    /** The priority has no effect: only root may raise one on the host. */
    public HandlerThread(String name, int priority) {
        this(name);
    }

    /** Runs on the new thread, before its first message. */
    protected void onLooperPrepared() {}

    @Override
    public void run() {
        Looper.prepare();
        mLooper.complete(Looper.myLooper());
        onLooperPrepared();
        Looper.loop();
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
