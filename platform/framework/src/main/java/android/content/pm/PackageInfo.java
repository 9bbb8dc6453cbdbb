package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** One installed package. */
public class PackageInfo implements Parcelable {
    public static final Creator<PackageInfo> CREATOR =
            Parcelables.ofFields(PackageInfo.class, PackageInfo::new);

    public String packageName = "";
    public int versionCode;
    public @Nullable String versionName;
    public ApplicationInfo applicationInfo = new ApplicationInfo();

    /** The groups that its permissions give its processes. */
    public int[] gids = {};

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
