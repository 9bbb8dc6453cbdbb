package android.content;

import android.app.ActivityManagerNative;
import android.app.QueuedWork;
import android.os.Bundle;
import android.os.IBinder;
import android.util.Log;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.concurrent.atomic.AtomicBoolean;

/** Hears broadcasts. One that a manifest names gets a new instance for each. */
public abstract class BroadcastReceiver {
    private @Nullable PendingResult mPendingResult;
    private boolean mDebugUnregister;

    /** One delivery that has yet to be finished, and the result that it will pass on. */
    public static class PendingResult {
        private final BroadcastResult mResult;
        private final AtomicBoolean mFinished = new AtomicBoolean();

        private PendingResult(BroadcastResult result) {
            mResult = result;
        }

        public final int getResultCode() {
            return mResult.code;
        }

        public final void setResultCode(int code) {
            checkSynchronousHint();
            mResult.code = code;
        }

        public final @Nullable String getResultData() {
            return mResult.data;
        }

        public final void setResultData(@Nullable String data) {
            checkSynchronousHint();
            mResult.data = data;
        }

        public final @Nullable Bundle getResultExtras(boolean makeMap) {
            if (makeMap && mResult.extras == null) mResult.extras = new Bundle();
            return mResult.extras;
        }

        public final void setResultExtras(@Nullable Bundle extras) {
            checkSynchronousHint();
            mResult.extras = extras;
        }

        public final void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
            setResultCode(code);
            mResult.data = data;
            mResult.extras = extras;
        }

        public final boolean getAbortBroadcast() {
            return mResult.abort;
        }

        public final void abortBroadcast() {
            checkSynchronousHint();
            mResult.abort = true;
        }

        public final void clearAbortBroadcast() {
            mResult.abort = false;
        }

        /** Lets the activity manager go on, if it is waiting. Any thread may call it, once. */
        public final void finish() {
            if (mResult.token == null) return;
            if (mFinished.getAndSet(true)) {
                throw new IllegalStateException("Broadcast already finished");
            }
            QueuedWork.waitToFinish(); // The process may be killed from here on.
            ActivityManagerNative.getDefault().finishReceiver(mResult);
        }

        private void checkSynchronousHint() {
            if (mResult.ordered || mResult.initialSticky) return;
            Log.e(
                    "BroadcastReceiver",
                    "BroadcastReceiver trying to return result during a non-ordered broadcast");
        }
    }

    /**
     * Runs on the main thread. The next receiver of an ordered broadcast waits until it returns.
     */
    public abstract void onReceive(Context context, Intent intent);

    /**
     * Keeps the delivery open after {@link #onReceive}, until it is finished or times out. Returns
     * null if it has been taken over already.
     */
    public final @Nullable PendingResult goAsync() {
        PendingResult pending = mPendingResult;
        mPendingResult = null;
        return pending;
    }

    /** What a service's onBind has returned to others. A manifest's receiver cannot bind itself. */
    public @Nullable IBinder peekService(Context myContext, Intent service) {
        return ActivityManagerNative.getDefault().peekService(service);
    }

    public final boolean isOrderedBroadcast() {
        return mPendingResult != null && mPendingResult.mResult.ordered;
    }

    public final boolean isInitialStickyBroadcast() {
        return mPendingResult != null && mPendingResult.mResult.initialSticky;
    }

    public final int getResultCode() {
        return mPendingResult == null ? 0 : mPendingResult.getResultCode();
    }

    public final void setResultCode(int code) {
        pending().setResultCode(code);
    }

    public final @Nullable String getResultData() {
        return mPendingResult == null ? null : mPendingResult.getResultData();
    }

    public final void setResultData(@Nullable String data) {
        pending().setResultData(data);
    }

    public final @Nullable Bundle getResultExtras(boolean makeMap) {
        return mPendingResult == null ? null : mPendingResult.getResultExtras(makeMap);
    }

    public final void setResultExtras(@Nullable Bundle extras) {
        pending().setResultExtras(extras);
    }

    public final void setResult(int code, @Nullable String data, @Nullable Bundle extras) {
        pending().setResult(code, data, extras);
    }

    public final boolean getAbortBroadcast() {
        return mPendingResult != null && mPendingResult.getAbortBroadcast();
    }

    /** Keeps an ordered broadcast from the receivers after this one. */
    public final void abortBroadcast() {
        pending().abortBroadcast();
    }

    public final void clearAbortBroadcast() {
        if (mPendingResult != null) mPendingResult.clearAbortBroadcast();
    }

    /** Does nothing, as in 6.0.1. */
    public final void setOrderedHint(boolean isOrdered) {}

    /** Only remembered. On Android it makes the error of a second unregistering name the first. */
    public final void setDebugUnregister(boolean debug) {
        mDebugUnregister = debug;
    }

    public final boolean getDebugUnregister() {
        return mDebugUnregister;
    }

    /** Calls {@link #onReceive}, and then finishes, unless that has taken the result over. */
    @Differs("stands for setPendingResult, and the steps that its callers take after it")
    public final void deliver(Context context, Intent intent, BroadcastResult result) {
        mPendingResult = new PendingResult(result);
        intent.setExtrasClassLoader(getClass().getClassLoader());
        if (result.extras != null) result.extras.setClassLoader(getClass().getClassLoader());
        onReceive(context, intent);
        PendingResult pending = goAsync();
        if (pending != null) pending.finish();
    }

    private PendingResult pending() {
        if (mPendingResult == null) {
            throw new IllegalStateException("Call while result is not pending");
        }
        return mPendingResult;
    }
}
