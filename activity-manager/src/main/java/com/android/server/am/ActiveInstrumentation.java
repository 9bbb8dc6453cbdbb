package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.IInstrumentationWatcher;
import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.os.Bundle;
import android.os.RemoteException;
import android.util.Slog;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.Map;

/** The tests that are running inside apps. Each begins and ends with a force-stop of its target. */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/ActiveInstrumentation.java",
        release = "8.0")
final class ActiveInstrumentation {
    /** What a new process is told. All is null for one that has no test. */
    record Run(
            @Nullable ComponentName name,
            @Nullable Bundle arguments,
            @Nullable IInstrumentationWatcher watcher) {}

    private static final Run NONE = new Run(null, null, null);

    private final ActivityManagerService mService;
    private final Map<ProcessRecord, Run> mRuns = new HashMap<>();

    ActiveInstrumentation(ActivityManagerService service) {
        mService = service;
    }

    boolean isIn(ProcessRecord app) {
        return mRuns.containsKey(app);
    }

    Run runOf(ProcessRecord app) {
        return mRuns.getOrDefault(app, NONE);
    }

    /** Returns false if there is no such instrumentation. */
    boolean startLocked(Run run) {
        IPackageManager packages = mService.mInjector.packageManager();
        InstrumentationInfo test = null;
        for (InstrumentationInfo each : packages.queryInstrumentation()) {
            if (new ComponentName(each.packageName, each.name).equals(run.name())) test = each;
        }
        if (test == null) return false;
        PackageInfo target = packages.getPackageInfo(test.targetPackage);
        if (target == null) {
            throw new IllegalArgumentException(
                    "Unable to find instrumentation target package: " + test.targetPackage);
        }
        // The test will run with all of the app's rights.
        if (packages.checkSignatures(test.targetPackage, test.packageName) < 0) {
            throw new SecurityException(
                    "Permission Denial: starting instrumentation "
                            + run.name()
                            + " not allowed because package "
                            + test.packageName
                            + " does not have a signature matching the target "
                            + test.targetPackage);
        }
        ApplicationInfo info = target.applicationInfo;
        if ((info.flags & ApplicationInfo.FLAG_PERSISTENT) != 0
                || info.processName.equals("system")) {
            throw new IllegalArgumentException(
                    info.packageName + " is never stopped, so it cannot be instrumented here");
        }
        mService.forceStopPackageLocked(info.packageName, "start instr");
        ProcessRecord app =
                requireNonNull(
                        mService.startProcessLocked(
                                info.processName,
                                info,
                                "added application",
                                requireNonNull(run.name())));
        mRuns.put(app, run);
        return true;
    }

    void finishLocked(@Nullable ProcessRecord app, int resultCode, @Nullable Bundle results) {
        if (app != null && report(app, resultCode, results)) {
            mService.forceStopPackageLocked(app.info.packageName, "finished inst");
        }
    }

    void failLocked(ProcessRecord app, @Nullable String shortMsg, String longMsg) {
        Bundle info = new Bundle();
        info.putString("shortMsg", shortMsg);
        info.putString("longMsg", longMsg);
        finishLocked(app, Activity.RESULT_CANCELED, info);
    }

    void handleAppDiedLocked(ProcessRecord app) {
        if (!isIn(app)) return;
        Slog.w(
                TAG,
                "Crash of app "
                        + app.processName
                        + " running instrumentation "
                        + runOf(app).name());
        Bundle info = new Bundle();
        info.putString("shortMsg", "Process crashed.");
        report(app, Activity.RESULT_CANCELED, info);
    }

    private boolean report(ProcessRecord app, int resultCode, @Nullable Bundle results) {
        Run run = mRuns.remove(app);
        if (run == null) return false;
        try {
            IInstrumentationWatcher watcher = run.watcher();
            if (watcher != null) {
                watcher.instrumentationFinished(requireNonNull(run.name()), resultCode, results);
            }
        } catch (RemoteException e) {
            // Whoever was waiting has gone.
        }
        return true;
    }
}
