package android.content;

import android.app.ActivityManagerNative;
import android.os.Bundle;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** Hears broadcasts. One that a manifest names gets a new instance for each. */
public abstract class BroadcastReceiver {
    private @Nullable PendingResult mPending;

    /** One delivery that has yet to be finished, and the result that it will pass on. */
    public static class PendingResult {
        private final BroadcastResult mResult;

        private PendingResult(BroadcastResult result) {
            mResult = result;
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

        public final void abortBroadcast() {
            mResult.abort = true;
        }

        /** Lets the activity manager go on. Any thread may call it. */
        public final void finish() {
            if (mResult.token != null) ActivityManagerNative.getDefault().finishReceiver(mResult);
        }
    }

    /**
     * Runs on the main thread. The next receiver of an ordered broadcast waits until it returns.
     */
    public abstract void onReceive(Context context, Intent intent);

    /** Keeps the delivery open after {@link #onReceive}, until it is finished or times out. */
    public final PendingResult goAsync() {
        PendingResult pending = pending();
        mPending = null;
        return pending;
    }

    public final boolean isOrderedBroadcast() {
        return mPending != null && mPending.mResult.ordered;
    }

    public final int getResultCode() {
        return pending().getResultCode();
    }

    public final void setResultCode(int code) {
        pending().setResultCode(code);
    }

    public final @Nullable String getResultData() {
        return pending().getResultData();
    }

    public final void setResultData(@Nullable String data) {
        pending().setResultData(data);
    }

    public final @Nullable Bundle getResultExtras(boolean makeMap) {
        return pending().getResultExtras(makeMap);
    }

    public final void setResultExtras(@Nullable Bundle extras) {
        pending().setResultExtras(extras);
    }

    public final void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
        setResultCode(code);
        setResultData(data);
        setResultExtras(extras);
    }

    /** Keeps an ordered broadcast from the receivers after this one. */
    public final void abortBroadcast() {
        pending().abortBroadcast();
    }

    /** Calls {@link #onReceive}, and then finishes, unless that has taken the result over. */
    @Differs("stands for setPendingResult, and the steps that its callers take after it")
    public final void deliver(Context context, Intent intent, BroadcastResult result) {
        mPending = new PendingResult(result);
        intent.setExtrasClassLoader(getClass().getClassLoader());
        onReceive(context, intent);
        if (mPending != null) goAsync().finish();
    }

    private PendingResult pending() {
        if (mPending == null) throw new IllegalStateException("Call while result is not pending");
        return mPending;
    }
}
