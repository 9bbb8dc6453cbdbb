package com.android.server.pm;

import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_ALREADY_EXISTS;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_DEXOPT;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INSUFFICIENT_STORAGE;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INVALID_APK;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_TEST_ONLY;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_VERSION_DOWNGRADE;
import static com.android.server.pm.PackageManagerService.TAG;
import static com.android.server.pm.PackageScanner.DATA_APP;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;

import org.jspecify.annotations.Nullable;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
    private static final String STAGING = DATA_APP + "/vmdl0.tmp";
    private static final long MAX_APK_BYTES = 2L << 30;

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
        mPackages = packages;
        mScanner = scanner;
        mInstaller = installer;
        mDexOptimizer = dexOptimizer;
        mBroadcasts = broadcasts;
    }

    /**
     * Removes what a crash has left: a half-written APK, or the directory of a half-removed one.
     */
    void clearStaging() {
        for (String entry : PackageScanner.list(DATA_APP)) {
            if (entry.equals(STAGING) || (entry.matches(".*-\\d+") && isEmptyDirectory(entry))) {
                mInstaller.rmPackageDir(entry);
            }
        }
    }

    private static boolean isEmptyDirectory(String path) {
        try (Stream<Path> files = Files.list(DevicePaths.resolve(path))) {
            return files.findAny().isEmpty();
        } catch (IOException noDirectory) {
            return false;
        }
    }

    /** Installs what {@link #stage} has written, and returns the package's name. */
    String installPackageLI(int flags, Consumer<String> progress) throws PackageManagerException {
        String code = STAGING;
        try {
            ParsedPackage pkg = mScanner.parse(STAGING + "/base.apk", false);
            ParsedPackage old = mPackages.get(pkg.name());
            checkFlags(pkg, old, flags);
            mPackages.admit(pkg);
            code = moveIntoPlace(pkg);
            if (mDexOptimizer.needsDexOpt(pkg.info)) {
                progress.accept(
                        "Translating classes.dex, which takes about 4 seconds for each 1,000 classes...");
                if (!mDexOptimizer.performDexOpt(pkg.info)) {
                    throw INSTALL_FAILED_DEXOPT.because(
                            "enjarify could not translate it; logcat says why");
                }
            }
            mScanner.createDataDir(pkg);
            commit(pkg, old);
            code = old == null ? "" : PackageScanner.codeOf(old.info);
            if (old != null) mBroadcasts.sendRemoved(old, true, false);
            mBroadcasts.sendAdded(pkg, old != null);
            return pkg.name();
        } catch (IOException e) {
            throw INSTALL_FAILED_INSUFFICIENT_STORAGE.because(e.getMessage());
        } finally {
            if (!code.isEmpty()) mInstaller.rmPackageDir(code); // Whichever has lost.
        }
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
            if (mInstaller.rmPackageDir(PackageScanner.codeOf(pkg.info)) < 0) {
                throw new IOException("installd could not remove " + pkg.info.sourceDir);
            }
            mPackages.remove(name);
            mBroadcasts.sendRemoved(pkg, false, !keepData);
        }
        if (keepData) return;
        if (mInstaller.remove(null, name, 0) < 0) {
            throw new IOException("installd could not remove its data");
        }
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

    /** Copies an APK to the one place for it, which no scan looks at. It needs no install lock. */
    void stage(InputStream apk) throws PackageManagerException {
        clearStaging();
        boolean whole = false;
        try {
            copyToStaging(apk);
            whole = true;
        } catch (IOException e) {
            throw INSTALL_FAILED_INSUFFICIENT_STORAGE.because(e.getMessage());
        } finally {
            if (!whole) mInstaller.rmPackageDir(STAGING);
        }
    }

    private static void copyToStaging(InputStream apk) throws IOException, PackageManagerException {
        Path directory = Files.createDirectory(DevicePaths.resolve(STAGING));
        FileModes.chmod(directory, 0755);
        try (FileChannel out =
                FileChannel.open(
                        directory.resolve("base.apk"),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.WRITE)) {
            if (out.transferFrom(
                            Channels.newChannel(new BufferedInputStream(apk)), 0, MAX_APK_BYTES + 1)
                    > MAX_APK_BYTES) {
                throw INSTALL_FAILED_INVALID_APK.because("it is larger than 2 GiB");
            }
            out.force(true);
        }
        FileModes.chmod(directory.resolve("base.apk"), 0644);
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

    private static String moveIntoPlace(ParsedPackage pkg) throws IOException {
        int number = 1;
        while (Files.exists(DevicePaths.resolve(DATA_APP + "/" + pkg.name() + "-" + number))) {
            number++;
        }
        String directory = DATA_APP + "/" + pkg.name() + "-" + number;
        DurableFiles.rename(DevicePaths.resolve(STAGING), DevicePaths.resolve(directory));
        pkg.info.sourceDir = directory + "/base.apk";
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
