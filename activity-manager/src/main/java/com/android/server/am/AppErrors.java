package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;
import static com.android.server.am.ProcessList.MIN_RESTART_INTERVAL;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.ActivityManager.ProcessErrorStateInfo;
import android.app.ApplicationErrorReport.CrashInfo;
import android.app.IApplicationThread;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.os.Build;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import android.os.SystemClock;
import android.system.ErrnoException;
import android.system.Os;
import android.util.EventLog;
import android.util.Slog;

import com.android.internal.os.IDropBoxManagerService;
import com.android.server.LocalServices;

import bootdroid.Mirrors;
import bootdroid.debug.StackTraces;
import bootdroid.os.Poll;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What follows a crash or an ANR. There are no dialogs: it goes on as if the user had closed the
 * app at once.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/am/AppErrors.java",
        release = "7.0")
final class AppErrors {
    private static final int MIN_CRASH_INTERVAL = 60_000;
    private static final int STACKS_TIMEOUT = 2000;
    private static final int MAX_STACKS_BYTES = 1 << 20;

    /** By {@link ProcessRecord#key}. No broadcast starts these. */
    final Set<String> badProcesses = new TreeSet<>();

    private final ActivityManagerService mService;
    private final Map<String, Long> mProcessCrashTimes = new HashMap<>();
    private final Timeout mHomeRest;
    private long mLastHomeCrash = -2L * MIN_RESTART_INTERVAL;

    AppErrors(ActivityManagerService service) {
        mService = service;
        mHomeRest = new Timeout(service);
    }

    boolean isBadProcessLocked(String processName, int uid) {
        return badProcesses.contains(ProcessRecord.keyOf(processName, uid));
    }

    List<ProcessErrorStateInfo> getProcessesInErrorStateLocked() {
        List<ProcessErrorStateInfo> errors = new ArrayList<>();
        for (ProcessRecord app : mService.mProcessList.all()) {
            if (!app.crashing && !app.notResponding) continue;
            ProcessErrorStateInfo error = new ProcessErrorStateInfo();
            error.condition =
                    app.crashing
                            ? ProcessErrorStateInfo.CRASHED
                            : ProcessErrorStateInfo.NOT_RESPONDING;
            error.processName = app.processName;
            error.pid = app.pid;
            error.uid = app.info.uid;
            errors.add(error);
        }
        return errors;
    }

    /** Whether Home is crashing so fast that its next start must wait. */
    boolean isHomeRestingLocked() {
        return mHomeRest.isPending();
    }

    /** The user has asked for the app, so it gets a fresh chance. */
    void forgiveLocked(String processName, int uid) {
        mProcessCrashTimes.remove(ProcessRecord.keyOf(processName, uid));
        if (badProcesses.remove(ProcessRecord.keyOf(processName, uid))) {
            EventLog.writeEvent(EventLogTags.AM_PROC_GOOD, USER, uid, processName);
        }
    }

    /** The process kills itself when this returns, and is cleaned up as after any death. */
    void handleApplicationCrash(int pid, CrashInfo crash) {
        ProcessRecord app = mService.mPidsSelfLocked.get(pid);
        EventLog.writeEvent(
                EventLogTags.AM_CRASH,
                pid,
                USER,
                app == null ? "unknown" : nameOf(app),
                app == null ? -1 : app.info.flags,
                crash.exceptionClassName,
                crash.exceptionMessage,
                crash.throwFileName,
                crash.throwLineNumber);
        if (app == null) return;
        addErrorToDropBox("crash", app, String.valueOf(crash.stackTrace));
        synchronized (mService) {
            if (pid != Process.myPid() && mService.mProcessList.contains(app)) {
                handleAppCrashLocked(app, crash);
            }
        }
    }

    private void handleAppCrashLocked(ProcessRecord app, CrashInfo crash) {
        app.crashing = true;
        if (mService.mInstrumentation.isIn(app)) {
            String what = crash.exceptionClassName + ": " + crash.exceptionMessage;
            mService.mInstrumentation.failLocked(app, crash.exceptionClassName, what);
            return;
        }
        mService.mServices.noteCrashLocked(app);
        ActivityRecord home = mService.mStackSupervisor.mHomeStack.topRunningActivityLocked();
        if (home != null && home.app == app) noteHomeCrashLocked(app);
        mService.mStackSupervisor.finishTopRunningActivityLocked(
                app, "it has crashed: " + crash.exceptionClassName + ": " + crash.exceptionMessage);

        long now = mService.mInjector.uptimeMillis();
        Long before = mProcessCrashTimes.put(app.key(), now);
        if (before == null || now - before >= MIN_CRASH_INTERVAL || app.persistent) return;
        Slog.w(TAG, "Process " + app.processName + " has crashed too many times: killing!");
        EventLog.writeEvent(EventLogTags.AM_PROC_BAD, USER, app.info.uid, app.processName);
        badProcesses.add(app.key());
        mProcessCrashTimes.remove(app.key());
        mService.mStackSupervisor.removeActivitiesLocked(r -> r.app == app, "crashed");
        mService.mProcessList.removeProcessLocked(app, false, "crash");
        mService.mStackSupervisor.resumeTopActivitiesLocked();
    }

    /** A Home that the user has installed is asked for again, so that a broken one can be left. */
    private void noteHomeCrashLocked(ProcessRecord home) {
        if ((home.info.flags & ApplicationInfo.FLAG_SYSTEM) == 0) {
            IPackageManager packages = mService.mInjector.packageManager();
            ActivityManagerService.asSystem(
                    () -> packages.clearPackagePreferredActivities(home.info.packageName));
        }
        long now = mService.mInjector.uptimeMillis();
        if (now - mLastHomeCrash < 2 * MIN_RESTART_INTERVAL) {
            mHomeRest.delay(
                    MIN_RESTART_INTERVAL, mService.mStackSupervisor::resumeTopActivitiesLocked);
        }
        mLastHomeCrash = now;
    }

    /** Collecting stacks waits for the app, so it has a thread of its own, and no lock. */
    void appNotRespondingLocked(ProcessRecord app, String reason) {
        if (app.notResponding || app.crashing || !mService.mProcessList.contains(app)) return;
        app.notResponding = true;
        EventLog.writeEvent(
                EventLogTags.AM_ANR, USER, app.pid, app.processName, app.info.flags, reason);
        IApplicationThread thread = app.thread;
        new Thread(() -> reportAnr(app, thread, reason), "AnrReporter").start();
    }

    private void reportAnr(ProcessRecord app, @Nullable IApplicationThread thread, String reason) {
        String traces = (thread == null ? "" : stacksOf(thread)) + StackTraces.ofThisProcess();
        StackTraces.save(traces);
        addErrorToDropBox("anr", app, "Subject: " + reason + "\n" + traces);
        Slog.e(TAG, "ANR in " + app.processName + "\nPID: " + app.pid + "\nReason: " + reason);
        // system_server itself is for the watchdog.
        if (app.pid != Process.myPid()) mService.mUiHandler.post(() -> killAppAtUsersRequest(app));
    }

    /** What the button of Android's dialog does. */
    private void killAppAtUsersRequest(ProcessRecord app) {
        synchronized (mService) {
            mService.mServices.noteCrashLocked(app);
            mService.mStackSupervisor.finishTopRunningActivityLocked(app, "it does not respond");
            mService.mProcessList.killLocked(app, "anr");
        }
    }

    private static String stacksOf(IApplicationThread thread) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        long deadline = SystemClock.uptimeMillis() + STACKS_TIMEOUT;
        try {
            ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
            try (ParcelFileDescriptor in = pipe[0]) {
                try (ParcelFileDescriptor out = pipe[1]) {
                    thread.dumpStacks(out);
                }
                byte[] bytes = new byte[8192];
                for (int count = 1;
                        count > 0 && text.size() < MAX_STACKS_BYTES;
                        text.write(bytes, 0, count)) {
                    int left = (int) Math.max(0, deadline - SystemClock.uptimeMillis());
                    if (Poll.readable(List.of(in.getFileDescriptor()), left).isEmpty()) {
                        throw new IOException("it has not sent them in time");
                    }
                    count = Os.read(in.getFileDescriptor(), bytes, 0, bytes.length);
                }
            }
        } catch (IOException | RemoteException | ErrnoException e) {
            Slog.w(TAG, "Cannot get an app's stacks: " + e.getMessage());
        }
        return text.toString(UTF_8);
    }

    private static void addErrorToDropBox(String event, ProcessRecord app, String details) {
        String kind =
                app.pid == Process.myPid()
                        ? "system_server"
                        : (app.info.flags & ApplicationInfo.FLAG_SYSTEM) != 0
                                ? "system_app"
                                : "data_app";
        IDropBoxManagerService dropBox = LocalServices.getService(IDropBoxManagerService.class);
        if (dropBox != null) {
            dropBox.add(
                    kind + "_" + event,
                    "Process: "
                            + nameOf(app)
                            + "\nPackage: "
                            + app.info.packageName
                            + "\nBuild: "
                            + Build.ID
                            + "\n\n"
                            + details);
        }
    }

    private static String nameOf(ProcessRecord app) {
        return app.pid == Process.myPid() ? "system_server" : app.processName;
    }
}
