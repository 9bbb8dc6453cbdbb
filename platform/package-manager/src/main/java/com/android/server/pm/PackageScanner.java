package com.android.server.pm;

import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_DUPLICATE_PACKAGE;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INSUFFICIENT_STORAGE;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_FAILED_INTERNAL_ERROR;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_PARSE_FAILED_NOT_APK;
import static com.android.server.pm.PackageManagerException.Failure.INSTALL_PARSE_FAILED_UNEXPECTED_EXCEPTION;
import static com.android.server.pm.PackageManagerService.TAG;

import android.content.pm.ApplicationInfo;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Isolation;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;

/**
 * Turns APKs into packages. A bad one is skipped with a warning, and never deleted. A method whose
 * name ends in LI needs the install lock.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/pm/ScanPackageUtils.java",
        release = "13")
final class PackageScanner {
    static final String DATA_APP = "/data/app";

    /** Why each APK that was skipped was. */
    final Map<String, String> problems = new ConcurrentSkipListMap<>();

    private final Packages mPackages;
    private final Installer mInstaller;

    PackageScanner(Packages packages, Installer installer) {
        mPackages = packages;
        mInstaller = installer;
    }

    /** The APKs in a directory and one level below, but for those that are still being written. */
    static List<String> listApks(String directory) {
        List<String> apks = new ArrayList<>();
        for (String entry : list(directory)) {
            List<String> inside = entry.endsWith(".tmp") ? List.of() : list(entry);
            for (String file : inside.isEmpty() ? List.of(entry) : inside) {
                if (file.toLowerCase(Locale.ROOT).endsWith(".apk")) apks.add(file);
            }
        }
        return apks;
    }

    static List<String> list(String directory) {
        List<String> paths = new ArrayList<>();
        try {
            for (String name :
                    Objects.requireNonNullElse(
                            DevicePaths.resolve(directory).toFile().list(), new String[0])) {
                if (!name.startsWith(".")) paths.add(directory + "/" + name);
            }
        } catch (IOException | InvalidPathException e) {
            Slog.w(TAG, "Cannot list " + directory + ": " + e.getMessage());
        }
        Collections.sort(paths);
        return paths;
    }

    /** The directory that an install has made for this APK, or else the APK itself. */
    static String codeOf(ApplicationInfo app) {
        return app.sourceDir.matches(
                        Pattern.quote(DATA_APP + "/" + app.packageName) + "-\\d+/base\\.apk")
                ? app.sourceDir.replaceFirst("/base\\.apk$", "")
                : app.sourceDir;
    }

    /**
     * Of two APKs for one package, the one in the settings wins. The other is left from an install
     * that was cut short.
     */
    void scanDirLI(String directory, boolean system) {
        Set<String> known = new HashSet<>();
        for (PackageSetting setting : mPackages.settings.packages.values()) {
            known.add(setting.codePath);
        }
        List<String> apks = listApks(directory);
        apks.sort(Comparator.comparing(apk -> !known.contains(apk)));
        for (String apk : apks) scanPackageLI(apk, system);
    }

    /** Returns null if the APK is skipped. */
    @Nullable ParsedPackage scanPackageLI(String apk, boolean system) {
        try {
            ParsedPackage pkg = parse(apk, system);
            ParsedPackage other = mPackages.get(pkg.name());
            if (other != null && !other.info.sourceDir.equals(apk)) {
                if (!codeOf(pkg.info).equals(apk)) mInstaller.rmPackageDir(codeOf(pkg.info));
                throw INSTALL_FAILED_DUPLICATE_PACKAGE.because(
                        "Application package " + pkg.name() + " already installed");
            }
            mPackages.admit(pkg);
            createDataDir(pkg);
            synchronized (mPackages) {
                mPackages.settings.put(pkg);
                mPackages.add(pkg);
            }
            problems.remove(apk);
            return pkg;
        } catch (PackageManagerException e) {
            String problem =
                    "Failed to parse " + apk + ": " + e.getMessage() + " [" + e.error + "]";
            if (!problem.equals(problems.put(apk, problem))) Slog.w(TAG, problem);
            return null;
        }
    }

    ParsedPackage parse(String apk, boolean system) throws PackageManagerException {
        try {
            FileStamp stamp = FileStamp.of(apk);
            Path file = DevicePaths.resolve(apk);
            if (!Files.isRegularFile(file)) {
                throw INSTALL_PARSE_FAILED_NOT_APK.because("not a file");
            }
            ParsedPackage pkg = PackageParser.parseApk(file);
            pkg.stamp = stamp;
            pkg.info.sourceDir = apk;
            pkg.info.publicSourceDir = apk;
            pkg.info.dataDir = "/data/data/" + pkg.name();
            pkg.info.flags =
                    system
                            ? pkg.info.flags | ApplicationInfo.FLAG_SYSTEM
                            : pkg.info.flags & ~ApplicationInfo.FLAG_PERSISTENT;
            pkg.signer = system ? Signers.PLATFORM : signerOf(pkg, file);
            return pkg;
        } catch (IOException | RuntimeException e) {
            throw INSTALL_PARSE_FAILED_UNEXPECTED_EXCEPTION.because(e.toString());
        }
    }

    /** Checking a signature reads the whole APK, so it is done once. */
    private String signerOf(ParsedPackage pkg, Path file) throws PackageManagerException {
        PackageSetting known;
        synchronized (mPackages) {
            known = mPackages.settings.packages.get(pkg.name());
        }
        if (known == null || !known.isOf(pkg)) return Signers.of(file);
        if (!known.signer.equals(Signers.UNCHECKED)) return known.signer;
        try {
            return Signers.of(file);
        } catch (PackageManagerException e) {
            Slog.w(TAG, pkg.name() + " stays installed as unsigned, since " + e.getMessage());
            return Signers.NONE;
        }
    }

    void createDataDir(ParsedPackage pkg) throws PackageManagerException {
        // As in 6.0.1, one that exists is left alone. Real owners are lost at each shutdown.
        if (!Isolation.isOn() && isDirectory(pkg.info.dataDir)) return;
        int status = mInstaller.install(null, pkg.name(), pkg.info.uid, pkg.info.uid, "default");
        if (status == 0) return;
        String reason = Installer.explain(status, "make " + pkg.info.dataDir);
        throw status == InstalldClient.NO_ANSWER
                ? INSTALL_FAILED_INTERNAL_ERROR.because(reason)
                : INSTALL_FAILED_INSUFFICIENT_STORAGE.because(reason);
    }

    private static boolean isDirectory(String path) {
        try {
            return Files.isDirectory(DevicePaths.resolve(path));
        } catch (IOException e) {
            return false; // installd fails in the same way, and logs why.
        }
    }
}
