package android.app;

import android.content.Context;
import android.content.IIntentSender;
import android.content.Intent;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/**
 * The right to send an intent later, as the app that made this. It is a Binder object, and outlives
 * that app's process.
 */
public final class PendingIntent implements Parcelable {
    public static final int FLAG_ONE_SHOT = 1 << 30;
    public static final int FLAG_NO_CREATE = 1 << 29;
    public static final int FLAG_CANCEL_CURRENT = 1 << 28;
    public static final int FLAG_UPDATE_CURRENT = 1 << 27;

    public static final Creator<PendingIntent> CREATOR =
            Parcelables.creator(
                    PendingIntent.class,
                    in ->
                            new PendingIntent(
                                    Required.value(AidlStub.read(in, IIntentSender.class))));

    /** It was cancelled, or could be sent only once. */
    public static class CanceledException extends Exception {}

    private final IIntentSender mTarget;

    private PendingIntent(IIntentSender target) {
        mTarget = target;
    }

    public static @Nullable PendingIntent getActivity(
            Context context, int requestCode, Intent intent, int flags) {
        return get(ActivityManager.INTENT_SENDER_ACTIVITY, requestCode, intent, flags);
    }

    public static @Nullable PendingIntent getBroadcast(
            Context context, int requestCode, Intent intent, int flags) {
        return get(ActivityManager.INTENT_SENDER_BROADCAST, requestCode, intent, flags);
    }

    public static @Nullable PendingIntent getService(
            Context context, int requestCode, Intent intent, int flags) {
        return get(ActivityManager.INTENT_SENDER_SERVICE, requestCode, intent, flags);
    }

    public void send() throws CanceledException {
        if (!mTarget.send()) throw new CanceledException();
    }

    public void cancel() {
        mTarget.cancel();
    }

    public String getCreatorPackage() {
        return mTarget.getCreatorPackage();
    }

    public IIntentSender getTarget() {
        return mTarget;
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

    private static @Nullable PendingIntent get(
            int type, int requestCode, Intent intent, int flags) {
        IIntentSender target =
                ActivityManagerNative.getDefault()
                        .getIntentSender(type, requestCode, intent, flags);
        return target == null ? null : new PendingIntent(target);
    }
}
