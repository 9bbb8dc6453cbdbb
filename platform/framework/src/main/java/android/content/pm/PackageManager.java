package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.res.Resources;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/**
 * An app's view of what is installed. Android splits it into this class and
 * ApplicationPackageManager.
 */
public class PackageManager {
    public static final int PERMISSION_GRANTED = 0;
    public static final int PERMISSION_DENIED = -1;

    /** Match only filters with the category DEFAULT, as starting an activity does. */
    public static final int MATCH_DEFAULT_ONLY = 0x10000;

    public static final int COMPONENT_ENABLED_STATE_DEFAULT = 0;
    public static final int COMPONENT_ENABLED_STATE_ENABLED = 1;
    public static final int COMPONENT_ENABLED_STATE_DISABLED = 2;
    public static final int COMPONENT_ENABLED_STATE_DISABLED_USER = 3;
    public static final int DONT_KILL_APP = 1;
    public static final int INSTALL_REPLACE_EXISTING = 0x2;
    public static final int INSTALL_ALLOW_TEST = 0x4;
    public static final int INSTALL_ALLOW_DOWNGRADE = 0x80;
    public static final int DELETE_KEEP_DATA = 1;

    /** No such package is installed. */
    public static class NameNotFoundException extends Exception {
        public NameNotFoundException(String name) {
            super(name);
        }
    }

    private final IPackageManager mPM;

    @Differs("Android's is abstract")
    public PackageManager(IPackageManager service) {
        mPM = service;
    }

    public PackageInfo getPackageInfo(String packageName, int flags) throws NameNotFoundException {
        PackageInfo info = mPM.getPackageInfo(packageName);
        if (info == null) throw new NameNotFoundException(packageName);
        return info;
    }

    public ApplicationInfo getApplicationInfo(String packageName, int flags)
            throws NameNotFoundException {
        return getPackageInfo(packageName, flags).applicationInfo;
    }

    public Resources getResourcesForApplication(String appPackageName)
            throws NameNotFoundException {
        return new Resources(getApplicationInfo(appPackageName, 0).sourceDir);
    }

    public String @Nullable [] getPackagesForUid(int uid) {
        List<String> names = mPM.getPackagesForUid(uid);
        return names.isEmpty() ? null : names.toArray(new String[0]);
    }

    public @Nullable ResolveInfo resolveActivity(Intent intent, int flags) {
        return mPM.resolveIntent(intent, flags);
    }

    /** The activities that could serve {@code intent}, best first. */
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
        List<ResolveInfo> all = new ArrayList<>();
        boolean more = true;
        while (more) more = all.addAll(mPM.queryIntentActivities(intent, flags, all.size()));
        return all;
    }

    public List<ResolveInfo> queryBroadcastReceivers(Intent intent, int flags) {
        return mPM.queryIntentReceivers(intent);
    }

    public @Nullable ResolveInfo resolveService(Intent intent, int flags) {
        return mPM.resolveService(intent);
    }

    /** The intent that a launcher would start the package with. */
    public @Nullable Intent getLaunchIntentForPackage(String packageName) {
        Intent intent =
                new Intent(Intent.ACTION_MAIN)
                        .addCategory(Intent.CATEGORY_LAUNCHER)
                        .setPackage(packageName);
        List<ResolveInfo> matches = queryIntentActivities(intent, 0);
        if (matches.isEmpty()) return null;
        return intent.setComponent(matches.get(0).getComponentInfo().getComponentName())
                .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    }

    /** Whether this boot runs only the system's apps. */
    public boolean isSafeMode() {
        return mPM.isSafeMode();
    }

    public int checkPermission(String permName, String pkgName) {
        return mPM.checkPermission(permName, pkgName);
    }

    /** Never kills the app, as if the flags were {@link #DONT_KILL_APP}. */
    public void setComponentEnabledSetting(ComponentName componentName, int newState, int flags) {
        mPM.setEnabledSetting(
                componentName.getPackageName(), componentName.getClassName(), newState);
    }

    public int getComponentEnabledSetting(ComponentName componentName) {
        return mPM.getEnabledSetting(componentName.getPackageName(), componentName.getClassName());
    }
}
