package android.os;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A piece of work for a {@link Handler}: a code with arguments, or a task to run. Android keeps a
 * pool of these.
 */
public final class Message {
    public int what;
    public int arg1;
    public int arg2;
    public @Nullable Object obj;

    /** Null in a barrier. */
    @Nullable Handler target;

    @Nullable Runnable callback;
    long when;
    volatile boolean inUse;

    private boolean mAsynchronous;
    private @Nullable Bundle mData;

    public static Message obtain() {
        return new Message();
    }

    public static Message obtain(@Nullable Handler h) {
        Message message = obtain();
        message.target = h;
        return message;
    }

    public static Message obtain(@Nullable Handler h, Runnable callback) {
        Message message = obtain(h);
        message.callback = callback;
        return message;
    }

    public static Message obtain(@Nullable Handler h, int what) {
        return obtain(h, what, null);
    }

    public static Message obtain(@Nullable Handler h, int what, @Nullable Object obj) {
        return obtain(h, what, 0, 0, obj);
    }

    public static Message obtain(@Nullable Handler h, int what, int arg1, int arg2) {
        return obtain(h, what, arg1, arg2, null);
    }

    public static Message obtain(
            @Nullable Handler h, int what, int arg1, int arg2, @Nullable Object obj) {
        Message message = obtain(h);
        message.what = what;
        message.arg1 = arg1;
        message.arg2 = arg2;
        message.obj = obj;
        return message;
    }

    /** In {@link SystemClock#uptimeMillis}. */
    public long getWhen() {
        return when;
    }

    public @Nullable Handler getTarget() {
        return target;
    }

    public @Nullable Runnable getCallback() {
        return callback;
    }

    public Bundle getData() {
        if (mData == null) mData = new Bundle();
        return mData;
    }

    public void setData(@Nullable Bundle data) {
        mData = data;
    }

    public boolean isAsynchronous() {
        return mAsynchronous;
    }

    /** An asynchronous message passes a barrier. */
    public void setAsynchronous(boolean async) {
        mAsynchronous = async;
    }

    public void sendToTarget() {
        requireNonNull(target, "the message has no Handler").sendMessage(this);
    }
}
