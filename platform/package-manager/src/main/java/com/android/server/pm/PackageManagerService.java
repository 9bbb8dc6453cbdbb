package com.android.server.pm;

import android.Manifest;
import android.app.ActivityManagerNative;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageInstallObserver2;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.res.Resources;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.util.EventLog;
import android.util.Slog;

import com.android.installd.Dexopt;
import com.android.server.ServiceThread;
import com.android.server.Watchdog;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.os.DirectoryObserver;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The service {@code package}: knows every app from its manifest, gives each a uid, and answers
 * which component serves an intent. Its first scan runs on system_server's main thread, and calls
 * come on Binder threads, which pass installs and removals to the thread PackageManager. This class
 * checks the caller; the work is in {@link PackageScanner}, {@link ComponentResolver} and {@link
 * InstallPackageHelper}.
 */
@Differs("as IPackageManager")
public class PackageManagerService extends ServiceStub implements IPackageManager {
    static final String TAG = "PackageManager";

    private static final int BOOT_PROGRESS_PMS_START = 3060;
    private static final int BOOT_PROGRESS_PMS_SYSTEM_SCAN_START = 3070;
    private static final int BOOT_PROGRESS_PMS_DATA_SCAN_START = 3080;
    private static final int BOOT_PROGRESS_PMS_SCAN_END = 3090;
    private static final int BOOT_PROGRESS_PMS_READY = 3100;
    private static final int PAGE_SIZE = 200;
    private static final int INIT_COPY = 5;

    /** 6.0.1 needs so long for dex, which here is translated on other threads. */
    private static final long WATCHDOG_TIMEOUT = 10 * 60_000;

    private static final List<String> SYSTEM_DIRECTORIES =
            List.of(
                    "/vendor/overlay",
                    "/system/framework",
                    "/system/priv-app",
                    "/system/app",
                    "/vendor/app",
                    "/oem/app");

    /** An install on its way from a Binder thread to the handler. */
    private record InstallParams(
            ParsedPackage pkg, int installFlags, CompletableFuture<Void> done) {}

    /** Makes the changes to what is installed, one after another and as the system. */
    private final class PackageHandler extends Handler {
        PackageHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            if (msg.what == INIT_COPY && msg.obj instanceof InstallParams params) {
                processPendingInstall(params);
            }
        }
    }

    /**
     * Held for all of a change, and so for long. Take it before {@link #mPackages}, never after.
     */
    private final Object mInstallLock = new Object();

    /** What is installed, and the lock for it, which is held only briefly. */
    private final Packages mPackages;

    private final Settings mSettings = new Settings();
    private final Installer mInstaller;
    private final PackageDexOptimizer mPackageDexOptimizer;
    private final PackageHandler mHandler;
    private final Set<String> mProtectedBroadcasts = new HashSet<>();

    // In 6.0.1, the work of these four is in this class.
    private final PackageScanner mScanner;
    private final ComponentResolver mResolver;
    private final PackageBroadcasts mBroadcasts;
    private final InstallPackageHelper mInstalls;

    private volatile boolean mSystemReady;

    private PackageManagerService(Context context, Installer installer) throws IOException {
        progress(BOOT_PROGRESS_PMS_START);
        mInstaller = installer;
        mPackageDexOptimizer = new PackageDexOptimizer(installer);
        mPackages = new Packages(mSettings);
        mScanner = new PackageScanner(mPackages, installer);
        mResolver = new ComponentResolver(mPackages);
        mBroadcasts = new PackageBroadcasts(context);
        mInstalls =
                new InstallPackageHelper(
                        mPackages, mScanner, installer, mPackageDexOptimizer, mBroadcasts);

        // 6.0.1's has background priority, which on a busy host would make a user wait.
        ServiceThread thread = new ServiceThread(TAG, Process.THREAD_PRIORITY_DEFAULT);
        thread.start();
        mHandler = new PackageHandler(thread.getLooper());
        Watchdog.getInstance().addThread(mHandler, WATCHDOG_TIMEOUT);

        synchronized (mInstallLock) {
            synchronized (mPackages) {
                mSettings.readLPw();
            }

            // 6.0.1 first compiles the framework's jars, which need no compiling here.
            long start = progress(BOOT_PROGRESS_PMS_SYSTEM_SCAN_START);
            for (String directory : SYSTEM_DIRECTORIES) mScanner.scanDirLI(directory, true);
            for (ParsedPackage pkg : mPackages.all()) {
                mProtectedBroadcasts.addAll(pkg.protectedBroadcasts);
            }
            // 6.0.1 now drops the system packages that have vanished. Here they keep their data.

            progress(BOOT_PROGRESS_PMS_DATA_SCAN_START);
            mInstalls.staging.clear();
            mScanner.scanDirLI(PackageScanner.DATA_APP, false);
            mScanner.scanDirLI("/data/app-private", false);
            long end = progress(BOOT_PROGRESS_PMS_SCAN_END);
            Slog.i(TAG, "Time to scan packages: " + (end - start) / 1000f + " seconds");

            // 6.0.1 grants permissions here. Packages works them out whenever it is asked.
            mPackages.writeSettings();
            progress(BOOT_PROGRESS_PMS_READY);
        }
    }

    public static PackageManagerService main(Context context, Installer installer) {
        try {
            PackageManagerService service = new PackageManagerService(context, installer);
            ServiceManager.addService("package", service);
            return service;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last moment before apps run, and none can without the system's own package. */
    public void systemReady() {
        mSystemReady = true;
        if (mPackages.get("android") == null) {
            throw new IllegalStateException(
                    Resources.SYSTEM_APK + " was not scanned: " + mScanner.problems.values());
        }
        DirectoryObserver.observe(PackageScanner.DATA_APP, () -> mHandler.post(this::rescanAppDir));
    }

    @Override
    public void enterSafeMode() {
        if (!Permissions.isSystem(getCallingUid())) {
            throw new SecurityException("Only the system can request entering safe mode");
        }
        if (!mSystemReady) mResolver.safeMode = true;
    }

    @Override
    public boolean isSafeMode() {
        return mResolver.safeMode;
    }

    private void rescanAppDir() {
        synchronized (mInstallLock) {
            mInstalls.rescanAppDirLI();
        }
    }

    /** Android does this before the boot ends, behind "Optimizing app 1 of 50". */
    public void performBootDexOpt() {
        mPackageDexOptimizer.performInBackground(mPackages.all());
    }

    @Override
    public @Nullable PackageInfo getPackageInfo(String packageName) {
        ParsedPackage pkg = mPackages.get(packageName);
        if (pkg == null) return null;
        PackageInfo info = new PackageInfo();
        info.packageName = packageName;
        info.versionCode = pkg.versionCode;
        info.versionName = pkg.versionName;
        info.applicationInfo = pkg.info;
        info.gids = mPackages.gidsOf(pkg).stream().mapToInt(Integer::intValue).toArray();
        return info;
    }

    @Override
    public List<String> getInstalledPackages() {
        return mPackages.all().stream().map(ParsedPackage::name).toList();
    }

    @Override
    public List<String> getPackagesForUid(int uid) {
        return mPackages.withUid(uid).stream().map(ParsedPackage::name).toList();
    }

    @Override
    public @Nullable ResolveInfo resolveIntent(Intent intent, int flags) {
        return mResolver.chooseBestActivity(intent, flags);
    }

    @Override
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags, int offset) {
        return mResolver.queryActivities(intent, flags).stream()
                .skip(offset)
                .limit(PAGE_SIZE)
                .toList();
    }

    @Override
    public List<ResolveInfo> queryIntentReceivers(Intent intent) {
        return mResolver.queryReceivers(intent);
    }

    @Override
    public @Nullable ResolveInfo resolveService(Intent intent) {
        return mResolver.queryServices(intent).stream().findFirst().orElse(null);
    }

    @Override
    public @Nullable ProviderInfo resolveContentProvider(String name) {
        List<ParsedPackage> owner = Stream.ofNullable(mPackages.withAuthority(name)).toList();
        return mResolver
                .providers(owner, info -> List.of(info.authority.split(";")).contains(name))
                .stream()
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<ProviderInfo> queryContentProviders(String processName, int uid) {
        return mResolver.providers(
                mPackages.withUid(uid), info -> info.processName.equals(processName));
    }

    @Override
    public List<ApplicationInfo> getPersistentApplications() {
        synchronized (mPackages) {
            return mPackages.all().stream()
                    .map(pkg -> pkg.info)
                    .filter(
                            app ->
                                    (app.flags & ApplicationInfo.FLAG_PERSISTENT) != 0
                                            && mPackages.restrictions.isEnabled(app))
                    .toList();
        }
    }

    @Override
    public List<InstrumentationInfo> queryInstrumentation() {
        return mPackages.all().stream().flatMap(pkg -> pkg.instrumentation.stream()).toList();
    }

    @Override
    public int checkSignatures(String pkg1, String pkg2) {
        ParsedPackage first = mPackages.get(pkg1);
        ParsedPackage second = mPackages.get(pkg2);
        if (first == null || second == null) return PackageManager.SIGNATURE_UNKNOWN_PACKAGE;
        if (!first.signer.equals(second.signer)) return PackageManager.SIGNATURE_NO_MATCH;
        return first.signer.equals(Signers.NONE)
                ? PackageManager.SIGNATURE_NEITHER_SIGNED
                : PackageManager.SIGNATURE_MATCH;
    }

    @Override
    public @Nullable ProviderInfo getProviderInfo(ComponentName component) {
        List<ParsedPackage> owner =
                Stream.ofNullable(mPackages.get(component.getPackageName())).toList();
        return mResolver
                .providers(owner, info -> info.name.equals(component.getClassName()))
                .stream()
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<String> getSystemFeatureNames() {
        return SystemConfig.readFeatures();
    }

    @Override
    public List<String> getAllPermissions() {
        return mPackages.all().stream()
                .flatMap(pkg -> pkg.permissions.keySet().stream())
                .distinct()
                .toList();
    }

    @Override
    public int checkPermission(String permName, String pkgName) {
        ParsedPackage pkg = mPackages.get(pkgName);
        return pkg == null
                ? PackageManager.PERMISSION_DENIED
                : checkUidPermission(permName, pkg.info.uid);
    }

    @Override
    public int checkUidPermission(String permName, int uid) {
        return mPackages.isGranted(permName, uid)
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    @Override
    public boolean isProtectedBroadcast(String actionName) {
        return mProtectedBroadcasts.contains(actionName);
    }

    @Override
    public void installPackage(
            ParcelFileDescriptor apk, int flags, IPackageInstallObserver2 observer) {
        try (FileInputStream in = new ParcelFileDescriptor.AutoCloseInputStream(apk)) {
            Permissions.enforce(Manifest.permission.INSTALL_PACKAGES);
            observer.onPackageInstalled(null, stageAndInstall(in, flags, observer));
        } catch (PackageManagerException e) {
            Slog.w(TAG, "Package couldn't be installed: " + e.getMessage());
            observer.onPackageInstalled(e.error.name(), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * All that is slow, or goes at the caller's pace, stays on its Binder thread and holds no lock.
     * So it holds up no other change, and cannot make the watchdog end system_server.
     */
    private String stageAndInstall(
            FileInputStream apk, int flags, IPackageInstallObserver2 observer)
            throws PackageManagerException {
        Consumer<String> progress =
                news -> {
                    try {
                        observer.onProgress(news);
                    } catch (RuntimeException gone) {
                        Slog.w(
                                TAG,
                                "The install goes on without its observer: " + gone.getMessage());
                    }
                };
        ParsedPackage pkg = mInstalls.preparePackage(apk, flags, progress);
        InstallParams params = new InstallParams(pkg, flags, new CompletableFuture<>());
        mHandler.sendMessage(mHandler.obtainMessage(INIT_COPY, params));
        await(params.done(), PackageManagerException.class);
        return pkg.name();
    }

    private void processPendingInstall(InstallParams params) {
        try {
            synchronized (mInstallLock) {
                mInstalls.installPackageLI(params.pkg(), params.installFlags());
            }
            params.done().complete(null);
        } catch (PackageManagerException | RuntimeException | Error e) {
            params.done().completeExceptionally(e);
        }
    }

    @Override
    public void deletePackage(String packageName, int flags) {
        Permissions.enforce(Manifest.permission.DELETE_PACKAGES);
        changeOnHandler(
                () -> {
                    try {
                        mInstalls.deletePackageLI(
                                packageName, (flags & PackageManager.DELETE_KEEP_DATA) != 0);
                    } catch (IOException e) {
                        throw new IllegalStateException(e.getMessage(), e);
                    }
                });
    }

    @Override
    public void clearApplicationUserData(String packageName) {
        ParsedPackage pkg = require(packageName);
        Permissions.enforce(Manifest.permission.CLEAR_APP_USER_DATA);
        changeOnHandler(
                () -> {
                    ActivityManagerNative.getDefault().forceStopPackage(packageName);
                    int status = mInstaller.clearUserData(null, packageName, 0);
                    if (status < 0) {
                        throw new IllegalStateException(
                                Installer.explain(status, "clear " + pkg.info.dataDir));
                    }
                    mBroadcasts.sendDataCleared(pkg);
                });
    }

    /** Waits for the change. Android's caller returns at once, and an observer hears the result. */
    private void changeOnHandler(Runnable change) {
        Runnable locked =
                () -> {
                    synchronized (mInstallLock) {
                        change.run();
                    }
                };
        await(CompletableFuture.runAsync(locked, mHandler::post), RuntimeException.class);
    }

    /** Throws on this thread what the handler's thread has thrown. */
    private static <T, E extends Exception> T await(CompletableFuture<T> work, Class<E> failure)
            throws E {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (failure.isInstance(e.getCause())) throw failure.cast(e.getCause());
            if (e.getCause() instanceof RuntimeException unchecked) throw unchecked;
            throw e;
        }
    }

    @Override
    public void setEnabledSetting(String packageName, @Nullable String className, int newState) {
        ParsedPackage pkg = require(packageName);
        boolean own = getCallingUid() == pkg.info.uid;
        if (!own) Permissions.enforce(Manifest.permission.CHANGE_COMPONENT_ENABLED_STATE);
        // Only the system may send the broadcast. The caller's identity returns when its call does.
        clearCallingIdentity();
        if (newState < 0 || newState > PackageManager.COMPONENT_ENABLED_STATE_DISABLED_USER) {
            throw new IllegalArgumentException("Invalid new component state: " + newState);
        }
        if (className != null
                && pkg.components().stream()
                        .noneMatch(component -> component.info().name.equals(className))) {
            throw new IllegalArgumentException(
                    "Component class " + className + " does not exist in " + packageName);
        }
        synchronized (mPackages) {
            mPackages.restrictions.setEnabled(packageName, className, newState);
        }
        mBroadcasts.sendChanged(pkg, !own);
    }

    @Override
    public int getEnabledSetting(String packageName, @Nullable String className) {
        synchronized (mPackages) {
            return mPackages.restrictions.enabledSetting(require(packageName).name(), className);
        }
    }

    @Override
    public void setPackageStoppedState(String packageName, boolean stopped) {
        Permissions.enforce(Manifest.permission.CHANGE_COMPONENT_ENABLED_STATE);
        synchronized (mPackages) {
            if (mPackages.get(packageName) != null) {
                mPackages.restrictions.setStopped(packageName, stopped);
            }
        }
    }

    @Override
    public void addPreferredActivity(Intent intent, ComponentName activity) {
        Permissions.enforce(Manifest.permission.SET_PREFERRED_APPLICATIONS);
        // A choice holds among these, so one made in safe mode must count those that it hides.
        List<ResolveInfo> matches = mResolver.queryInstalledActivities(intent, 0);
        if (matches.stream()
                .noneMatch(match -> match.getComponentInfo().getComponentName().equals(activity))) {
            throw new IllegalArgumentException(
                    activity.flattenToShortString() + " does not answer " + intent);
        }
        synchronized (mPackages) {
            mPackages.restrictions.prefer(intent, activity, matches);
        }
    }

    @Override
    public void clearPackagePreferredActivities(String packageName) {
        Permissions.enforce(Manifest.permission.SET_PREFERRED_APPLICATIONS);
        synchronized (mPackages) {
            mPackages.restrictions.clearPreferred(packageName);
        }
    }

    @Override
    public @Nullable String getLaunchObstacle(String packageName) {
        return mPackageDexOptimizer.obstacle(require(packageName).info);
    }

    @Override
    public String performDexOptIfNeeded(String packageName) {
        ApplicationInfo app = require(packageName).info;
        String obstacle = mPackageDexOptimizer.obstacle(app);
        if (obstacle != null) throw new IllegalStateException(obstacle);
        try {
            mPackageDexOptimizer.performDexOpt(app);
        } catch (PackageManagerException e) {
            throw new IllegalStateException(
                    "Cannot translate " + app.sourceDir + ": " + e.getMessage(), e);
        }
        return Dexopt.cacheOf(app.sourceDir);
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        out.println("Packages:");
        for (ParsedPackage pkg : args.isEmpty() ? mPackages.all() : List.of(require(args.get(0)))) {
            out.println(
                    "  Package ["
                            + pkg.name()
                            + "]:\n    userId="
                            + pkg.info.uid
                            + "\n    codePath="
                            + pkg.info.sourceDir);
            out.println(
                    "    versionCode="
                            + pkg.versionCode
                            + " targetSdk="
                            + pkg.info.targetSdkVersion
                            + "\n    versionName="
                            + pkg.versionName);
            out.println(
                    "    dataDir="
                            + pkg.info.dataDir
                            + "\n    signatures="
                            + pkg.signer
                            + "\n    install permissions:");
            for (String permission : mPackages.grantedTo(pkg)) {
                out.println("      " + permission + ": granted=true");
            }
            mPackageDexOptimizer.dump(pkg.info, out);
        }
        if (args.isEmpty() && !mScanner.problems.isEmpty()) {
            out.println(
                    "\nPackage warning messages:\n"
                            + String.join("\n", mScanner.problems.values()));
        }
    }

    private ParsedPackage require(String packageName) {
        ParsedPackage pkg = mPackages.get(packageName);
        if (pkg == null) throw new IllegalArgumentException("Unknown package: " + packageName);
        return pkg;
    }

    private static long progress(int event) {
        long now = SystemClock.uptimeMillis();
        EventLog.writeEvent(event, now);
        return now;
    }
}
