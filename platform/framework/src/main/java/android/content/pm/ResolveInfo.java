package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

/** A component that matches an intent. */
public class ResolveInfo implements Parcelable {
    public static final Creator<ResolveInfo> CREATOR =
            in -> {
                ResolveInfo info = new ResolveInfo();
                info.activityInfo = ActivityInfo.CREATOR.createFromParcel(in);
                info.priority = in.readInt();
                return info;
            };

    public ActivityInfo activityInfo = new ActivityInfo();

    /** Of the filter that matched. The highest wins. */
    public int priority;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        activityInfo.writeToParcel(dest, flags);
        dest.writeInt(priority);
    }
}
