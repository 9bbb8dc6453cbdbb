package android.app;

import android.content.BroadcastReceiver;
import android.content.BroadcastResult;
import android.content.Context;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.os.Handler;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

/**
 * What the activity manager calls in the place of a receiver, which is no Binder object. It posts
 * to the receiver's thread.
 */
@Mirrors("frameworks/base/core/java/android/app/LoadedApk.java")
final class ReceiverDispatcher extends AidlStub implements IIntentReceiver {
    volatile boolean forgotten;

    private final BroadcastReceiver mReceiver;
    private final Context mContext;
    private final Handler mHandler;

    ReceiverDispatcher(BroadcastReceiver receiver, Context context, @Nullable Handler scheduler) {
        mReceiver = receiver;
        mContext = context;
        mHandler = scheduler != null ? scheduler : new Handler(context.getMainLooper());
    }

    @Override
    public void performReceive(Intent intent, BroadcastResult result) {
        mHandler.post(
                () -> {
                    if (!forgotten) mReceiver.deliver(mContext, intent, result);
                });
    }
}
