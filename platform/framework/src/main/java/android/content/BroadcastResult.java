package android.content;

import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Mirrors;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/**
 * What the receivers of an ordered broadcast pass from one to the next, and at last to the sender.
 */
@Mirrors("frameworks/base/core/java/android/content/BroadcastReceiver.java")
public final class BroadcastResult implements Parcelable {
    public static final Creator<BroadcastResult> CREATOR =
            Parcelables.ofFields(BroadcastResult.class, BroadcastResult::new);

    public int code;
    public @Nullable String data;
    public @Nullable Bundle extras;
    public boolean abort;

    /** Whether the sender asked for an order. Without one, a result has no meaning. */
    public boolean ordered;

    /** Whether it is a kept intent, which the receiver gets because it has just registered. */
    public boolean initialSticky;

    /** What the receiver finishes with, or null if no one waits for it. */
    public @Nullable IBinder token;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
