package android.os;

import bootdroid.apk.internal.HostPaths;

import java.io.File;

/** The device's standard directories, as the host's paths. External storage is {@code /sdcard}. */
public class Environment {
    public static final String MEDIA_UNKNOWN = "unknown";
    public static final String MEDIA_REMOVED = "removed";
    public static final String MEDIA_UNMOUNTED = "unmounted";
    public static final String MEDIA_CHECKING = "checking";
    public static final String MEDIA_NOFS = "nofs";
    public static final String MEDIA_MOUNTED = "mounted";
    public static final String MEDIA_MOUNTED_READ_ONLY = "mounted_ro";
    public static final String MEDIA_SHARED = "shared";
    public static final String MEDIA_BAD_REMOVAL = "bad_removal";
    public static final String MEDIA_UNMOUNTABLE = "unmountable";
    public static final String MEDIA_EJECTING = "ejecting";

    public static String DIRECTORY_MUSIC = "Music";
    public static String DIRECTORY_PODCASTS = "Podcasts";
    public static String DIRECTORY_RINGTONES = "Ringtones";
    public static String DIRECTORY_ALARMS = "Alarms";
    public static String DIRECTORY_NOTIFICATIONS = "Notifications";
    public static String DIRECTORY_PICTURES = "Pictures";
    public static String DIRECTORY_MOVIES = "Movies";
    public static String DIRECTORY_DCIM = "DCIM";
    public static String DIRECTORY_DOCUMENTS = "Documents";
    public static String DIRECTORY_DOWNLOADS = "Download";

    public Environment() {}

    public static File getRootDirectory() {
        return HostPaths.fileOf("/system");
    }

    public static File getDataDirectory() {
        return HostPaths.fileOf("/data");
    }

    public static File getDownloadCacheDirectory() {
        return HostPaths.fileOf("/cache");
    }

    public static File getExternalStorageDirectory() {
        return HostPaths.fileOf("/sdcard");
    }

    /** It may not exist yet. */
    public static File getExternalStoragePublicDirectory(String type) {
        return new File(getExternalStorageDirectory(), type);
    }

    public static String getExternalStorageState() {
        File card = getExternalStorageDirectory();
        if (!card.isDirectory()) return MEDIA_REMOVED;
        return card.canWrite() ? MEDIA_MOUNTED : MEDIA_MOUNTED_READ_ONLY;
    }

    public static String getExternalStorageState(File path) {
        boolean onCard =
                path.toPath().normalize().startsWith(getExternalStorageDirectory().toPath());
        return onCard ? getExternalStorageState() : MEDIA_UNKNOWN;
    }

    public static boolean isExternalStorageEmulated() {
        return true;
    }

    public static boolean isExternalStorageRemovable() {
        return false;
    }
}
