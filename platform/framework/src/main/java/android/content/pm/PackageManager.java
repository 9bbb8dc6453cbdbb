package android.content.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.res.Resources;
import android.util.AndroidException;
import android.util.Log;

import bootdroid.Differs;
import bootdroid.apk.internal.HostPaths;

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

    public static final int GET_META_DATA = 0x80;

    public static final int SIGNATURE_MATCH = 0;
    public static final int SIGNATURE_NEITHER_SIGNED = 1;
    public static final int SIGNATURE_NO_MATCH = -3;
    public static final int SIGNATURE_UNKNOWN_PACKAGE = -4;

    /** No such package is installed. */
    public static class NameNotFoundException extends AndroidException {
        public NameNotFoundException() {}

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
        return HostPaths.in(found(mPM.getPackageInfo(packageName), packageName, flags));
    }

    public List<PackageInfo> getInstalledPackages(int flags) {
        List<PackageInfo> all = new ArrayList<>();
        for (String name : mPM.getInstalledPackages()) {
            PackageInfo info = mPM.getPackageInfo(name);
            if (info != null) all.add(HostPaths.in(info));
        }
        return all;
    }

    public List<ApplicationInfo> getInstalledApplications(int flags) {
        List<ApplicationInfo> all = new ArrayList<>();
        for (PackageInfo info : getInstalledPackages(flags)) all.add(info.applicationInfo);
        return all;
    }

    public CharSequence getApplicationLabel(ApplicationInfo info) {
        return info.loadLabel(this);
    }

    public ActivityInfo getActivityInfo(ComponentName component, int flags)
            throws NameNotFoundException {
        ResolveInfo match = resolveActivity(new Intent().setComponent(component), 0);
        return found(match == null ? null : match.activityInfo, component, flags);
    }

    public ActivityInfo getReceiverInfo(ComponentName component, int flags)
            throws NameNotFoundException {
        List<ResolveInfo> matches =
                queryBroadcastReceivers(new Intent().setComponent(component), 0);
        return found(matches.isEmpty() ? null : matches.get(0).activityInfo, component, flags);
    }

    public ServiceInfo getServiceInfo(ComponentName component, int flags)
            throws NameNotFoundException {
        ResolveInfo match = resolveService(new Intent().setComponent(component), 0);
        return found(match == null ? null : match.serviceInfo, component, flags);
    }

    public ProviderInfo getProviderInfo(ComponentName component, int flags)
            throws NameNotFoundException {
        return HostPaths.in(
                found(mPM.getProviderInfo(component), component, flags), ProviderInfo.CREATOR);
    }

    public InstrumentationInfo getInstrumentationInfo(ComponentName className, int flags)
            throws NameNotFoundException {
        for (InstrumentationInfo info : mPM.queryInstrumentation()) {
            if (className.equals(new ComponentName(info.packageName, info.name))) return info;
        }
        throw new NameNotFoundException(className.toString());
    }

    public int checkSignatures(String pkg1, String pkg2) {
        return mPM.checkSignatures(pkg1, pkg2);
    }

    public ApplicationInfo getApplicationInfo(String packageName, int flags)
            throws NameNotFoundException {
        return getPackageInfo(packageName, flags).applicationInfo;
    }

    public Resources getResourcesForApplication(String appPackageName)
            throws NameNotFoundException {
        return new Resources(
                found(mPM.getPackageInfo(appPackageName), appPackageName, 0)
                        .applicationInfo
                        .sourceDir);
    }

    public String @Nullable [] getPackagesForUid(int uid) {
        List<String> names = mPM.getPackagesForUid(uid);
        return names.isEmpty() ? null : names.toArray(new String[0]);
    }

    public @Nullable ResolveInfo resolveActivity(Intent intent, int flags) {
        ResolveInfo match = mPM.resolveIntent(intent, flags);
        return match == null ? null : HostPaths.in(match);
    }

    /** The activities that could serve {@code intent}, best first. */
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
        List<ResolveInfo> all = new ArrayList<>();
        boolean more = true;
        while (more) more = all.addAll(mPM.queryIntentActivities(intent, flags, all.size()));
        return forApp(all);
    }

    public List<ResolveInfo> queryBroadcastReceivers(Intent intent, int flags) {
        return forApp(mPM.queryIntentReceivers(intent));
    }

    public @Nullable ResolveInfo resolveService(Intent intent, int flags) {
        ResolveInfo match = mPM.resolveService(intent);
        return match == null ? null : HostPaths.in(match);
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

    private static List<ResolveInfo> forApp(List<ResolveInfo> matches) {
        List<ResolveInfo> copies = new ArrayList<>();
        for (ResolveInfo match : matches) copies.add(HostPaths.in(match));
        return copies;
    }

    private static <T> T found(@Nullable T info, Object name, int flags)
            throws NameNotFoundException {
        if (info == null) throw new NameNotFoundException(name.toString());
        if ((flags & GET_META_DATA) != 0) {
            Log.w(
                    "PackageManager",
                    "metaData is null for " + name + ": a manifest's meta-data is not read here");
        }
        return info;
    }
}
