package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** An activity or a receiver. */
public class ActivityInfo extends ComponentInfo implements Parcelable {
    public static final int LAUNCH_MULTIPLE = 0;
    public static final int LAUNCH_SINGLE_TOP = 1;
    public static final int LAUNCH_SINGLE_TASK = 2;
    public static final int LAUNCH_SINGLE_INSTANCE = 3;
    public static final int FLAG_NO_HISTORY = 0x80;

    public static final Creator<ActivityInfo> CREATOR =
            Parcelables.ofFields(ActivityInfo.class, ActivityInfo::new);

    public @Nullable String permission;
    public int launchMode;
    public int flags;

    /** Which task it would like to be in, or null for none. */
    public @Nullable String taskAffinity;

    /** For an alias, the class that runs. */
    public @Nullable String targetActivity;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
