package android.os;

import java.util.concurrent.CompletableFuture;

/** A thread that is a {@link Looper}. */
public class HandlerThread extends Thread {
    private final CompletableFuture<Looper> mLooper = new CompletableFuture<>();

    public HandlerThread(String name) {
        super(name);
    }

    @Override
    public void run() {
        Looper.prepare();
        mLooper.complete(Looper.myLooper());
        Looper.loop();
    }

    /** Waits until the thread, which must have been started, has one. */
    public Looper getLooper() {
        return mLooper.join();
    }
}
