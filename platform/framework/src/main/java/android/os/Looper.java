package android.os;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Turns a thread into one that runs messages, one at a time, for the life of the process. */
public final class Looper {
    private static final ThreadLocal<Looper> sThreadLocal = new ThreadLocal<>();
    private static volatile @Nullable Looper sMainLooper;

    private final MessageQueue mQueue = new MessageQueue();

    private Looper() {}

    public static void prepare() {
        if (myLooper() != null) {
            throw new RuntimeException("Only one Looper may be created per thread");
        }
        sThreadLocal.set(new Looper());
    }

    public static void prepareMainLooper() {
        if (sMainLooper != null) {
            throw new IllegalStateException("The main Looper has already been prepared.");
        }
        prepare();
        sMainLooper = myLooper();
    }

    public static Looper getMainLooper() {
        return requireNonNull(sMainLooper, "this process has no main Looper");
    }

    public static @Nullable Looper myLooper() {
        return sThreadLocal.get();
    }

    /** Ends only by an exception from a message. */
    public static void loop() {
        MessageQueue queue = requireNonNull(myLooper(), "call Looper.prepare() first").mQueue;
        while (true) {
            Message message = queue.next();
            message.target.dispatchMessage(message);
        }
    }

    public MessageQueue getQueue() {
        return mQueue;
    }
}
