package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/**
 * What the package manager knows of an app as a whole. The system has the device's paths in it. An
 * app gets a copy with the host's, which java.io can open.
 */
public class ApplicationInfo extends PackageItemInfo implements Parcelable {
    public static final int FLAG_SYSTEM = 1;
    public static final int FLAG_DEBUGGABLE = 1 << 1;
    public static final int FLAG_PERSISTENT = 1 << 3;
    public static final int FLAG_TEST_ONLY = 1 << 8;

    public static final Creator<ApplicationInfo> CREATOR =
            Parcelables.ofFields(ApplicationInfo.class, ApplicationInfo::new);

    /** The app's subclass of Application, if it has one. */
    public @Nullable String className;

    public String processName = "";
    public String sourceDir = "";
    public String publicSourceDir = "";
    public String dataDir = "";

    /** The jars of the libraries that its manifest asks for. */
    public String @Nullable [] sharedLibraryFiles;

    public int uid;
    public int flags;
    public int targetSdkVersion;
    public boolean enabled = true;

    @Differs("an APK here may hold JVM classes, which need no translation")
    public boolean hasDex;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
