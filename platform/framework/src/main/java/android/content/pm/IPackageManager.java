package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.os.IInterface;
import android.os.ParcelFileDescriptor;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** The service {@code package}. A lookup that finds nothing gives null or an empty list. */
@Differs("one user, an intent carries its own type, and changes are done when the call returns")
public interface IPackageManager extends IInterface {
    @Code(3)
    @Nullable PackageInfo getPackageInfo(String packageName);

    /** Names alone, since a thousand whole packages would not fit a transaction. */
    @Code(49)
    List<String> getInstalledPackages();

    @Code(34)
    List<String> getPackagesForUid(int uid);

    /**
     * The best activity, the one that the user prefers, or else the one that lets the user choose.
     */
    @Code(41)
    @Nullable ResolveInfo resolveIntent(Intent intent, int flags);

    /** Best first, from {@code offset} on, and at most 200. */
    @Code(43)
    List<ResolveInfo> queryIntentActivities(Intent intent, int flags, int offset);

    @Code(45)
    List<ResolveInfo> queryIntentReceivers(Intent intent);

    @Code(46)
    @Nullable ResolveInfo resolveService(Intent intent);

    @Code(53)
    @Nullable ProviderInfo resolveContentProvider(String name);

    @Code(55)
    List<ProviderInfo> queryContentProviders(String processName, int uid);

    @Code(52)
    List<ApplicationInfo> getPersistentApplications();

    /** The names of those that the installed packages define. */
    @Code(Code.OURS + 1)
    List<String> getAllPermissions();

    /** What the files in {@code /system/etc/permissions} say that the device has, sorted. */
    @Code(Code.OURS + 7)
    default List<String> getSystemFeatureNames() {
        return List.of();
    }

    @Code(20)
    int checkPermission(String permName, String pkgName);

    @Code(21)
    int checkUidPermission(String permName, int uid);

    /** Whether only the system may send this action. */
    @Code(31)
    boolean isProtectedBroadcast(String actionName);

    @Code(58)
    void installPackage(ParcelFileDescriptor apk, int flags, IPackageInstallObserver2 observer);

    /** Throws with the reason if it cannot. */
    @Code(63)
    void deletePackage(String packageName, int flags);

    @Code(94)
    void clearApplicationUserData(String packageName);

    /** For the whole package if {@code className} is null. */
    @Code(Code.OURS + 2)
    void setEnabledSetting(String packageName, @Nullable String className, int newState);

    @Code(Code.OURS + 3)
    int getEnabledSetting(String packageName, @Nullable String className);

    /** A stopped package gets no broadcasts. */
    @Code(90)
    void setPackageStoppedState(String packageName, boolean stopped);

    /** Holds for intents like this one, while the same activities match them. */
    @Code(71)
    void addPreferredActivity(Intent intent, ComponentName activity);

    @Code(73)
    void clearPackagePreferredActivities(String packageName);

    /** Says why the package's code cannot run on this host, or returns null. */
    @Code(Code.OURS + 4)
    @Nullable String getLaunchObstacle(String packageName);

    /**
     * Returns the jar that holds the translation of the package's dex, after making it if need be.
     */
    @Code(104)
    String performDexOptIfNeeded(String packageName);

    /**
     * From now on, only the system apps' components are found. It has no effect once apps may run.
     */
    @Code(99)
    default void enterSafeMode() {
        throw new UnsupportedOperationException("this package manager has no safe mode");
    }

    @Code(100)
    default boolean isSafeMode() {
        return false;
    }

    /** All that the installed packages have. */
    @Code(57)
    default List<InstrumentationInfo> queryInstrumentation() {
        return List.of();
    }

    /** Returns one of PackageManager's SIGNATURE_ results. */
    @Code(32)
    default int checkSignatures(String pkg1, String pkg2) {
        return PackageManager.SIGNATURE_NO_MATCH;
    }

    @Code(19)
    default @Nullable ProviderInfo getProviderInfo(ComponentName component) {
        return null;
    }
}
