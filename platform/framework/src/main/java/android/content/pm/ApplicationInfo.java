package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** What the package manager knows of an app as a whole. Paths are the device's. */
public class ApplicationInfo implements Parcelable {
    public static final Creator<ApplicationInfo> CREATOR =
            in -> {
                ApplicationInfo info = new ApplicationInfo();
                info.packageName = Required.string(in);
                info.className = in.readString();
                info.sourceDir = Required.string(in);
                info.dataDir = Required.string(in);
                info.uid = in.readInt();
                info.targetSdkVersion = in.readInt();
                return info;
            };

    public String packageName = "";

    /** The app's subclass of Application, if it has one. */
    public @Nullable String className;

    public String sourceDir = "";
    public String dataDir = "";
    public int uid;
    public int targetSdkVersion;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeString(packageName);
        dest.writeString(className);
        dest.writeString(sourceDir);
        dest.writeString(dataDir);
        dest.writeInt(uid);
        dest.writeInt(targetSdkVersion);
    }
}
