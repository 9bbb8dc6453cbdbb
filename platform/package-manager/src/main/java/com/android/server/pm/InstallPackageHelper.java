package com.android.server.pm;

import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_ALREADY_EXISTS;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INSUFFICIENT_STORAGE;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INTERNAL_ERROR;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_TEST_ONLY;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_VERSION_DOWNGRADE;
import static com.android.server.pm.PackageManagerService.TAG;
import static com.android.server.pm.PackageScanner.DATA_APP;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.util.Slog;

import com.android.installd.Dexopt;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;

import org.jspecify.annotations.Nullable;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Installs, replaces and removes packages. A method whose name ends in LI, as on Android, needs the
 * install lock, which lets one change run at a time.
 *
 * <p>A new APK is written in full beside the old one, and writing {@code packages.xml} is the one
 * step that switches between them. So a crash at any point leaves the old package or the new, and
 * the next scan clears the other away.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/pm/InstallPackageHelper.java",
        release = "13")
final class InstallPackageHelper {
    private static final String BASE_APK = "/base.apk";
    private static final int MAX_SILENCE_SECONDS = 60;

    final Staging staging;

    private final Packages mPackages;
    private final PackageScanner mScanner;
    private final Installer mInstaller;
    private final PackageDexOptimizer mDexOptimizer;
    private final PackageBroadcasts mBroadcasts;

    InstallPackageHelper(
            Packages packages,
            PackageScanner scanner,
            Installer installer,
            PackageDexOptimizer dexOptimizer,
            PackageBroadcasts broadcasts) {
        staging = new Staging(installer, MAX_SILENCE_SECONDS);
        mPackages = packages;
        mScanner = scanner;
        mInstaller = installer;
        mDexOptimizer = dexOptimizer;
        mBroadcasts = broadcasts;
    }

    /**
     * Does the slow part of an install, with no lock: it copies, verifies and translates the APK.
     * What it returns must be passed to {@link #installPackageLI}.
     */
    ParsedPackage preparePackage(FileInputStream apk, int flags, Consumer<String> progress)
            throws PackageManagerException {
        String directory = staging.receive(apk);
        boolean ready = false;
        try {
            ParsedPackage pkg = mScanner.parse(directory + BASE_APK, false);
            admit(pkg, flags); // A refusal should not take minutes.
            mDexOptimizer.performForInstall(pkg, progress);
            ready = true;
            return pkg;
        } finally {
            if (!ready) staging.discard(directory);
        }
    }

    void installPackageLI(ParsedPackage pkg, int flags) throws PackageManagerException {
        String code = pkg.info.sourceDir.replace(BASE_APK, "");
        try {
            ParsedPackage old = admit(pkg, flags); // Others may have come or gone meanwhile.
            code = moveIntoPlace(pkg, code);
            mScanner.createDataDir(pkg);
            commit(pkg, old);
            code = old == null ? "" : PackageScanner.codeOf(old.info);
            if (old != null) mBroadcasts.sendRemoved(old, true, false);
            mBroadcasts.sendAdded(pkg, old != null);
        } catch (IOException e) {
            throw INSTALL_FAILED_INSUFFICIENT_STORAGE.because(e.getMessage());
        } finally {
            if (!code.isEmpty()) staging.discard(code); // Whichever has lost.
        }
    }

    /** Throws unless the package may be installed now. Returns the one that it would replace. */
    private @Nullable ParsedPackage admit(ParsedPackage pkg, int flags)
            throws PackageManagerException {
        ParsedPackage old = mPackages.get(pkg.name());
        checkFlags(pkg, old, flags);
        mPackages.admit(pkg);
        return old;
    }

    /**
     * The code goes first, in one step. What is left after a crash is a package that waits to be
     * installed again.
     */
    void deletePackageLI(String name, boolean keepData) throws IOException {
        ParsedPackage pkg = mPackages.get(name);
        PackageSetting setting = mPackages.settings.packages.get(name);
        if (setting == null) throw new IllegalArgumentException("Unknown package: " + name);
        if (pkg != null) {
            if (pkg.isSystem()) {
                throw new IllegalArgumentException(
                        name + " is part of the system; pm disable hides it");
            }
            String code = PackageScanner.codeOf(pkg.info);
            check(mInstaller.rmPackageDir(code), "remove " + code);
            mPackages.remove(name);
            mBroadcasts.sendRemoved(pkg, false, !keepData);
        }
        if (keepData) return;
        check(mInstaller.remove(null, name, 0), "remove its data");
        synchronized (mPackages) {
            mPackages.settings.packages.remove(name);
            mPackages.restrictions.forget(name);
            mPackages.writeSettings();
        }
    }

    /**
     * Follows what someone has put into or taken out of /data/app, as AppDirObserver did until 5.0.
     * No data is deleted.
     */
    void rescanAppDirLI() {
        Set<String> apks = new LinkedHashSet<>(PackageScanner.listApks(DATA_APP));
        mScanner.problems
                .keySet()
                .removeIf(apk -> apk.startsWith(DATA_APP + "/") && !apks.contains(apk));
        Map<String, ParsedPackage> gone = new HashMap<>();
        for (ParsedPackage pkg : mPackages.all()) {
            if (!pkg.info.sourceDir.startsWith(DATA_APP + "/")) continue;
            if (pkg.stamp.matches(FileStamp.of(pkg.info.sourceDir))) {
                apks.remove(pkg.info.sourceDir);
            } else {
                mPackages.remove(pkg.name());
                gone.put(pkg.name(), pkg);
            }
        }
        List<ParsedPackage> added = new ArrayList<>();
        for (String apk : apks) {
            Optional.ofNullable(mScanner.scanPackageLI(apk, false)).ifPresent(added::add);
        }
        try {
            if (!added.isEmpty()) mPackages.writeSettings();
        } catch (IOException e) {
            Slog.e(TAG, "Cannot write the package settings: " + e.getMessage());
        }
        for (ParsedPackage pkg : gone.values()) {
            mBroadcasts.sendRemoved(pkg, mPackages.get(pkg.name()) != null, false);
        }
        for (ParsedPackage pkg : added) mBroadcasts.sendAdded(pkg, gone.containsKey(pkg.name()));
        mDexOptimizer.performInBackground(added);
    }

    private static void check(int status, String task) throws IOException {
        if (status < 0) throw new IOException(Installer.explain(status, task));
    }

    private static void checkFlags(ParsedPackage pkg, @Nullable ParsedPackage old, int flags)
            throws PackageManagerException {
        if ((pkg.info.flags & ApplicationInfo.FLAG_TEST_ONLY) != 0
                && (flags & PackageManager.INSTALL_ALLOW_TEST) == 0) {
            throw INSTALL_FAILED_TEST_ONLY.because("it is marked testOnly; -t allows that");
        }
        if (old == null) return;
        if ((flags & PackageManager.INSTALL_REPLACE_EXISTING) == 0) {
            throw INSTALL_FAILED_ALREADY_EXISTS.because(
                    pkg.name() + " is installed; -r replaces it");
        }
        if (pkg.versionCode < old.versionCode
                && (flags & PackageManager.INSTALL_ALLOW_DOWNGRADE) == 0) {
            throw INSTALL_FAILED_VERSION_DOWNGRADE.because(
                    "version "
                            + pkg.versionCode
                            + " is older than "
                            + old.versionCode
                            + "; -d allows that");
        }
    }

    private String moveIntoPlace(ParsedPackage pkg, String staged)
            throws IOException, PackageManagerException {
        int number = 1;
        while (Files.exists(DevicePaths.resolve(DATA_APP + "/" + pkg.name() + "-" + number))) {
            number++;
        }
        String directory = DATA_APP + "/" + pkg.name() + "-" + number;
        if (pkg.info.hasDex && Dexopt.translator() != null) {
            int status = mInstaller.movedex(pkg.info.sourceDir, directory + BASE_APK);
            if (status < 0) {
                throw INSTALL_FAILED_INTERNAL_ERROR.because(
                        Installer.explain(status, "move its translation"));
            }
        }
        DurableFiles.rename(DevicePaths.resolve(staged), DevicePaths.resolve(directory));
        pkg.info.sourceDir = directory + BASE_APK;
        pkg.info.publicSourceDir = pkg.info.sourceDir;
        return directory;
    }

    private void commit(ParsedPackage pkg, @Nullable ParsedPackage old) throws IOException {
        synchronized (mPackages) {
            PackageSetting before = mPackages.settings.put(pkg);
            mPackages.add(pkg);
            try {
                mPackages.writeSettings();
            } catch (IOException e) {
                mPackages.remove(pkg.name());
                if (old != null) mPackages.add(old);
                mPackages.settings.packages.compute(pkg.name(), (name, unwritten) -> before);
                throw e;
            }
        }
    }
}
