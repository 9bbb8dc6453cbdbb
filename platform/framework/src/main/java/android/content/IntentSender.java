package android.content;

import android.os.Bundle;
import android.os.Handler;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import android.util.AndroidException;

import bootdroid.app.internal.SendFinished;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** A PendingIntent without the right to cancel it. */
public class IntentSender implements Parcelable {
    public static final Creator<IntentSender> CREATOR =
            Parcelables.creator(IntentSender.class, IntentSender::readIntentSenderOrNullFromParcel);

    /** Hears that a sending is over. For a broadcast, it has the last receiver's result. */
    public interface OnFinished {
        void onSendFinished(
                IntentSender intentSender,
                Intent intent,
                int resultCode,
                @Nullable String resultData,
                @Nullable Bundle resultExtras);
    }

    /** It was cancelled, or could be sent only once. */
    public static class SendIntentException extends AndroidException {
        public SendIntentException() {}

        public SendIntentException(String name) {
            super(name);
        }

        public SendIntentException(Exception cause) {
            super(cause);
        }
    }

    private final IIntentSender mTarget;

    public IntentSender(IIntentSender target) {
        mTarget = target;
    }

    public void sendIntent(
            @Nullable Context context,
            int code,
            @Nullable Intent intent,
            @Nullable OnFinished onFinished,
            @Nullable Handler handler)
            throws SendIntentException {
        sendIntent(context, code, intent, onFinished, handler, null);
    }

    public void sendIntent(
            @Nullable Context context,
            int code,
            @Nullable Intent intent,
            @Nullable OnFinished onFinished,
            @Nullable Handler handler,
            @Nullable String requiredPermission)
            throws SendIntentException {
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
            throw new SendIntentException();
        }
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

    public static void writeIntentSenderOrNullToParcel(@Nullable IntentSender sender, Parcel out) {
        out.writeStrongInterface(sender == null ? null : sender.mTarget);
    }

    public static @Nullable IntentSender readIntentSenderOrNullFromParcel(Parcel in) {
        IIntentSender target = AidlStub.read(in, IIntentSender.class);
        return target == null ? null : new IntentSender(target);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongInterface(mTarget);
    }

    @Override
    public boolean equals(@Nullable Object otherObj) {
        return otherObj instanceof IntentSender other
                && mTarget.asBinder().equals(other.mTarget.asBinder());
    }

    @Override
    public int hashCode() {
        return mTarget.asBinder().hashCode();
    }

    @Override
    public String toString() {
        return "IntentSender{"
                + Integer.toHexString(System.identityHashCode(this))
                + ": "
                + mTarget.asBinder()
                + "}";
    }
}
