package com.android.server.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Process;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.util.EventLog;
import android.util.Slog;

import com.android.server.pm.ParsedPackage.Component;
import com.android.server.pm.ParsedPackage.Filter;

import bootdroid.Differs;
import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The service {@code package}: knows every app from its manifest, and answers which component
 * serves an intent. It scans once, on system_server's main thread, and is only read after that.
 * There are no signatures, and a package gets each permission that it asks for.
 */
public class PackageManagerService extends IPackageManager.Stub {
    private static final String TAG = "PackageManager";
    private static final int BOOT_PROGRESS_PMS_START = 3060;
    private static final int BOOT_PROGRESS_PMS_SYSTEM_SCAN_START = 3070;
    private static final int BOOT_PROGRESS_PMS_DATA_SCAN_START = 3080;
    private static final int BOOT_PROGRESS_PMS_SCAN_END = 3090;
    private static final int BOOT_PROGRESS_PMS_READY = 3100;

    private final Map<String, ParsedPackage> mPackages = new LinkedHashMap<>();
    private final List<String> mProblems = new ArrayList<>();
    private final Installer mInstaller;
    private final Settings mSettings;

    private PackageManagerService(Installer installer) throws IOException {
        mInstaller = installer;
        progress(BOOT_PROGRESS_PMS_START);
        mSettings = new Settings();

        long start = progress(BOOT_PROGRESS_PMS_SYSTEM_SCAN_START);
        for (String directory : List.of("/system/framework", "/system/priv-app", "/system/app")) {
            scanDirLI(directory);
        }
        progress(BOOT_PROGRESS_PMS_DATA_SCAN_START);
        scanDirLI("/data/app");
        long end = progress(BOOT_PROGRESS_PMS_SCAN_END);
        Slog.i(TAG, "Time to scan packages: " + (end - start) / 1000f + " seconds");

        mSettings.write();
        progress(BOOT_PROGRESS_PMS_READY);
    }

    @Differs("no factory test, and no boot with only the core apps")
    public static PackageManagerService main(Installer installer) {
        try {
            PackageManagerService service = new PackageManagerService(installer);
            ServiceManager.addService("package", service);
            return service;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last moment before apps run, and none can without the system's own package. */
    public void systemReady() {
        if (!mPackages.containsKey("android")) {
            throw new IllegalStateException(
                    "/system/framework/framework-res.apk was not scanned: " + mProblems);
        }
    }

    @Override
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
        return query(
                intent, (flags & PackageManager.MATCH_DEFAULT_ONLY) != 0, pkg -> pkg.activities);
    }

    @Override
    public List<ResolveInfo> queryIntentReceivers(Intent intent) {
        return query(intent, false, pkg -> pkg.receivers);
    }

    @Override
    public int checkPermission(String permName, String pkgName) {
        ParsedPackage pkg = mPackages.get(pkgName);
        return pkg != null && pkg.requestedPermissions.contains(permName)
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        out.println("Packages:");
        for (ParsedPackage pkg : mPackages.values()) {
            out.println("  Package [" + pkg.info.packageName + "]:");
            out.println(
                    "    userId="
                            + pkg.info.uid
                            + "\n    codePath="
                            + pkg.info.sourceDir
                            + "\n    dataDir="
                            + pkg.info.dataDir);
        }
        if (!mProblems.isEmpty()) {
            out.println("\nPackage warning messages:\n" + String.join("\n", mProblems));
        }
    }

    /**
     * Takes the APKs in a directory and one level below. A bad one is skipped, and never deleted.
     */
    private void scanDirLI(String directory) throws IOException {
        for (String entry : list(directory)) {
            for (String file :
                    Files.isDirectory(DevicePaths.resolve(entry)) ? list(entry) : List.of(entry)) {
                try {
                    if (file.endsWith(".apk")) scanPackageLI(new ParsedPackage(file));
                } catch (IOException e) {
                    String problem = "Failed to parse " + file + ": " + e.getMessage();
                    Slog.w(TAG, problem);
                    mProblems.add(problem);
                }
            }
        }
    }

    private void scanPackageLI(ParsedPackage pkg) throws IOException {
        ApplicationInfo info = pkg.info;
        if (mPackages.containsKey(info.packageName)) {
            throw new IOException("Application package " + info.packageName + " already installed");
        }
        if (pkg.sharedUserId.isEmpty()) {
            info.uid = mSettings.uidOf(info.packageName);
        } else if (pkg.sharedUserId.equals("android.uid.system") && isSystem(info)) {
            info.uid = Process.SYSTEM_UID;
        } else {
            throw new IOException(
                    "the only shared user is android.uid.system, for packages in /system");
        }
        if (mInstaller.install(null, info.packageName, info.uid, info.uid, "default") < 0) {
            throw new IOException("installd could not make " + info.dataDir);
        }
        mPackages.put(info.packageName, pkg);
    }

    /** Of two with the same priority, the one scanned first wins. Android would ask the user. */
    private List<ResolveInfo> query(
            Intent intent, boolean defaultOnly, Function<ParsedPackage, List<Component>> kind) {
        List<ResolveInfo> matches = new ArrayList<>();
        for (ParsedPackage pkg : mPackages.values()) {
            for (Component component : kind.apply(pkg)) {
                ResolveInfo match = match(component, intent, defaultOnly);
                if (match != null) matches.add(match);
            }
        }
        matches.sort((a, b) -> Integer.compare(b.priority, a.priority));
        return matches;
    }

    private static @Nullable ResolveInfo match(
            Component component, Intent intent, boolean defaultOnly) {
        ResolveInfo match = new ResolveInfo();
        match.activityInfo = component.info();
        ComponentName named = intent.getComponent();
        if (named != null) {
            return named.equals(
                            new ComponentName(component.info().packageName, component.info().name))
                    ? match
                    : null;
        }
        for (Filter filter : component.filters()) {
            if (!filter.matches(intent)
                    || (defaultOnly && !filter.categories().contains(Intent.CATEGORY_DEFAULT))) {
                continue;
            }
            // Otherwise any app could push the system's aside.
            match.priority =
                    isSystem(component.info().applicationInfo)
                            ? filter.priority()
                            : Math.min(0, filter.priority());
            return match;
        }
        return null;
    }

    private static boolean isSystem(ApplicationInfo info) {
        return info.sourceDir.startsWith("/system/");
    }

    private static List<String> list(String directory) throws IOException {
        String[] names = DevicePaths.resolve(directory).toFile().list();
        List<String> paths = new ArrayList<>();
        for (String name : names == null ? new String[0] : names) paths.add(directory + "/" + name);
        Collections.sort(paths);
        return paths;
    }

    private static long progress(int event) {
        long now = SystemClock.uptimeMillis();
        EventLog.writeEvent(event, now);
        return now;
    }
}
