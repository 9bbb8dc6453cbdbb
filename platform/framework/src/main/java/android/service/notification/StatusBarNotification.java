package android.service.notification;

import android.app.Notification;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** A notification that has been posted, with who has posted it and under what name. */
public class StatusBarNotification implements Parcelable {
    public static final Creator<StatusBarNotification> CREATOR =
            Parcelables.creator(StatusBarNotification.class, StatusBarNotification::new);

    private final String mPackage;
    private final int mId;
    private final @Nullable String mTag;
    private final int mUid;
    private final Notification mNotification;

    @Differs("one user, and no app posts for another")
    public StatusBarNotification(
            String pkg, int id, @Nullable String tag, int uid, Notification notification) {
        mPackage = pkg;
        mId = id;
        mTag = tag;
        mUid = uid;
        mNotification = notification;
    }

    public StatusBarNotification(Parcel in) {
        this(
                Required.string(in),
                in.readInt(),
                in.readString(),
                in.readInt(),
                new Notification(in));
    }

    public String getPackageName() {
        return mPackage;
    }

    public int getId() {
        return mId;
    }

    public @Nullable String getTag() {
        return mTag;
    }

    public Notification getNotification() {
        return mNotification;
    }

    /** Names it among the notifications of all apps. The 0 is the user. */
    public String getKey() {
        return "0|" + mPackage + "|" + mId + "|" + mTag + "|" + mUid;
    }

    public boolean isOngoing() {
        return (mNotification.flags & Notification.FLAG_ONGOING_EVENT) != 0;
    }

    public boolean isClearable() {
        return !isOngoing() && (mNotification.flags & Notification.FLAG_NO_CLEAR) == 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(mPackage);
        out.writeInt(mId);
        out.writeString(mTag);
        out.writeInt(mUid);
        mNotification.writeToParcel(out, flags);
    }
}
