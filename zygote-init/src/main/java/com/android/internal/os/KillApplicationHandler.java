package com.android.internal.os;

import android.app.ActivityManagerNative;
import android.app.ApplicationErrorReport;
import android.app.IActivityManager;
import android.os.Process;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.ProcessStat;

import java.util.Objects;

/**
 * What an uncaught exception does on Android, on whichever thread: it is logged, reported to the
 * activity manager, and ends the whole process. In 6.0.1 this is {@code
 * RuntimeInit.UncaughtHandler}.
 */
@Mirrors(
        value = "frameworks/base/core/java/com/android/internal/os/RuntimeInit.java",
        release = "8.0")
final class KillApplicationHandler implements Thread.UncaughtExceptionHandler {
    private static final String TAG = "AndroidRuntime";

    /** Synchronized, so that a second crash cannot end the process before the first is reported. */
    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        try {
            String name = Objects.requireNonNull(ProcessStat.of(Process.myPid())).name();
            String headline =
                    name.equals("system_server")
                            ? "*** FATAL EXCEPTION IN SYSTEM PROCESS: " + thread.getName()
                            : "FATAL EXCEPTION: "
                                    + thread.getName()
                                    + "\nProcess: "
                                    + name
                                    + ", PID: "
                                    + Process.myPid();
            String report = headline + "\n" + Log.getStackTraceString(failure);
            Log.println_native(Log.LOG_ID_CRASH, Log.ERROR, TAG, report);
            if (!(System.err instanceof AndroidPrintStream)) System.err.print(report);

            IActivityManager manager = ActivityManagerNative.getDefault();
            manager.handleApplicationCrash(new ApplicationErrorReport.CrashInfo(failure));
        } catch (RuntimeException e) {
            Log.e(TAG, "Error reporting crash: " + e);
        } finally {
            Process.killProcess(Process.myPid());
            Runtime.getRuntime().halt(10);
        }
    }
}
