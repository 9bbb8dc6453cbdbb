package android.os;

import static java.util.Objects.requireNonNull;

import android.util.Printer;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

/**
 * Takes work from any thread, and does it on the thread of one {@link Looper}. Sending fails only
 * after a quit.
 */
public class Handler {
    /** Receives messages without a subclass. */
    public interface Callback {
        /** Returns false to pass the message on to the Handler's own method. */
        boolean handleMessage(Message msg);
    }

    private final Looper mLooper;
    private final @Nullable Callback mCallback;
    private final boolean mAsynchronous;
    private @Nullable IMessenger mMessenger;

    /** For the calling thread's Looper. */
    public Handler() {
        this(ownLooper());
    }

    public Handler(@Nullable Callback callback) {
        this(ownLooper(), callback);
    }

    public Handler(Looper looper) {
        this(looper, null);
    }

    public Handler(Looper looper, @Nullable Callback callback) {
        this(looper, callback, false);
    }

    /** With {@code async}, all its messages pass barriers. */
    public Handler(Looper looper, @Nullable Callback callback, boolean async) {
        mLooper = requireNonNull(looper, "a Handler needs a Looper");
        mCallback = callback;
        mAsynchronous = async;
    }

    /** Override this to receive messages. */
    public void handleMessage(Message msg) {}

    public void dispatchMessage(Message msg) {
        if (msg.callback != null) {
            msg.callback.run();
        } else if (mCallback == null || !mCallback.handleMessage(msg)) {
            handleMessage(msg);
        }
    }

    public final Looper getLooper() {
        return mLooper;
    }

    public final Message obtainMessage() {
        return obtainMessage(0);
    }

    public final Message obtainMessage(int what) {
        return obtainMessage(what, null);
    }

    public final Message obtainMessage(int what, @Nullable Object obj) {
        return obtainMessage(what, 0, 0, obj);
    }

    public final Message obtainMessage(int what, int arg1, int arg2) {
        return obtainMessage(what, arg1, arg2, null);
    }

    public final Message obtainMessage(int what, int arg1, int arg2, @Nullable Object obj) {
        return Message.obtain(this, what, arg1, arg2, obj);
    }

    public final boolean post(Runnable r) {
        return postDelayed(r, 0);
    }

    public final boolean postDelayed(Runnable r, long delayMillis) {
        return sendMessageDelayed(Message.obtain(this, r), delayMillis);
    }

    public final boolean postAtTime(Runnable r, long uptimeMillis) {
        return postAtTime(r, null, uptimeMillis);
    }

    public final boolean postAtTime(Runnable r, @Nullable Object token, long uptimeMillis) {
        Message message = Message.obtain(this, r);
        message.obj = token;
        return sendMessageAtTime(message, uptimeMillis);
    }

    public final boolean postAtFrontOfQueue(Runnable r) {
        return sendMessageAtFrontOfQueue(Message.obtain(this, r));
    }

    public final boolean sendEmptyMessage(int what) {
        return sendEmptyMessageDelayed(what, 0);
    }

    public final boolean sendEmptyMessageDelayed(int what, long delayMillis) {
        return sendMessageDelayed(obtainMessage(what), delayMillis);
    }

    public final boolean sendEmptyMessageAtTime(int what, long uptimeMillis) {
        return sendMessageAtTime(obtainMessage(what), uptimeMillis);
    }

    public final boolean sendMessage(Message msg) {
        return sendMessageDelayed(msg, 0);
    }

    public final boolean sendMessageDelayed(Message msg, long delayMillis) {
        long now = SystemClock.uptimeMillis();
        return sendMessageAtTime(
                msg, now + Math.min(Math.max(0, delayMillis), Long.MAX_VALUE - now));
    }

    public final boolean sendMessageAtFrontOfQueue(Message msg) {
        return enqueueMessage(msg, 0);
    }

    public boolean sendMessageAtTime(Message msg, long uptimeMillis) {
        return enqueueMessage(msg, uptimeMillis);
    }

    public final boolean hasMessages(int what) {
        return hasMessages(what, null);
    }

    public final boolean hasMessages(int what, @Nullable Object object) {
        return mLooper.getQueue()
                .hasMessages(message -> isOwn(message, object) && message.what == what);
    }

    public final boolean hasCallbacks(Runnable r) {
        return mLooper.getQueue().hasMessages(message -> isOwn(message, null) && runs(message, r));
    }

    /** A posted task has the code 0, and so goes with the messages of that code, as on Android. */
    public final void removeMessages(int what) {
        removeMessages(what, null);
    }

    public final void removeMessages(int what, @Nullable Object object) {
        mLooper.getQueue()
                .removeMessages(message -> isOwn(message, object) && message.what == what);
    }

    public final void removeCallbacks(Runnable r) {
        removeCallbacks(r, null);
    }

    public final void removeCallbacks(Runnable r, @Nullable Object token) {
        mLooper.getQueue().removeMessages(message -> isOwn(message, token) && runs(message, r));
    }

    public final void removeCallbacksAndMessages(@Nullable Object token) {
        mLooper.getQueue().removeMessages(message -> isOwn(message, token));
    }

    /** What a trace calls the message: its task's class, or else its code. */
    public String getMessageName(Message message) {
        Runnable task = message.callback;
        return task != null ? task.getClass().getName() : "0x" + Integer.toHexString(message.what);
    }

    public final void dump(Printer pw, String prefix) {
        pw.println(prefix + this + " @ " + SystemClock.uptimeMillis());
        mLooper.dump(pw, prefix + "  ");
    }

    @Override
    public String toString() {
        return "Handler ("
                + getClass().getName()
                + ") {"
                + Integer.toHexString(System.identityHashCode(this))
                + "}";
    }

    /** The one object by which other processes know this Handler. */
    final synchronized IMessenger getIMessenger() {
        if (mMessenger == null) mMessenger = new MessengerImpl();
        return mMessenger;
    }

    private static Looper ownLooper() {
        Looper looper = Looper.myLooper();
        if (looper == null) {
            throw new RuntimeException(
                    "Can't create handler inside thread that has not called Looper.prepare()");
        }
        return looper;
    }

    private boolean enqueueMessage(Message msg, long uptimeMillis) {
        if (mAsynchronous) msg.setAsynchronous(true);
        return mLooper.getQueue().enqueueMessage(msg, this, uptimeMillis);
    }

    /** A null task matches nothing, or it would match every plain message. */
    private static boolean runs(Message message, Runnable task) {
        return message.callback != null && message.callback == task;
    }

    /** A null {@code object} matches any. */
    private boolean isOwn(Message message, @Nullable Object object) {
        return message.target == this && (object == null || message.obj == object);
    }

    private final class MessengerImpl extends AidlStub implements IMessenger {
        @Override
        public void send(Message msg) {
            msg.sendingUid = getCallingUid();
            sendMessage(msg);
        }
    }
}
