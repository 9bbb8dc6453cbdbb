package android.os;

import static java.util.Objects.requireNonNull;

import android.util.Printer;

import org.jspecify.annotations.Nullable;

/** Turns a thread into one that runs messages, one at a time, until it is told to quit. */
public final class Looper {
    private static final ThreadLocal<Looper> sThreadLocal = new ThreadLocal<>();
    private static volatile @Nullable Looper sMainLooper;

    private final Thread mThread = Thread.currentThread();
    private final MessageQueue mQueue = new MessageQueue();

    private volatile @Nullable Printer mLogging;

    private Looper() {}

    public static void prepare() {
        if (myLooper() != null) {
            throw new RuntimeException("Only one Looper may be created per thread");
        }
        sThreadLocal.set(new Looper());
    }

    public static void prepareMainLooper() {
        prepare();
        if (sMainLooper != null) {
            throw new IllegalStateException("The main Looper has already been prepared.");
        }
        sMainLooper = myLooper();
    }

    public static Looper getMainLooper() {
        return requireNonNull(sMainLooper, "this process has no main Looper");
    }

    public static @Nullable Looper myLooper() {
        return sThreadLocal.get();
    }

    public static MessageQueue myQueue() {
        return requireNonNull(myLooper(), "this thread has no Looper").mQueue;
    }

    /** Returns after {@link #quit}. What a message throws ends it too. */
    public static void loop() {
        Looper looper = require();
        MessageQueue queue = looper.mQueue;
        for (Message message = queue.next(); message != null; message = queue.next()) {
            Printer logging = looper.mLogging;
            if (logging != null) {
                logging.println(">>>>> Dispatching to " + describe(message) + ": " + message.what);
            }
            requireNonNull(message.target).dispatchMessage(message);
            if (logging != null) logging.println("<<<<< Finished to " + describe(message));
            message.recycleUnchecked();
        }
    }

    /** Has a line printed before and after each message, which shows the one that is slow. */
    public void setMessageLogging(@Nullable Printer printer) {
        mLogging = printer;
    }

    /** Drops every waiting message. */
    public void quit() {
        quit(false);
    }

    /** Lets the messages that are due run first. */
    public void quitSafely() {
        quit(true);
    }

    public Thread getThread() {
        return mThread;
    }

    public boolean isCurrentThread() {
        return mThread.equals(Thread.currentThread());
    }

    public MessageQueue getQueue() {
        return mQueue;
    }

    public void dump(Printer pw, String prefix) {
        pw.println(prefix + this);
        mQueue.dump(pw, prefix + "  ");
    }

    @Override
    public String toString() {
        return "Looper ("
                + mThread.getName()
                + ", tid "
                + mThread.getId()
                + ") {"
                + Integer.toHexString(System.identityHashCode(this))
                + "}";
    }

    private static Looper require() {
        Looper looper = myLooper();
        if (looper == null) {
            throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
        }
        return looper;
    }

    private static String describe(Message message) {
        return message.target + " " + message.callback;
    }

    private void quit(boolean safe) {
        if (this == sMainLooper) {
            throw new IllegalStateException("Main thread not allowed to quit.");
        }
        mQueue.quit(safe);
    }
}
