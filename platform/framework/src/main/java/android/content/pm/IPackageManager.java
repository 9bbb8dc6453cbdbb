package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.os.IInterface;
import android.os.ParcelFileDescriptor;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** The service {@code package}. A lookup that finds nothing gives null or an empty list. */
@Differs("one user, an intent carries its own type, and changes are done when the call returns")
public interface IPackageManager extends IInterface {
    @Nullable PackageInfo getPackageInfo(String packageName);

    /** Names alone, since a thousand whole packages would not fit a transaction. */
    List<String> getInstalledPackages();

    List<String> getPackagesForUid(int uid);

    /**
     * The best activity, the one that the user prefers, or else the one that lets the user choose.
     */
    @Nullable ResolveInfo resolveIntent(Intent intent, int flags);

    /** Best first, from {@code offset} on, and at most 200. */
    List<ResolveInfo> queryIntentActivities(Intent intent, int flags, int offset);

    List<ResolveInfo> queryIntentReceivers(Intent intent);

    @Nullable ResolveInfo resolveService(Intent intent);

    @Nullable ProviderInfo resolveContentProvider(String name);

    List<ProviderInfo> queryContentProviders(String processName, int uid);

    List<ApplicationInfo> getPersistentApplications();

    /** The names of those that the installed packages define. */
    List<String> getAllPermissions();

    int checkPermission(String permName, String pkgName);

    int checkUidPermission(String permName, int uid);

    /** Whether only the system may send this action. */
    boolean isProtectedBroadcast(String actionName);

    void installPackage(ParcelFileDescriptor apk, int flags, IPackageInstallObserver2 observer);

    /** Throws with the reason if it cannot. */
    void deletePackage(String packageName, int flags);

    void clearApplicationUserData(String packageName);

    /** For the whole package if {@code className} is null. */
    void setEnabledSetting(String packageName, @Nullable String className, int newState);

    int getEnabledSetting(String packageName, @Nullable String className);

    /** A stopped package gets no broadcasts. */
    void setPackageStoppedState(String packageName, boolean stopped);

    /** Holds for intents like this one, while the same activities match them. */
    void addPreferredActivity(Intent intent, ComponentName activity);

    void clearPackagePreferredActivities(String packageName);

    /** Says why the package's code cannot run on this host, or returns null. */
    @Nullable String getLaunchObstacle(String packageName);

    /**
     * Returns the jar that holds the translation of the package's dex, after making it if need be.
     */
    String performDexOptIfNeeded(String packageName);
}
