package android.os;

import static java.util.Objects.requireNonNull;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/**
 * A piece of work for a {@link Handler}: a code with arguments, or a task to run. Sending it gives
 * it away: once it has run or been removed it is emptied, and cannot be sent again. Android then
 * keeps it in a pool for {@link #obtain}, and here it is left to the collector.
 */
public final class Message implements Parcelable {
    public static final Creator<Message> CREATOR =
            Parcelables.creator(Message.class, Message::read);
    public int what;
    public int arg1;
    public int arg2;
    public @Nullable Object obj;

    /** Where to send the answer to a message that has come through a {@link Messenger}. */
    public @Nullable Messenger replyTo;

    /** Who has sent it through a Messenger, and otherwise -1. */
    public int sendingUid = -1;

    /** Null in a barrier. */
    @Nullable Handler target;

    @Nullable Runnable callback;
    long when;

    /** Set for good when the message is sent or recycled. */
    volatile boolean inUse;

    private boolean mAsynchronous;
    private @Nullable Bundle mData;

    public static Message obtain() {
        return new Message();
    }

    public static Message obtain(Message orig) {
        Message message = obtain(orig.target);
        message.callback = orig.callback;
        message.copyFrom(orig);
        message.mAsynchronous = false;
        return message;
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

    /** Takes the contents, and not the target, the task or the time. */
    public void copyFrom(Message o) {
        what = o.what;
        arg1 = o.arg1;
        arg2 = o.arg2;
        obj = o.obj;
        replyTo = o.replyTo;
        sendingUid = o.sendingUid;
        mAsynchronous = o.mAsynchronous;
        mData = o.mData == null ? null : new Bundle(o.mData);
    }

    /** Gives up a message that has not been sent. */
    public void recycle() {
        if (inUse) {
            throw new IllegalStateException(
                    "This message cannot be recycled because it is still in use.");
        }
        recycleUnchecked();
    }

    void recycleUnchecked() {
        inUse = true;
        what = arg1 = arg2 = 0;
        sendingUid = -1;
        when = 0;
        obj = null;
        replyTo = null;
        target = null;
        callback = null;
        mData = null;
        mAsynchronous = false;
    }

    /** In {@link SystemClock#uptimeMillis}. */
    public long getWhen() {
        return when;
    }

    public @Nullable Handler getTarget() {
        return target;
    }

    public void setTarget(@Nullable Handler target) {
        this.target = target;
    }

    public @Nullable Runnable getCallback() {
        return callback;
    }

    public Bundle getData() {
        if (mData == null) mData = new Bundle();
        return mData;
    }

    public @Nullable Bundle peekData() {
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

    /**
     * A task cannot leave its process, and {@link #obj} can only as one of the system's
     * Parcelables.
     */
    @Override
    public void writeToParcel(Parcel dest, int flags) {
        if (callback != null || (obj != null && !(obj instanceof Parcelable))) {
            throw new BadParcelableException(
                    "cannot send " + (callback != null ? callback : obj) + " to another process");
        }
        dest.writeInt(what);
        dest.writeInt(arg1);
        dest.writeInt(arg2);
        dest.writeInt(obj == null ? 0 : 1);
        if (obj != null) dest.writeParcelable((Parcelable) obj, flags);
        dest.writeLong(when);
        dest.writeBundle(mData);
        Messenger.writeMessengerOrNullToParcel(replyTo, dest);
        dest.writeInt(sendingUid);
    }

    @Override
    public String toString() {
        return toString(SystemClock.uptimeMillis());
    }

    String toString(long now) {
        StringBuilder text = new StringBuilder("{ when=").append(duration(when - now));
        if (target == null) return text + " barrier=" + arg1 + " }";
        text.append(
                callback != null ? " callback=" + callback.getClass().getName() : " what=" + what);
        if (arg1 != 0) text.append(" arg1=").append(arg1);
        if (arg2 != 0) text.append(" arg2=").append(arg2);
        if (obj != null) text.append(" obj=").append(obj);
        return text + " target=" + target.getClass().getName() + " }";
    }

    /** Such as {@code +1m0s5ms}: every unit from the largest that is needed. */
    private static String duration(long millis) {
        if (millis == 0) return "0";
        long[] sizes = {86_400_000, 3_600_000, 60_000, 1000};
        StringBuilder text = new StringBuilder(millis < 0 ? "-" : "+");
        long left = Math.abs(millis);
        for (int i = 0; i < sizes.length; i++) {
            if (Math.abs(millis) >= sizes[i]) text.append(left / sizes[i]).append("dhms".charAt(i));
            left %= sizes[i];
        }
        return text + Long.toString(left) + "ms";
    }

    private static Message read(Parcel in) {
        Message message = obtain(null, in.readInt(), in.readInt(), in.readInt());
        if (in.readInt() != 0) message.obj = in.readParcelable(null);
        message.when = in.readLong();
        message.mData = in.readBundle();
        message.replyTo = Messenger.readMessengerOrNullFromParcel(in);
        message.sendingUid = in.readInt();
        return message;
    }
}
