package bootdroid.app.internal;

import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.os.Handler;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

import java.util.function.BiConsumer;

/** Hears from the activity manager that a PendingIntent has been sent, and with what result. */
public final class SendFinished extends AidlStub implements IIntentReceiver {
    private final BiConsumer<Intent, BroadcastResult> mCallback;
    private final @Nullable Handler mHandler;

    /** Without a handler, the callback runs on a Binder thread. */
    public SendFinished(BiConsumer<Intent, BroadcastResult> callback, @Nullable Handler handler) {
        mCallback = callback;
        mHandler = handler;
    }

    @Override
    public void performReceive(Intent intent, BroadcastResult result) {
        if (mHandler == null) {
            mCallback.accept(intent, result);
        } else {
            mHandler.post(() -> mCallback.accept(intent, result));
        }
    }
}
