package android.os;

import org.jspecify.annotations.Nullable;

/** Takes work from any thread, and does it on the thread of one {@link Looper}. */
public class Handler {
    private final MessageQueue mQueue;

    public Handler(Looper looper) {
        mQueue = looper.getQueue();
    }

    /** Override this to receive messages. */
    public void handleMessage(Message msg) {}

    public void dispatchMessage(Message msg) {
        if (msg.callback != null) {
            msg.callback.run();
        } else {
            handleMessage(msg);
        }
    }

    public final Message obtainMessage(int what, @Nullable Object obj) {
        Message message = new Message(this);
        message.what = what;
        message.obj = obj;
        return message;
    }

    public final boolean sendEmptyMessage(int what) {
        return sendMessage(obtainMessage(what, null));
    }

    public final boolean sendMessage(Message msg) {
        return sendMessageDelayed(msg, 0);
    }

    public final boolean sendMessageDelayed(Message msg, long delayMillis) {
        msg.when = SystemClock.uptimeMillis() + Math.max(0, delayMillis);
        mQueue.enqueueMessage(msg);
        return true;
    }

    public final boolean post(Runnable r) {
        Message message = new Message(this);
        message.callback = r;
        return sendMessage(message);
    }

    /** A null {@code object} matches any. */
    public final void removeMessages(int what, @Nullable Object object) {
        mQueue.removeMessages(
                message ->
                        message.target == this
                                && message.callback == null
                                && message.what == what
                                && (object == null || message.obj == object));
    }
}
