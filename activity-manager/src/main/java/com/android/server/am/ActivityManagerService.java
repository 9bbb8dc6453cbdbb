package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.app.ApplicationErrorReport.CrashInfo;
import android.app.IApplicationThread;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.util.EventLog;
import android.util.Slog;
import android.view.WindowManagerInternal;

import com.android.server.SystemService;
import com.android.server.SystemServiceManager;

import bootdroid.Differs;
import bootdroid.os.ProcessStat;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The service {@code activity}: starts app processes, tells each what to run, and so ends the boot.
 *
 * <p>Calls come on Binder threads, and timeouts on the thread {@code ActivityManager}. This
 * object's lock guards all state in the package, and a method whose name ends in {@code Locked}
 * needs it.
 */
public final class ActivityManagerService extends ActivityManagerNative {
    static final String TAG = "ActivityManager";

    private static final int PROC_START_TIMEOUT_MSG = 20;
    private static final int FINISH_BOOTING_MSG = 45;
    private static final int PROC_START_TIMEOUT = 10_000;
    private static final int PROC_START_TIMEOUT_WITH_WRAPPER = 1_200_000;
    private static final int START_WAIT_LIMIT = 30_000;
    private static final int EVERYBODY_GID = 9997;

    /** True from {@link #systemReady} until the first activity is idle. */
    boolean booting;

    private final Map<String, ProcessRecord> mProcessNames = new LinkedHashMap<>();
    private final Handler mHandler;
    private final ActivityStackSupervisor mStackSupervisor;
    private final BroadcastQueue mBroadcastQueue;
    private @Nullable SystemServiceManager mSystemServiceManager;
    private @Nullable WindowManagerInternal mWindowManager;
    private @Nullable IPackageManager mPackageManager;
    private boolean mSystemReady;
    private boolean mBootAnimationComplete;

    /** Lets {@link SystemServiceManager} start a service that must extend Binder. */
    public static final class Lifecycle extends SystemService {
        private final ActivityManagerService mService = new ActivityManagerService();

        public Lifecycle(Context context) {
            super(context);
        }

        /** Publishing waits for {@link #setSystemProcess}, when the package manager exists. */
        @Override
        public void onStart() {}

        public ActivityManagerService getService() {
            return mService;
        }
    }

    ActivityManagerService() {
        HandlerThread thread = new HandlerThread(TAG);
        thread.start();
        mHandler = new MainHandler(thread.getLooper());
        mStackSupervisor = new ActivityStackSupervisor(this, thread.getLooper());
        mBroadcastQueue = new BroadcastQueue(this, thread.getLooper());
    }

    public synchronized void setSystemServiceManager(SystemServiceManager mgr) {
        mSystemServiceManager = mgr;
    }

    @Differs("takes the interface that breaks the cycle between the two services")
    public synchronized void setWindowManager(WindowManagerInternal wm) {
        mWindowManager = wm;
    }

    public synchronized void setSystemProcess() {
        mPackageManager = ActivityThread.getPackageManager();
        ServiceManager.addService(Context.ACTIVITY_SERVICE, this);
    }

    /**
     * Runs {@code goingCallback}, in which the other services get ready for apps, and starts Home.
     */
    public void systemReady(Runnable goingCallback) {
        Slog.i(TAG, "System now ready");
        EventLog.writeEvent(EventLogTags.BOOT_PROGRESS_AMS_READY, SystemClock.uptimeMillis());
        goingCallback.run();
        synchronized (this) {
            mSystemReady = true;
            booting = true;
            startHomeActivityLocked();
        }
    }

    /** Home is whichever activity answers this intent. The system knows no name for it. */
    void startHomeActivityLocked() {
        Intent intent = getHomeIntent();
        ActivityInfo home = resolveActivityInfo(intent, 0);
        if (home == null) {
            // A device says nothing, and shows its boot animation for ever.
            Slog.wtf(TAG, "No Home app: no package has an activity for " + intent);
            return;
        }
        mStackSupervisor.startHomeActivity(intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK), home);
    }

    private static Intent getHomeIntent() {
        return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME);
    }

    private @Nullable ActivityInfo resolveActivityInfo(Intent intent, int flags) {
        try {
            List<ResolveInfo> matches =
                    requireNonNull(mPackageManager).queryIntentActivities(intent, flags);
            return matches.isEmpty() ? null : matches.get(0).activityInfo;
        } catch (RemoteException e) {
            throw new IllegalStateException("the package manager is in this process", e);
        }
    }

    @Override
    public int startActivity(Intent intent) {
        return startActivity(intent, new CompletableFuture<>());
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) {
        CompletableFuture<WaitResult> shown = new CompletableFuture<>();
        WaitResult unshown = new WaitResult(startActivity(intent, shown));
        if (unshown.result < 0) return unshown;
        unshown.timeout = true; // Another activity may get in front before this one is launched.
        return shown.completeOnTimeout(unshown, START_WAIT_LIMIT, TimeUnit.MILLISECONDS).join();
    }

    private synchronized int startActivity(Intent intent, CompletableFuture<WaitResult> shown) {
        if (!mSystemReady) throw new IllegalStateException("the system is still booting");
        ActivityInfo info = resolveActivityInfo(intent, PackageManager.MATCH_DEFAULT_ONLY);
        if (info != null) {
            return mStackSupervisor.startActivityLocked(intent, info, getCallingUid(), shown);
        }
        return intent.getComponent() != null
                ? ActivityManager.START_CLASS_NOT_FOUND
                : ActivityManager.START_INTENT_NOT_RESOLVED;
    }

    /** Returns the app's process, after asking zygote for one if it has none. */
    ProcessRecord startProcessLocked(
            ApplicationInfo info, String hostingType, ComponentName hostingName) {
        ProcessRecord app = mProcessNames.get(info.packageName);
        if (app != null) return app;
        app = new ProcessRecord(info);
        mProcessNames.put(info.packageName, app);
        int timeout = PROC_START_TIMEOUT;
        try {
            int sharedGid =
                    Process.FIRST_SHARED_APPLICATION_GID + info.uid - Process.FIRST_APPLICATION_UID;
            Process.ProcessStartResult started =
                    Process.start(
                            "android.app.ActivityThread",
                            info.packageName,
                            info.uid,
                            info.uid,
                            new int[] {sharedGid, EVERYBODY_GID},
                            0,
                            0,
                            info.targetSdkVersion,
                            "default",
                            SystemProperties.get("ro.product.cpu.abi"),
                            null,
                            info.dataDir,
                            null);
            app.pid = started.pid;
            if (started.usingWrapper) timeout = PROC_START_TIMEOUT_WITH_WRAPPER;
            String name = hostingName.flattenToShortString();
            EventLog.writeEvent(
                    EventLogTags.AM_PROC_START,
                    USER,
                    app.pid,
                    info.uid,
                    info.packageName,
                    hostingType,
                    name);
            Slog.i(TAG, "Start proc " + app + " for " + hostingType + " " + name);
        } catch (RuntimeException e) {
            Slog.wtf(TAG, "Failure starting process " + info.packageName + ": " + e.getMessage());
        }
        mHandler.sendMessageDelayed(mHandler.obtainMessage(PROC_START_TIMEOUT_MSG, app), timeout);
        return app;
    }

    @Override
    public synchronized void attachApplication(IApplicationThread thread) {
        attachApplicationLocked(thread, getCallingPid());
    }

    /** The pid, which the caller cannot choose, is all that ties a new process to its record. */
    private void attachApplicationLocked(IApplicationThread thread, int pid) {
        ProcessRecord app = processOfLocked(pid);
        if (app == null || app.thread != null) {
            Slog.w(TAG, "No pending application record for pid " + pid + "; dropping process");
            Process.killProcessQuiet(pid);
            return;
        }
        try {
            thread.asBinder().linkToDeath(() -> appDied(app), 0);
        } catch (RemoteException e) {
            appDied(app);
            return;
        }
        EventLog.writeEvent(EventLogTags.AM_PROC_BOUND, USER, pid, app.info.packageName);
        mHandler.removeMessages(PROC_START_TIMEOUT_MSG, app);
        app.thread = thread;
        app.send(attached -> attached.bindApplication(app.info));
        mStackSupervisor.attachApplicationLocked(app);
        mBroadcastQueue.sendPendingBroadcastsLocked(app);
    }

    private synchronized void appDied(ProcessRecord app) {
        if (!mProcessNames.remove(app.info.packageName, app)) return;
        app.kill(); // It may only have stopped answering.
        Slog.i(TAG, "Process " + app.info.packageName + " (pid " + app.pid + ") has died");
        EventLog.writeEvent(EventLogTags.AM_PROC_DIED, USER, app.pid, app.info.packageName);
        mBroadcastQueue.finishReceiverLocked(app);
        mStackSupervisor.handleAppDiedLocked(app);
    }

    @Override
    public synchronized void activityIdle(IBinder token) {
        mStackSupervisor.activityIdleInternalLocked(token, false);
    }

    @Override
    public synchronized void activityPaused(IBinder token) {
        mStackSupervisor.activityPausedLocked(token, false);
    }

    @Override
    public synchronized void finishReceiver() {
        ProcessRecord app = processOfLocked(getCallingPid());
        if (app != null) mBroadcastQueue.finishReceiverLocked(app);
    }

    /** Only notes it. The process then kills itself, and is cleaned up as after any death. */
    @Override
    public void handleApplicationCrash(CrashInfo crash) {
        ProcessStat process = ProcessStat.of(getCallingPid());
        EventLog.writeEvent(
                EventLogTags.AM_CRASH,
                getCallingPid(),
                USER,
                process == null ? "unknown" : process.name(),
                0,
                crash.exceptionClassName,
                crash.exceptionMessage,
                crash.throwFileName,
                crash.throwLineNumber);
    }

    void postFinishBooting() {
        mHandler.sendEmptyMessage(FINISH_BOOTING_MSG);
    }

    private void enableScreenAfterBoot() {
        EventLog.writeEvent(EventLogTags.BOOT_PROGRESS_ENABLE_SCREEN, SystemClock.uptimeMillis());
        windowManager().enableScreenAfterBoot();
    }

    /** The window manager's word that the screen is on. */
    public void bootAnimationComplete() {
        synchronized (this) {
            mBootAnimationComplete = true;
        }
        finishBooting();
    }

    /**
     * Called when Home is idle and again when the screen is on. The boot is over only after both.
     */
    private synchronized void finishBooting() {
        if (!mBootAnimationComplete) return;
        requireNonNull(mSystemServiceManager).startBootPhase(SystemService.PHASE_BOOT_COMPLETED);
        SystemProperties.set("sys.boot_completed", "1");
        SystemProperties.set("dev.bootcomplete", "1");
        broadcastIntentLocked(
                new Intent(Intent.ACTION_BOOT_COMPLETED),
                "android.permission.RECEIVE_BOOT_COMPLETED");
    }

    private void broadcastIntentLocked(Intent intent, String requiredPermission) {
        try {
            IPackageManager packages = requireNonNull(mPackageManager);
            for (ResolveInfo match : packages.queryIntentReceivers(intent)) {
                ActivityInfo receiver = match.activityInfo;
                if (packages.checkPermission(requiredPermission, receiver.packageName)
                        == PackageManager.PERMISSION_GRANTED) {
                    mBroadcastQueue.enqueueLocked(intent, receiver);
                } else {
                    Slog.w(
                            TAG,
                            "Permission Denial: receiving "
                                    + intent
                                    + " to "
                                    + receiver.name
                                    + " requires "
                                    + requiredPermission);
                }
            }
        } catch (RemoteException e) {
            throw new IllegalStateException("the package manager is in this process", e);
        }
        mBroadcastQueue.scheduleBroadcastsLocked();
    }

    /** Writes to memory first, so that a reader who stops reading does not hold the lock. */
    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        String section = args.length == 0 ? "" : args[0];
        if (!List.of("", "activities", "processes").contains(section)) {
            throw new IllegalArgumentException(
                    "Bad activity command: " + section + " (there are activities and processes)");
        }
        StringWriter text = new StringWriter();
        PrintWriter pw = new PrintWriter(text);
        synchronized (this) {
            if (!section.equals("processes")) mStackSupervisor.dumpActivitiesLocked(pw);
            if (!section.equals("activities")) {
                pw.println("ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)");
                for (ProcessRecord app : mProcessNames.values()) {
                    pw.println("  *APP* UID " + app.info.uid + " ProcessRecord{" + app + "}");
                }
            }
        }
        out.print(text);
    }

    synchronized WindowManagerInternal windowManager() {
        return requireNonNull(mWindowManager);
    }

    private @Nullable ProcessRecord processOfLocked(int pid) {
        for (ProcessRecord app : mProcessNames.values()) {
            if (app.pid == pid) return app;
        }
        return null;
    }

    private synchronized void processStartTimedOut(ProcessRecord app) {
        if (app.thread != null) return;
        Slog.w(TAG, "Process " + app + " failed to attach");
        appDied(app);
    }

    private final class MainHandler extends Handler {
        MainHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            if (msg.what == FINISH_BOOTING_MSG) {
                finishBooting();
                enableScreenAfterBoot();
            } else {
                processStartTimedOut((ProcessRecord) requireNonNull(msg.obj));
            }
        }
    }
}
