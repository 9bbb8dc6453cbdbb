package android.app;

import android.content.Context;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentSender;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import android.util.AndroidException;

import bootdroid.app.internal.SendFinished;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * The right to send an intent later, as the app that made this. It is a Binder object, and outlives
 * that app's process. There are no animations, so an activity's options have no effect.
 */
public final class PendingIntent implements Parcelable {
    public static final int FLAG_ONE_SHOT = 1 << 30;
    public static final int FLAG_NO_CREATE = 1 << 29;
    public static final int FLAG_CANCEL_CURRENT = 1 << 28;
    public static final int FLAG_UPDATE_CURRENT = 1 << 27;
    public static final int FLAG_IMMUTABLE = 1 << 26;

    public static final Creator<PendingIntent> CREATOR =
            Parcelables.creator(
                    PendingIntent.class, PendingIntent::readPendingIntentOrNullFromParcel);

    /** Hears that a sending is over. For a broadcast, it has the last receiver's result. */
    public interface OnFinished {
        void onSendFinished(
                PendingIntent pendingIntent,
                Intent intent,
                int resultCode,
                @Nullable String resultData,
                @Nullable Bundle resultExtras);
    }

    /** It was cancelled, or could be sent only once. */
    public static class CanceledException extends AndroidException {
        public CanceledException() {}

        public CanceledException(String name) {
            super(name);
        }

        public CanceledException(Exception cause) {
            super(cause);
        }
    }

    private final IIntentSender mTarget;

    private PendingIntent(IIntentSender target) {
        mTarget = target;
    }

    public static @Nullable PendingIntent getActivity(
            Context context, int requestCode, Intent intent, int flags) {
        return get(
                ActivityManager.INTENT_SENDER_ACTIVITY, null, requestCode, List.of(intent), flags);
    }

    public static @Nullable PendingIntent getActivity(
            Context context, int requestCode, Intent intent, int flags, @Nullable Bundle options) {
        return getActivity(context, requestCode, intent, flags);
    }

    public static @Nullable PendingIntent getActivities(
            Context context, int requestCode, Intent[] intents, int flags) {
        return get(
                ActivityManager.INTENT_SENDER_ACTIVITY, null, requestCode, List.of(intents), flags);
    }

    public static @Nullable PendingIntent getActivities(
            Context context,
            int requestCode,
            Intent[] intents,
            int flags,
            @Nullable Bundle options) {
        return getActivities(context, requestCode, intents, flags);
    }

    public static @Nullable PendingIntent getBroadcast(
            Context context, int requestCode, Intent intent, int flags) {
        return get(
                ActivityManager.INTENT_SENDER_BROADCAST, null, requestCode, List.of(intent), flags);
    }

    public static @Nullable PendingIntent getService(
            Context context, int requestCode, Intent intent, int flags) {
        return get(
                ActivityManager.INTENT_SENDER_SERVICE, null, requestCode, List.of(intent), flags);
    }

    public void send() throws CanceledException {
        send(0);
    }

    public void send(int code) throws CanceledException {
        send(code, null, null);
    }

    public void send(int code, @Nullable OnFinished onFinished, @Nullable Handler handler)
            throws CanceledException {
        send(null, code, null, onFinished, handler);
    }

    public void send(@Nullable Context context, int code, @Nullable Intent intent)
            throws CanceledException {
        send(context, code, intent, null, null);
    }

    public void send(
            @Nullable Context context,
            int code,
            @Nullable Intent intent,
            @Nullable OnFinished onFinished,
            @Nullable Handler handler)
            throws CanceledException {
        send(context, code, intent, onFinished, handler, null);
    }

    /** {@code intent} fills in what the creator has left open, as {@link Intent#fillIn} does. */
    public void send(
            @Nullable Context context,
            int code,
            @Nullable Intent intent,
            @Nullable OnFinished onFinished,
            @Nullable Handler handler,
            @Nullable String requiredPermission)
            throws CanceledException {
        IIntentReceiver finished =
                onFinished == null
                        ? null
                        : new SendFinished(
                                (sent, result) ->
                                        onFinished.onSendFinished(
                                                this,
                                                sent,
                                                result.code,
                                                result.data,
                                                result.extras),
                                handler);
        if (!mTarget.sendFilledIn(code, intent, finished, requiredPermission)) {
            throw new CanceledException();
        }
    }

    public void send(
            @Nullable Context context,
            int code,
            @Nullable Intent intent,
            @Nullable OnFinished onFinished,
            @Nullable Handler handler,
            @Nullable String requiredPermission,
            @Nullable Bundle options)
            throws CanceledException {
        send(context, code, intent, onFinished, handler, requiredPermission);
    }

    public void cancel() {
        mTarget.cancel();
    }

    public IntentSender getIntentSender() {
        return new IntentSender(mTarget);
    }

    public String getTargetPackage() {
        return getCreatorPackage();
    }

    public String getCreatorPackage() {
        return mTarget.getCreatorPackage();
    }

    public int getCreatorUid() {
        return mTarget.getCreatorUid();
    }

    public UserHandle getCreatorUserHandle() {
        return UserHandle.OWNER;
    }

    public IIntentSender getTarget() {
        return mTarget;
    }

    public static void writePendingIntentOrNullToParcel(
            @Nullable PendingIntent sender, Parcel out) {
        out.writeStrongInterface(sender == null ? null : sender.mTarget);
    }

    public static @Nullable PendingIntent readPendingIntentOrNullFromParcel(Parcel in) {
        IIntentSender target = AidlStub.read(in, IIntentSender.class);
        return target == null ? null : new PendingIntent(target);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongInterface(mTarget);
    }

    @Override
    public boolean equals(@Nullable Object otherObj) {
        return otherObj instanceof PendingIntent other
                && mTarget.asBinder().equals(other.mTarget.asBinder());
    }

    @Override
    public int hashCode() {
        return mTarget.asBinder().hashCode();
    }

    @Override
    public String toString() {
        return "PendingIntent{"
                + Integer.toHexString(System.identityHashCode(this))
                + ": "
                + mTarget.asBinder()
                + "}";
    }

    static @Nullable PendingIntent get(
            int type, @Nullable IBinder token, int requestCode, List<Intent> intents, int flags) {
        IIntentSender target =
                ActivityManagerNative.getDefault()
                        .getIntentSender(type, token, requestCode, intents, flags);
        return target == null ? null : new PendingIntent(target);
    }
}
