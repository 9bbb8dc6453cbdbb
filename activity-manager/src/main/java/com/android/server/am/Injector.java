package com.android.server.am;

import android.app.ActivityThread;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.SystemClock;
import android.os.SystemProperties;

import bootdroid.Mirrors;
import bootdroid.os.ProcessStat;

/**
 * What the activity manager needs of time and of processes. A test overrides it, and so need not
 * wait a timeout out.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/ActivityManagerService.java",
        release = "8.0")
class Injector {
    private static final int EVERYBODY_GID = 9997;

    private final Handler mHandler;

    Injector(Looper looper) {
        mHandler = new Handler(looper);
    }

    Looper looper() {
        return mHandler.getLooper();
    }

    long uptimeMillis() {
        return SystemClock.uptimeMillis();
    }

    void postDelayed(Runnable task, long millis) {
        mHandler.postDelayed(task, millis);
    }

    void removeCallbacks(Runnable task) {
        mHandler.removeCallbacks(task);
    }

    IPackageManager packageManager() {
        return ActivityThread.getPackageManager();
    }

    Process.ProcessStartResult startProcess(ProcessRecord app, int[] permissionGids) {
        ApplicationInfo info = app.info;
        int[] gids = new int[2 + permissionGids.length];
        gids[0] =
                info.uid < Process.FIRST_APPLICATION_UID
                        ? info.uid
                        : Process.FIRST_SHARED_APPLICATION_GID
                                + info.uid
                                - Process.FIRST_APPLICATION_UID;
        gids[1] = EVERYBODY_GID;
        System.arraycopy(permissionGids, 0, gids, 2, permissionGids.length);
        return Process.start(
                "android.app.ActivityThread",
                app.processName,
                info.uid,
                info.uid,
                gids,
                0,
                0,
                info.targetSdkVersion,
                "default",
                SystemProperties.get("ro.product.cpu.abi"),
                null,
                info.dataDir,
                null);
    }

    boolean isAlive(int pid) {
        ProcessStat stat = ProcessStat.of(pid);
        return stat != null && !stat.hasEnded();
    }

    void killProcess(int pid) {
        if (pid > 0 && pid != Process.myPid()) Process.killProcessQuiet(pid);
    }
}
