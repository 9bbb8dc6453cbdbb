package com.android.server.pm;

import android.content.pm.ApplicationInfo;
import android.util.Slog;

import com.android.installd.Dexopt;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * Has installd translate a package's dex into JVM classes, where Android compiles it to machine
 * code. An install does so at once. What a scan finds is done after the boot, or when the app first
 * starts.
 */
final class PackageDexOptimizer {
    private final Installer mInstaller;

    PackageDexOptimizer(Installer installer) {
        mInstaller = installer;
    }

    /** False too if there is nothing to translate with. */
    boolean needsDexOpt(ApplicationInfo app) {
        return app.hasDex && Dexopt.translator() != null && !Dexopt.isCurrent(app.sourceDir);
    }

    @Nullable String obstacle(ApplicationInfo app) {
        if (!app.hasDex || Dexopt.translator() != null || Dexopt.isCurrent(app.sourceDir)) {
            return null;
        }
        return app.packageName
                + " holds dex code. Install enjarify (on Debian: apt install enjarify), and boot again";
    }

    synchronized boolean performDexOpt(ApplicationInfo app) {
        if (!needsDexOpt(app)) return obstacle(app) == null;
        Slog.i(
                "PackageManager.DexOptimizer",
                "Running dexopt on: " + app.sourceDir + " pkg=" + app.packageName);
        return mInstaller.dexopt(app.sourceDir, app.uid, app.packageName) == 0;
    }

    void performInBackground(List<ParsedPackage> packages) {
        List<ParsedPackage> work = packages.stream().filter(pkg -> needsDexOpt(pkg.info)).toList();
        if (!work.isEmpty()) {
            new Thread(() -> work.forEach(pkg -> performDexOpt(pkg.info)), "BackgroundDexOpt")
                    .start();
        }
    }
}
