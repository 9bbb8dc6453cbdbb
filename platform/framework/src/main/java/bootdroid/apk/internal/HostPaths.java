package bootdroid.apk.internal;

import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ResolveInfo;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.os.DevicePaths;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Turns the paths that an app is handed into the host's, since java.io knows no others. */
public final class HostPaths {
    private HostPaths() {}

    public static File fileOf(String devicePath) {
        try {
            return DevicePaths.resolve(devicePath).toFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a copy: in system_server, the original is the package manager's own. */
    public static ApplicationInfo in(ApplicationInfo info) {
        ApplicationInfo copy = copyOf(info, ApplicationInfo.CREATOR);
        convert(copy);
        return copy;
    }

    public static PackageInfo in(PackageInfo info) {
        PackageInfo copy = copyOf(info, PackageInfo.CREATOR);
        convert(copy.applicationInfo);
        return copy;
    }

    public static ResolveInfo in(ResolveInfo info) {
        ResolveInfo copy = copyOf(info, ResolveInfo.CREATOR);
        convert(copy.getComponentInfo().applicationInfo);
        return copy;
    }

    public static <T extends ComponentInfo & Parcelable> T in(
            T info, Parcelable.Creator<T> creator) {
        T copy = copyOf(info, creator);
        convert(copy.applicationInfo);
        return copy;
    }

    private static void convert(ApplicationInfo info) {
        info.sourceDir = fileOf(info.sourceDir).getPath();
        info.publicSourceDir = info.sourceDir;
        String[] libraries = info.sharedLibraryFiles;
        if (libraries != null) Arrays.setAll(libraries, i -> fileOf(libraries[i]).getPath());
        if (!info.dataDir.isEmpty()) info.dataDir = fileOf(info.dataDir).getPath();
    }

    private static <T extends Parcelable> T copyOf(T value, Parcelable.Creator<T> creator) {
        Parcel parcel = Parcel.obtain();
        try {
            value.writeToParcel(parcel, 0);
            parcel.setDataPosition(0);
            return creator.createFromParcel(parcel);
        } finally {
            parcel.recycle();
        }
    }
}
