package android.app;

import android.content.Context;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.ui.internal.Labels;

import org.jspecify.annotations.Nullable;

/**
 * A message for the status bar, which outlives the process that has posted it. Of its extras, only
 * the title and the text leave that process.
 */
public class Notification implements Parcelable {
    public static final int FLAG_ONGOING_EVENT = 0x2;
    public static final int FLAG_AUTO_CANCEL = 0x10;
    public static final int FLAG_NO_CLEAR = 0x20;
    public static final int FLAG_FOREGROUND_SERVICE = 0x40;

    public static final int DEFAULT_ALL = -1;
    public static final int DEFAULT_SOUND = 1;
    public static final int DEFAULT_VIBRATE = 2;
    public static final int DEFAULT_LIGHTS = 4;

    public static final int PRIORITY_MIN = -2;
    public static final int PRIORITY_LOW = -1;
    public static final int PRIORITY_DEFAULT = 0;
    public static final int PRIORITY_HIGH = 1;
    public static final int PRIORITY_MAX = 2;

    public static final String EXTRA_TITLE = "android.title";
    public static final String EXTRA_TEXT = "android.text";

    public static final Creator<Notification> CREATOR =
            Parcelables.creator(Notification.class, Notification::new);

    /** With {@link #priority}, it decides the order: the newest comes first. */
    public long when = System.currentTimeMillis();

    public int priority;
    public int flags;

    /** A drawable among the app's resources. */
    public int icon;

    /** Sent when the user taps the notification. */
    public @Nullable PendingIntent contentIntent;

    /** Sent when the user clears it. */
    public @Nullable PendingIntent deleteIntent;

    public Bundle extras = new Bundle();

    // These stay in the app: the status bar has no ticker, sound or light.
    public @Nullable CharSequence tickerText;
    public int defaults;

    public Notification() {}

    public Notification(int icon, @Nullable CharSequence tickerText, long when) {
        this.icon = icon;
        this.tickerText = tickerText;
        this.when = when;
    }

    /** How a notification was filled in before there was a builder. */
    public void setLatestEventInfo(
            Context context,
            @Nullable CharSequence contentTitle,
            @Nullable CharSequence contentText,
            @Nullable PendingIntent contentIntent) {
        extras.putString(EXTRA_TITLE, Labels.cut(contentTitle));
        extras.putString(EXTRA_TEXT, Labels.cut(contentText));
        this.contentIntent = contentIntent;
    }

    public Notification(Parcel parcel) {
        when = parcel.readLong();
        priority = parcel.readInt();
        flags = parcel.readInt();
        icon = parcel.readInt();
        contentIntent = parcel.readTypedObject(PendingIntent.CREATOR);
        deleteIntent = parcel.readTypedObject(PendingIntent.CREATOR);
        extras.putString(EXTRA_TITLE, Labels.cut(parcel.readString()));
        extras.putString(EXTRA_TEXT, Labels.cut(parcel.readString()));
    }

    @Override
    public void writeToParcel(Parcel parcel, int parcelFlags) {
        parcel.writeLong(when);
        parcel.writeInt(priority);
        parcel.writeInt(flags);
        parcel.writeInt(icon);
        parcel.writeTypedObject(contentIntent, 0);
        parcel.writeTypedObject(deleteIntent, 0);
        parcel.writeString(Labels.cut(extras.getCharSequence(EXTRA_TITLE)));
        parcel.writeString(Labels.cut(extras.getCharSequence(EXTRA_TEXT)));
    }

    @Override
    public Notification clone() {
        Notification copy = new Notification();
        copy.when = when;
        copy.priority = priority;
        copy.flags = flags;
        copy.icon = icon;
        copy.tickerText = tickerText;
        copy.defaults = defaults;
        copy.contentIntent = contentIntent;
        copy.deleteIntent = deleteIntent;
        copy.extras = new Bundle(extras);
        return copy;
    }

    @Override
    public String toString() {
        return "Notification(pri=" + priority + " flags=0x" + Integer.toHexString(flags) + ")";
    }

    /** Gathers the parts. A notification needs at least a small icon. */
    public static class Builder {
        private final Notification mDraft = new Notification();

        public Builder(Context context) {}

        public Builder setSmallIcon(int icon) {
            mDraft.icon = icon;
            return this;
        }

        public Builder setContentTitle(@Nullable CharSequence title) {
            mDraft.extras.putString(EXTRA_TITLE, Labels.cut(title));
            return this;
        }

        public Builder setContentText(@Nullable CharSequence text) {
            mDraft.extras.putString(EXTRA_TEXT, Labels.cut(text));
            return this;
        }

        public Builder setContentIntent(@Nullable PendingIntent intent) {
            mDraft.contentIntent = intent;
            return this;
        }

        public Builder setDeleteIntent(@Nullable PendingIntent intent) {
            mDraft.deleteIntent = intent;
            return this;
        }

        public Builder setWhen(long when) {
            mDraft.when = when;
            return this;
        }

        public Builder setPriority(int pri) {
            mDraft.priority = pri;
            return this;
        }

        /** The user cannot clear an ongoing notification. */
        public Builder setOngoing(boolean ongoing) {
            return setFlag(FLAG_ONGOING_EVENT, ongoing);
        }

        /** Has a tap remove the notification. */
        public Builder setAutoCancel(boolean autoCancel) {
            return setFlag(FLAG_AUTO_CANCEL, autoCancel);
        }

        public Builder setTicker(@Nullable CharSequence tickerText) {
            mDraft.tickerText = tickerText;
            return this;
        }

        public Builder setDefaults(int defaults) {
            mDraft.defaults = defaults;
            return this;
        }

        public Notification getNotification() {
            return build();
        }

        public Notification build() {
            return mDraft.clone();
        }

        private Builder setFlag(int flag, boolean on) {
            mDraft.flags = on ? mDraft.flags | flag : mDraft.flags & ~flag;
            return this;
        }
    }
}
