package android.content;

import android.app.ActivityManagerNative;
import android.os.Bundle;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** Hears broadcasts. One that a manifest names gets a new instance for each. */
public abstract class BroadcastReceiver {
    private BroadcastResult mResult = new BroadcastResult();

    /**
     * Runs on the main thread. The next receiver of an ordered broadcast waits until it returns.
     */
    public abstract void onReceive(Context context, Intent intent);

    public final boolean isOrderedBroadcast() {
        return mResult.ordered;
    }

    public final int getResultCode() {
        return mResult.code;
    }

    public final void setResultCode(int code) {
        mResult.code = code;
    }

    public final @Nullable String getResultData() {
        return mResult.data;
    }

    public final void setResultData(@Nullable String data) {
        mResult.data = data;
    }

    public final @Nullable Bundle getResultExtras(boolean makeMap) {
        if (makeMap && mResult.extras == null) mResult.extras = new Bundle();
        return mResult.extras;
    }

    public final void setResultExtras(@Nullable Bundle extras) {
        mResult.extras = extras;
    }

    /** Keeps an ordered broadcast from the receivers after this one. */
    public final void abortBroadcast() {
        mResult.abort = true;
    }

    /** Calls {@link #onReceive}, and then lets the activity manager go on. */
    @Differs("stands for setPendingResult and PendingResult.finish; there is no goAsync")
    public final void deliver(Context context, Intent intent, BroadcastResult result) {
        mResult = result;
        intent.setExtrasClassLoader(getClass().getClassLoader());
        onReceive(context, intent);
        if (result.token != null) ActivityManagerNative.getDefault().finishReceiver(result);
    }
}
