package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.app.ApplicationErrorReport.CrashInfo;
import android.app.IActivityManager.WaitResult;
import android.app.IApplicationThread;
import android.app.IServiceConnection;
import android.app.usage.UsageStatsManagerInternal;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.Context;
import android.content.IContentProvider;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.net.Uri;
import android.os.Bundle;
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

import com.android.server.LocalServices;
import com.android.server.SystemService;
import com.android.server.SystemServiceManager;

import bootdroid.Differs;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * The service {@code activity}: starts app processes, tells each what to run, and so ends the boot.
 * This class has the boot and the life of a process, and hands each kind of component to a helper.
 *
 * <p>Calls come on Binder threads, and timeouts on the thread {@code ActivityManager}. This
 * object's lock guards all state in the package, and a method whose name ends in {@code Locked}
 * needs it. Under that lock, calls to apps are one-way.
 */
@Differs("as IActivityManager")
public final class ActivityManagerService extends ActivityManagerNative {
    static final String TAG = "ActivityManager";

    private static final int FINISH_BOOTING_MSG = 45;
    private static final int PROC_START_TIMEOUT = 10_000;
    private static final int PROC_START_TIMEOUT_WITH_WRAPPER = 1_200_000;
    private static final int START_CHECK_INTERVAL = 200;
    private static final int START_WAIT_LIMIT = 30_000;

    /** Keeps a Home or a persistent app that cannot run from taking all of the host's processor. */
    private static final int MIN_RESTART_INTERVAL = 1000;

    final Injector injector;
    final ProcessList processes = new ProcessList();
    final ActivityStackSupervisor supervisor;
    final ActiveServices services = new ActiveServices(this);
    final BroadcastController broadcasts;
    final ContentProviderHelper providers = new ContentProviderHelper(this);
    final OomAdjuster oomAdjuster = new OomAdjuster(this);
    final AppErrors errors = new AppErrors(this);

    /** True from {@link #systemReady} until the first activity is idle. */
    boolean booting;

    private final PendingIntentController mPendingIntents = new PendingIntentController(this);
    private final Handler mHandler;
    private final Timeout mHomeRest = new Timeout(this);

    /** The starts that have come too early, to be made when the boot ends. */
    private final Map<ProcessRecord, String> mProcessesOnHold = new LinkedHashMap<>();

    private @Nullable SystemServiceManager mSystemServiceManager;
    private @Nullable WindowManagerInternal mWindowManager;
    private boolean mProcessesReady;
    private boolean mHomeStarted;
    private boolean mBootAnimationComplete;
    private long mLastHomeCrash = -MIN_RESTART_INTERVAL;

    /** Lets {@link SystemServiceManager} start a service that must extend Binder. */
    public static final class Lifecycle extends SystemService {
        private final ActivityManagerService mService;

        public Lifecycle(Context context) {
            super(context);
            HandlerThread thread = new HandlerThread(TAG);
            thread.start();
            mService = new ActivityManagerService(new Injector(thread.getLooper()));
        }

        /** Publishing waits for {@link #setSystemProcess}, when the package manager exists. */
        @Override
        public void onStart() {
            Slog.i(TAG, "Memory class: " + (Runtime.getRuntime().maxMemory() >> 20));
        }

        public ActivityManagerService getService() {
            return mService;
        }
    }

    ActivityManagerService(Injector injector) {
        this.injector = injector;
        mHandler = new MainHandler(injector.looper());
        supervisor = new ActivityStackSupervisor(this);
        broadcasts = new BroadcastController(this);
    }

    // The boot.

    public synchronized void setSystemServiceManager(SystemServiceManager mgr) {
        mSystemServiceManager = mgr;
    }

    public synchronized void setWindowManager(WindowManagerInternal wm) {
        mWindowManager = wm;
    }

    /**
     * Publishes the service, and makes system_server a process like the apps', which can have
     * receivers and bindings.
     */
    public void setSystemProcess() {
        ActivityThread thread = requireNonNull(ActivityThread.currentActivityThread());
        addSystemProcess(
                thread.getSystemContext().getApplicationInfo(), thread.getApplicationThread());
    }

    private synchronized void addSystemProcess(ApplicationInfo info, IApplicationThread thread) {
        ProcessRecord system = new ProcessRecord(this, "system", info);
        system.pid = Process.myPid();
        system.thread = thread;
        system.persistent = true;
        processes.add(system);
        ServiceManager.addService(Context.ACTIVITY_SERVICE, this);
    }

    /**
     * Runs {@code goingCallback}, in which the other services get ready for apps, and starts Home.
     */
    public void systemReady(Runnable goingCallback) {
        synchronized (this) {
            mProcessesReady = true;
        }
        Slog.i(TAG, "System now ready");
        EventLog.writeEvent(EventLogTags.BOOT_PROGRESS_AMS_READY, SystemClock.uptimeMillis());
        goingCallback.run();
        synchronized (this) {
            for (ApplicationInfo info : injector.packageManager().getPersistentApplications()) {
                addAppLocked(info, "added application");
            }
            booting = true;
            mHomeStarted = true;
            startHomeActivityLocked();
        }
    }

    /** Home is whichever activity answers this intent. The system knows no name for it. */
    void startHomeActivityLocked() {
        if (!mHomeStarted || mHomeRest.isPending()) return;
        Intent intent = getHomeIntent();
        ActivityInfo home = resolveActivityInfo(intent, 0);
        if (home == null) {
            // A device says nothing, and shows its boot animation for ever.
            Slog.wtf(TAG, "No Home app: no package has an activity for " + intent);
            return;
        }
        supervisor.startHomeActivity(intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK), home);
    }

    private static Intent getHomeIntent() {
        return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME);
    }

    private @Nullable ActivityInfo resolveActivityInfo(Intent intent, int flags) {
        ResolveInfo match = injector.packageManager().resolveIntent(intent, flags);
        return match == null ? null : match.activityInfo;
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
    private void finishBooting() {
        SystemServiceManager systemServices;
        synchronized (this) {
            if (!mBootAnimationComplete) return;
            systemServices = requireNonNull(mSystemServiceManager);
        }
        systemServices.startBootPhase(SystemService.PHASE_BOOT_COMPLETED);
        synchronized (this) {
            for (ProcessRecord app : List.copyOf(mProcessesOnHold.keySet())) {
                startProcessLocked(app, "on-hold", mProcessesOnHold.remove(app));
            }
            SystemProperties.set("sys.boot_completed", "1");
            SystemProperties.set("dev.bootcomplete", "1");
            BroadcastRecord completed =
                    new BroadcastRecord(
                            new Intent(Intent.ACTION_BOOT_COMPLETED),
                            Process.SYSTEM_UID,
                            Manifest.permission.RECEIVE_BOOT_COMPLETED);
            broadcastIntentLocked(completed, false);
        }
    }

    // The life of a process.

    /**
     * Returns the component's process, which may be yet to attach. Only a broadcast can be refused
     * one.
     */
    @Nullable ProcessRecord startProcessLocked(ComponentInfo component, String hostingType) {
        ApplicationInfo info = component.applicationInfo;
        ProcessRecord app = processes.get(component.processName, info.uid);
        setStopped(info.packageName, false);
        if (app != null) {
            app.packages.add(info.packageName);
            if (mProcessesReady && mProcessesOnHold.remove(app) != null) {
                startProcessLocked(
                        app, hostingType, component.getComponentName().flattenToShortString());
            }
            return app;
        }
        if (!hostingType.equals("broadcast")) errors.forgiveLocked(component.processName, info.uid);
        if (errors.badProcesses.contains(ProcessRecord.keyOf(component.processName, info.uid))) {
            return null;
        }

        app = new ProcessRecord(this, component.processName, info);
        app.persistent =
                (info.flags & ApplicationInfo.FLAG_PERSISTENT) != 0
                        && app.processName.equals(info.processName);
        processes.add(app);
        String hostingName = component.getComponentName().flattenToShortString();
        if (mProcessesReady || app.persistent) {
            startProcessLocked(app, hostingType, hostingName);
        } else {
            mProcessesOnHold.put(app, hostingName);
        }
        return app;
    }

    private void addAppLocked(ApplicationInfo info, String hostingType) {
        if (processes.get(info.processName, info.uid) != null) return;
        ProcessRecord app = new ProcessRecord(this, info.processName, info);
        app.persistent = true;
        processes.add(app);
        startProcessLocked(app, hostingType, info.processName);
    }

    private void startProcessLocked(
            ProcessRecord app, String hostingType, @Nullable String hostingName) {
        int timeout = PROC_START_TIMEOUT;
        app.startTime = injector.uptimeMillis();
        try {
            PackageInfo pkg =
                    requireNonNull(
                            injector.packageManager().getPackageInfo(app.info.packageName),
                            "it is not installed");
            Process.ProcessStartResult started = injector.startProcess(app, pkg.gids);
            app.pid = started.pid;
            if (started.usingWrapper) timeout = PROC_START_TIMEOUT_WITH_WRAPPER;
            EventLog.writeEvent(
                    EventLogTags.AM_PROC_START,
                    USER,
                    app.pid,
                    app.info.uid,
                    app.processName,
                    hostingType,
                    hostingName);
            Slog.i(
                    TAG,
                    "Start proc "
                            + app.toShortString()
                            + " for "
                            + hostingType
                            + " "
                            + hostingName);
        } catch (RuntimeException e) {
            Slog.wtf(TAG, "Failure starting process " + app.processName + ": " + e.getMessage());
        }
        app.startTimeout.limit(
                timeout,
                () -> {
                    Slog.w(TAG, "Process " + app + " failed to attach");
                    supervisor.removeActivitiesLocked(
                            r -> r.app == null && app.hosts(r.info),
                            "its process has failed to attach");
                    killLocked(app, "start timeout");
                });
        checkStartLater(app);
    }

    /** Until it attaches, no death notice comes for a process. Android sits out the timeout. */
    private void checkStartLater(ProcessRecord app) {
        app.startCheck.delay(
                START_CHECK_INTERVAL,
                () -> {
                    if (injector.isAlive(app.pid)) {
                        checkStartLater(app);
                    } else {
                        appDied(app);
                    }
                });
    }

    @Override
    public synchronized void attachApplication(IApplicationThread thread) {
        attachApplicationLocked(thread, getCallingPid());
    }

    /** The pid, which the caller cannot choose, is all that ties a new process to its record. */
    private void attachApplicationLocked(IApplicationThread thread, int pid) {
        ProcessRecord app = processes.withPid(pid);
        if (app == null || app.thread != null) {
            Slog.w(TAG, "No pending application record for pid " + pid + "; dropping process");
            injector.killProcess(pid);
            return;
        }
        try {
            thread.asBinder().linkToDeath(() -> appDied(app), 0);
        } catch (RemoteException e) {
            return; // The next check of the start will find it dead.
        }
        EventLog.writeEvent(EventLogTags.AM_PROC_BOUND, USER, pid, app.processName);
        app.startTimeout.cancel();
        app.startCheck.cancel();
        app.thread = thread;
        List<ProviderInfo> itsProviders = providers.generateApplicationProvidersLocked(app);
        app.send(attached -> attached.bindApplication(app.processName, app.info, itsProviders));
        supervisor.attachApplicationLocked(app);
        services.attachApplicationLocked(app);
        for (BroadcastQueue queue : broadcasts.queues) queue.sendPendingBroadcastsLocked(app);
        markUsedLocked(app);
    }

    private synchronized void appDied(ProcessRecord app) {
        if (!app.killedByAm) {
            Slog.i(TAG, "Process " + app.processName + " (pid " + app.pid + ") has died");
        }
        EventLog.writeEvent(EventLogTags.AM_PROC_DIED, USER, app.pid, app.processName);
        if (handleAppDiedLocked(app, true)) supervisor.resumeTopActivitiesLocked();
    }

    void killLocked(ProcessRecord app, String reason) {
        removeProcessLocked(app, true, reason);
        supervisor.resumeTopActivitiesLocked();
    }

    /** Kills, and cleans up at once. The caller then resumes the top activity. */
    void removeProcessLocked(ProcessRecord app, boolean allowRestart, String reason) {
        if (!processes.contains(app) || app.processName.equals("system")) return;
        Slog.i(TAG, "Killing " + app.toShortString() + " (adj " + app.curAdj + "): " + reason);
        EventLog.writeEvent(
                EventLogTags.AM_KILL, USER, app.pid, app.processName, app.curAdj, reason);
        app.killedByAm = true;
        injector.killProcess(app.pid);
        handleAppDiedLocked(app, allowRestart);
    }

    private boolean handleAppDiedLocked(ProcessRecord app, boolean allowRestart) {
        if (!processes.remove(app)) return false;
        mProcessesOnHold.remove(app);
        app.thread = null;
        app.startTimeout.cancel();
        app.startCheck.cancel();
        for (BroadcastQueue queue : broadcasts.queues) queue.skipCurrentReceiverLocked(app);
        services.killServicesLocked(app, allowRestart);
        providers.handleAppDiedLocked(app);
        supervisor.handleAppDiedLocked(app);
        if (app.persistent && allowRestart) {
            long rest = app.startTime + MIN_RESTART_INTERVAL - injector.uptimeMillis();
            new Timeout(this).delay(Math.max(0, rest), () -> addAppLocked(app.info, "restart"));
        }
        return true;
    }

    void markUsedLocked(ProcessRecord app) {
        processes.markUsed(app);
        oomAdjuster.scheduleUpdateLocked();
    }

    /** A Home that the user has installed is asked for again, so that a broken one can be left. */
    void noteHomeCrashLocked(ProcessRecord home) {
        if ((home.info.flags & ApplicationInfo.FLAG_SYSTEM) == 0) {
            asSystem(
                    () ->
                            injector.packageManager()
                                    .clearPackagePreferredActivities(home.info.packageName));
        }
        if (injector.uptimeMillis() - mLastHomeCrash < 2 * MIN_RESTART_INTERVAL) {
            mHomeRest.delay(MIN_RESTART_INTERVAL, supervisor::resumeTopActivitiesLocked);
        }
        mLastHomeCrash = injector.uptimeMillis();
    }

    @Override
    public void handleApplicationCrash(CrashInfo crash) {
        errors.handleApplicationCrash(getCallingPid(), crash);
    }

    /** The input manager's word that an event has not been dealt with in time. */
    public synchronized void inputDispatchingTimedOut(IBinder token, String reason) {
        ActivityRecord r = supervisor.forToken(token);
        if (r != null && r.app != null) {
            errors.appNotRespondingLocked(r.app, "Input dispatching timed out (" + reason + ")");
        }
    }

    @Override
    public synchronized void forceStopPackage(String packageName) {
        Permissions.enforce(Manifest.permission.FORCE_STOP_PACKAGES);
        PackageInfo pkg = injector.packageManager().getPackageInfo(packageName);
        if (pkg == null) throw new IllegalArgumentException("Unknown package: " + packageName);
        setStopped(packageName, true);
        forceStopPackageLocked(packageName, "from pid " + getCallingPid());
        Intent restarted =
                new Intent(
                        Intent.ACTION_PACKAGE_RESTARTED,
                        Uri.fromParts("package", packageName, null));
        broadcastIntentLocked(
                new BroadcastRecord(
                        restarted.putExtra(Intent.EXTRA_UID, pkg.applicationInfo.uid),
                        Process.SYSTEM_UID,
                        null),
                false);
    }

    /** As on Android, a persistent process stays. */
    private void forceStopPackageLocked(String packageName, String reason) {
        Slog.i(TAG, "Force stopping " + packageName + ": " + reason);
        for (ProcessRecord app : processes.all()) {
            if (app.packages.contains(packageName) && !app.persistent) {
                removeProcessLocked(app, false, "stop " + packageName);
            }
        }
        supervisor.removeActivitiesLocked(
                r -> r.info.packageName.equals(packageName) && r.app == null, "force-stop");
        services.bringDownPackageServicesLocked(packageName);
        broadcasts.cleanupPackageLocked(packageName);
        mPendingIntents.cancelPackageLocked(packageName);
        supervisor.resumeTopActivitiesLocked();
    }

    @Override
    public synchronized void killBackgroundProcesses(String packageName) {
        killIfLocked(
                app -> app.packages.contains(packageName) && app.curAdj >= ProcessList.SERVICE_ADJ,
                "kill background");
    }

    @Override
    public synchronized void killAllBackgroundProcesses() {
        killIfLocked(app -> app.curAdj >= ProcessList.CACHED_APP_MIN_ADJ, "kill all background");
    }

    private void killIfLocked(Predicate<ProcessRecord> unwanted, String reason) {
        Permissions.enforce(Manifest.permission.KILL_BACKGROUND_PROCESSES);
        oomAdjuster.updateOomAdjLocked();
        for (ProcessRecord app : processes.all()) {
            if (unwanted.test(app)) killLocked(app, reason);
        }
    }

    @Override
    public synchronized List<RunningAppProcessInfo> getRunningAppProcesses() {
        List<RunningAppProcessInfo> running = new ArrayList<>();
        for (ProcessRecord app : processes.all()) {
            if (app.thread == null
                    || (getCallingUid() >= Process.FIRST_APPLICATION_UID
                            && getCallingUid() != app.info.uid)) {
                continue;
            }
            RunningAppProcessInfo info = new RunningAppProcessInfo();
            info.processName = app.processName;
            info.pid = app.pid;
            info.uid = app.info.uid;
            running.add(info);
        }
        return running;
    }

    // Activities.

    @Override
    public synchronized int startActivity(
            Intent intent, @Nullable IBinder resultTo, int requestCode) {
        return startActivityLocked(
                withoutDescriptors(intent),
                getCallingUid(),
                supervisor.forToken(resultTo),
                requestCode);
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) {
        WaitResult result = new WaitResult();
        CompletableFuture<WaitResult> shown;
        synchronized (this) {
            result.result = startActivity(intent, null, -1);
            if (result.result < 0 || supervisor.sleeping) return result;
            ActivityRecord top = supervisor.topRunningActivityLocked();
            shown =
                    supervisor.launches.await(
                            result, top != null && top.state == ActivityState.RESUMED ? top : null);
        }
        WaitResult late = new WaitResult();
        late.timeout = true;
        return shown.completeOnTimeout(late, START_WAIT_LIMIT, TimeUnit.MILLISECONDS).join();
    }

    int startActivityLocked(
            Intent intent, int callingUid, @Nullable ActivityRecord source, int requestCode) {
        if (!mHomeStarted) throw new IllegalStateException("the system is still booting");
        ActivityInfo info = resolveActivityInfo(intent, PackageManager.MATCH_DEFAULT_ONLY);
        if (info == null) {
            return intent.getComponent() != null
                    ? ActivityManager.START_CLASS_NOT_FOUND
                    : ActivityManager.START_INTENT_NOT_RESOLVED;
        }
        String obstacle = injector.packageManager().getLaunchObstacle(info.packageName);
        if (obstacle != null) throw new IllegalStateException(obstacle);
        return supervisor.startActivityLocked(intent, info, callingUid, source, requestCode);
    }

    @Override
    public synchronized @Nullable ComponentName getTopActivity() {
        Permissions.enforce(Manifest.permission.DUMP);
        ActivityRecord top = supervisor.topRunningActivityLocked();
        return top == null ? null : top.info.getComponentName();
    }

    /** For the Home key. */
    public synchronized void goHome() {
        startHomeActivityLocked();
    }

    /** While the device sleeps, no activity is resumed. */
    public synchronized void onWakefulnessChanged(boolean awake) {
        supervisor.sleeping = !awake;
        supervisor.resumeTopActivitiesLocked();
    }

    @Override
    public synchronized boolean finishActivity(IBinder token, int code, @Nullable Intent result) {
        ActivityRecord r = supervisor.forToken(token);
        if (r == null) return true;
        boolean finished =
                r.task.stack.finishActivityLocked(
                        r, code, result == null ? null : withoutDescriptors(result), "app-request");
        supervisor.resumeTopActivitiesLocked();
        return finished;
    }

    @Override
    public synchronized boolean finishActivityAffinity(IBinder token) {
        ActivityRecord r = supervisor.forToken(token);
        if (r == null) return false;
        r.task.finishAffinityLocked(r);
        supervisor.resumeTopActivitiesLocked();
        return true;
    }

    @Override
    public synchronized int getTaskForActivity(IBinder token, boolean onlyRoot) {
        ActivityRecord r = supervisor.forToken(token);
        return r == null || (onlyRoot && !r.task.isRoot(r)) ? -1 : r.task.taskId;
    }

    @Override
    public synchronized @Nullable ComponentName getCallingActivity(IBinder token) {
        ActivityRecord r = supervisor.forToken(token);
        return r == null || r.resultTo == null ? null : r.resultTo.info.getComponentName();
    }

    @Override
    public synchronized boolean moveActivityTaskToBack(IBinder token, boolean nonRoot) {
        ActivityRecord r = supervisor.forToken(token);
        if (r == null || r.task.stack.isHomeStack() || (!nonRoot && !r.task.isRoot(r))) {
            return false;
        }
        r.task.stack.moveTaskToBackLocked(r.task);
        return true;
    }

    @Override
    public synchronized void activityIdle(IBinder token) {
        ActivityRecord r = supervisor.forToken(token);
        if (r != null) supervisor.activityIdleInternalLocked(r);
    }

    @Override
    public synchronized void activityPaused(IBinder token) {
        ActivityRecord r = supervisor.forToken(token);
        if (r != null) r.task.stack.activityPausedLocked(r);
    }

    @Override
    public synchronized void activityStopped(IBinder token, @Nullable Bundle state) {
        ActivityRecord r = supervisor.forToken(token);
        if (r != null) r.task.stack.activityStoppedLocked(r, state);
    }

    @Override
    public synchronized void activityDestroyed(IBinder token) {
        ActivityRecord r = supervisor.forToken(token);
        if (r != null) r.task.stack.activityDestroyedLocked(r);
    }

    // Broadcasts.

    @Override
    public synchronized @Nullable Intent registerReceiver(
            @Nullable IIntentReceiver receiver, IntentFilter filter, @Nullable String permission) {
        return broadcasts.registerReceiverLocked(
                receiver, filter, permission, getCallingUid(), getCallingPid());
    }

    @Override
    public synchronized void unregisterReceiver(IIntentReceiver receiver) {
        broadcasts.unregisterReceiverLocked(receiver.asBinder());
    }

    @Override
    public synchronized void broadcastIntent(
            Intent intent,
            @Nullable IIntentReceiver resultTo,
            BroadcastResult initial,
            @Nullable String permission,
            boolean sticky) {
        BroadcastRecord r =
                new BroadcastRecord(
                        new Intent(withoutDescriptors(intent)), getCallingUid(), permission);
        r.resultTo = resultTo;
        r.result.ordered = initial.ordered;
        r.setResult(initial);
        broadcastIntentLocked(r, sticky);
    }

    void broadcastIntentLocked(BroadcastRecord r, boolean sticky) {
        Uri subject = r.intent.getData();
        if (r.callingUid == Process.SYSTEM_UID && subject != null) {
            String packageName = String.valueOf(subject.getSchemeSpecificPart());
            if (Intent.ACTION_PACKAGE_REMOVED.equals(r.intent.getAction())) {
                forceStopPackageLocked(packageName, "pkg removed");
            }
            if (Intent.ACTION_PACKAGE_CHANGED.equals(r.intent.getAction())
                    && !r.intent.getBooleanExtra(Intent.EXTRA_DONT_KILL_APP, false)) {
                forceStopPackageLocked(packageName, "pkg changed");
            }
            if (Intent.ACTION_PACKAGE_ADDED.equals(r.intent.getAction())) {
                supervisor.resumeTopActivitiesLocked(); // It may be the only Home.
            }
        }
        broadcasts.broadcastLocked(r, sticky);
    }

    @Override
    public synchronized void finishReceiver(BroadcastResult result) {
        for (BroadcastQueue queue : broadcasts.queues) queue.finishReceiverLocked(result);
    }

    // Services, providers and PendingIntents.

    @Override
    public synchronized @Nullable ComponentName startService(Intent service) {
        return services.startServiceLocked(withoutDescriptors(service), getCallingUid(), caller());
    }

    @Override
    public synchronized boolean stopService(Intent service) {
        return services.stopServiceLocked(service, getCallingUid());
    }

    @Override
    public synchronized boolean stopServiceToken(IBinder token, int startId) {
        return services.stopServiceTokenLocked(token, startId);
    }

    @Override
    public synchronized boolean bindService(
            Intent service, IServiceConnection connection, int flags) {
        ProcessRecord client = caller();
        if (client == null) {
            throw new SecurityException(
                    "Unable to find app for caller (pid="
                            + getCallingPid()
                            + ") when binding service "
                            + service);
        }
        return services.bindServiceLocked(
                withoutDescriptors(service),
                new ServiceRecord.ConnectionRecord(
                        client, connection, (flags & Context.BIND_AUTO_CREATE) != 0));
    }

    @Override
    public synchronized void unbindService(IServiceConnection connection) {
        services.removeConnectionsLocked(
                bound -> bound.connection().asBinder() == connection.asBinder());
    }

    @Override
    public synchronized void publishService(
            IBinder token, Intent intent, @Nullable IBinder service) {
        services.publishServiceLocked(token, intent, service);
    }

    @Override
    public synchronized void unbindFinished(IBinder token, Intent intent, boolean doRebind) {
        services.unbindFinishedLocked(token, intent, doRebind);
    }

    @Override
    public synchronized void serviceDoneExecuting(IBinder token, int startId, int res) {
        services.serviceDoneExecutingLocked(token, startId, res);
    }

    @Override
    public @Nullable IContentProvider getContentProvider(String name) {
        CompletableFuture<@Nullable IContentProvider> provider;
        synchronized (this) {
            provider = providers.getContentProviderLocked(name, getCallingUid(), caller());
        }
        return provider.join();
    }

    @Override
    public synchronized void publishContentProvider(String className, IContentProvider provider) {
        providers.publishLocked(caller(), className, provider);
    }

    @Override
    public synchronized @Nullable IIntentSender getIntentSender(
            int type, int requestCode, Intent intent, int flags) {
        ProcessRecord creator = caller();
        return mPendingIntents.getIntentSenderLocked(
                type,
                requestCode,
                withoutDescriptors(intent),
                flags,
                getCallingUid(),
                creator == null ? "" : creator.info.packageName);
    }

    // What all of them share.

    @Override
    public int checkPermission(String permission, int uid) {
        return Permissions.holds(injector.packageManager(), permission, uid)
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    void enforceAccess(
            String attempt, ComponentInfo target, @Nullable String permission, int callingUid) {
        String denial =
                Permissions.denial(injector.packageManager(), target, permission, callingUid);
        if (denial == null) return;
        Slog.w(TAG, "Permission Denial: " + attempt + denial);
        throw new SecurityException("Permission Denial: " + attempt + denial);
    }

    @Override
    public synchronized void hang(IBinder who) {
        Permissions.enforce(Manifest.permission.SET_ACTIVITY_WATCHER);
        Slog.i(TAG, "Hanging system process at request of pid " + getCallingPid());
        while (who.isBinderAlive()) SystemClock.sleep(START_CHECK_INTERVAL);
    }

    /** The watchdog's probe: it returns once the lock is free. */
    public synchronized void monitor() {}

    @Override
    protected synchronized void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        Permissions.enforce(Manifest.permission.DUMP);
        new ActivityManagerDump(this, out).dump(List.of(args));
    }

    synchronized WindowManagerInternal windowManager() {
        return requireNonNull(mWindowManager);
    }

    void reportUsage(ActivityRecord r, boolean resumed) {
        UsageStatsManagerInternal usage = LocalServices.getService(UsageStatsManagerInternal.class);
        if (usage != null) usage.reportEvent(r.realActivity, resumed);
    }

    private void setStopped(String packageName, boolean stopped) {
        asSystem(() -> injector.packageManager().setPackageStoppedState(packageName, stopped));
    }

    /**
     * The package manager is in this process, so it would otherwise see, and refuse, the app that
     * has called here.
     */
    private static void asSystem(Runnable call) {
        long caller = clearCallingIdentity();
        try {
            call.run();
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    private @Nullable ProcessRecord caller() {
        return processes.withPid(getCallingPid());
    }

    /**
     * An intent may be kept for long, and an app could fill system_server's table of descriptors
     * with them.
     */
    private static Intent withoutDescriptors(Intent intent) {
        Bundle extras = intent.getExtras();
        if (extras != null && extras.hasFileDescriptors()) {
            throw new IllegalArgumentException("File descriptors passed in Intent");
        }
        return intent;
    }

    private final class MainHandler extends Handler {
        MainHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            finishBooting();
            enableScreenAfterBoot();
        }
    }

    /**
     * @deprecated Use {@link #setSystemProcess()}.
     */
    @Deprecated
    public void setSystemProcess(ApplicationInfo info, IApplicationThread thread) {
        addSystemProcess(info, thread);
    }
}
