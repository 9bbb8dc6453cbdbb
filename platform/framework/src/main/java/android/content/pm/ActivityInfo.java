package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Required;

/** What a manifest says of one activity or receiver. */
public class ActivityInfo implements Parcelable {
    public static final Creator<ActivityInfo> CREATOR =
            in -> {
                ActivityInfo info = new ActivityInfo();
                info.packageName = Required.string(in);
                info.name = Required.string(in);
                info.exported = in.readInt() != 0;
                info.applicationInfo = ApplicationInfo.CREATOR.createFromParcel(in);
                return info;
            };

    public String packageName = "";

    /** The full name of its class. */
    public String name = "";

    /** Whether other apps, and the shell, may start it. */
    public boolean exported;

    public ApplicationInfo applicationInfo = new ApplicationInfo();

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeString(packageName);
        dest.writeString(name);
        dest.writeInt(exported ? 1 : 0);
        applicationInfo.writeToParcel(dest, flags);
    }
}
