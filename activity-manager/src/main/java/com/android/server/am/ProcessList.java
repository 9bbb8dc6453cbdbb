package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager.RunningAppProcessInfo;
import android.content.pm.PackageInfo;
import android.os.Process;
import android.util.EventLog;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The scale of oom_adj: the higher, the sooner killed. As from Android 10, it also keeps the
 * processes, from the least recently used to the most, and does the killing.
 */
final class ProcessList {
    static final int NATIVE_ADJ = -17;
    static final int SYSTEM_ADJ = -16;
    static final int PERSISTENT_PROC_ADJ = -12;
    static final int FOREGROUND_APP_ADJ = 0;
    static final int VISIBLE_APP_ADJ = 1;
    static final int PERCEPTIBLE_APP_ADJ = 2;
    static final int SERVICE_ADJ = 5;
    static final int HOME_APP_ADJ = 6;
    static final int PREVIOUS_APP_ADJ = 7;
    static final int CACHED_APP_MIN_ADJ = 9;
    static final int CACHED_APP_MAX_ADJ = 15;
    static final int UNKNOWN_ADJ = 16;

    static final int MAX_CACHED_APPS = 32;

    /** Keeps a Home or a persistent app that cannot run from taking all of the host's processor. */
    static final int MIN_RESTART_INTERVAL = 1000;

    private static final int START_CHECK_INTERVAL = 200;
    private static final int EVERYBODY_GID = 9997;

    private final ActivityManagerService mService;
    private final Map<String, ProcessRecord> mLru = new LinkedHashMap<>();

    ProcessList(ActivityManagerService service) {
        mService = service;
    }

    @Nullable ProcessRecord get(String processName, int uid) {
        return mLru.get(ProcessRecord.keyOf(processName, uid));
    }

    /** Takes a name or a pid. */
    ProcessRecord find(String process) {
        for (ProcessRecord app : all()) {
            if (process.equals(app.processName) || process.equals(Integer.toString(app.pid))) {
                return app;
            }
        }
        throw new IllegalArgumentException("Unknown process: " + process);
    }

    /** A copy, the most recently used first. */
    List<ProcessRecord> all() {
        List<ProcessRecord> all = new ArrayList<>(mLru.values());
        Collections.reverse(all);
        return all;
    }

    void add(ProcessRecord app) {
        mLru.put(app.key(), app);
    }

    void markUsed(ProcessRecord app) {
        if (remove(app)) add(app);
    }

    boolean contains(ProcessRecord app) {
        return mLru.get(app.key()) == app;
    }

    boolean remove(ProcessRecord app) {
        return mLru.remove(app.key(), app);
    }

    /** The app's shared gid, its user's, and then those that its permissions bring. */
    int[] computeGidsForProcess(ProcessRecord app) {
        PackageInfo pkg = mService.mInjector.packageManager().getPackageInfo(app.info.packageName);
        int[] permissionGids = requireNonNull(pkg, "it is not installed").gids;
        int appIndex = app.info.uid - Process.FIRST_APPLICATION_UID;
        int[] gids = new int[2 + permissionGids.length];
        gids[0] = appIndex < 0 ? app.info.uid : Process.FIRST_SHARED_APPLICATION_GID + appIndex;
        gids[1] = EVERYBODY_GID;
        System.arraycopy(permissionGids, 0, gids, 2, permissionGids.length);
        return gids;
    }

    /** Until it attaches, no death notice comes for a process. Android sits out the timeout. */
    void watchUntilAttachedLocked(ProcessRecord app) {
        app.startCheck.delay(
                START_CHECK_INTERVAL,
                () -> {
                    if (mService.mInjector.isAlive(app.pid)) {
                        watchUntilAttachedLocked(app);
                    } else {
                        mService.appDiedLocked(app);
                    }
                });
    }

    /** For a persistent process that has died. */
    void scheduleRestartLocked(ProcessRecord app) {
        long rest = app.startTime + MIN_RESTART_INTERVAL - mService.mInjector.uptimeMillis();
        new Timeout(mService)
                .delay(Math.max(0, rest), () -> mService.addAppLocked(app.info, "restart"));
    }

    /** Kills, and cleans up at once. The caller then resumes the top activity. */
    void removeProcessLocked(ProcessRecord app, boolean allowRestart, String reason) {
        if (!contains(app) || app.processName.equals("system")) return;
        Slog.i(TAG, "Killing " + app.toShortString() + " (adj " + app.curAdj + "): " + reason);
        EventLog.writeEvent(
                EventLogTags.AM_KILL, USER, app.pid, app.processName, app.curAdj, reason);
        app.killedByAm = true;
        mService.mInjector.killProcess(app.pid);
        mService.handleAppDiedLocked(app, allowRestart);
    }

    void killLocked(ProcessRecord app, String reason) {
        removeProcessLocked(app, true, reason);
        mService.mStackSupervisor.resumeTopActivitiesLocked();
    }

    /** Ranks the processes first, so that {@code unwanted} can go by their oom_adj. */
    void killIfLocked(Predicate<ProcessRecord> unwanted, String reason) {
        mService.mOomAdjuster.updateOomAdjLocked();
        for (ProcessRecord app : all()) {
            if (unwanted.test(app)) killLocked(app, reason);
        }
    }

    /** As on Android, a persistent process stays. */
    void killPackageProcessesLocked(String packageName) {
        for (ProcessRecord app : all()) {
            if (app.packages.contains(packageName) && !app.persistent) {
                removeProcessLocked(app, false, "stop " + packageName);
            }
        }
    }

    List<RunningAppProcessInfo> getRunningAppProcessesLocked(int callingUid) {
        List<RunningAppProcessInfo> running = new ArrayList<>();
        mService.mOomAdjuster.updateOomAdjLocked();
        for (ProcessRecord app : all()) {
            boolean visible =
                    callingUid < Process.FIRST_APPLICATION_UID || callingUid == app.info.uid;
            if (app.thread == null || !visible) continue;
            running.add(app.describe());
        }
        return running;
    }
}
