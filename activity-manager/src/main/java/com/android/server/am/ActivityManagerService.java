package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityManager.ProcessErrorStateInfo;
import android.app.ActivityManager.RecentTaskInfo;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ActivityManager.RunningServiceInfo;
import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.app.ApplicationErrorReport.CrashInfo;
import android.app.IActivityManager.WaitResult;
import android.app.IApplicationThread;
import android.app.IInstrumentationWatcher;
import android.app.IServiceConnection;
import android.app.Notification;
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
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Bundle;
import android.os.Debug;
import android.os.Handler;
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
import com.android.server.ServiceThread;
import com.android.server.SystemService;
import com.android.server.SystemServiceManager;
import com.android.server.Watchdog;

import bootdroid.Differs;
import bootdroid.debug.internal.Timeouts;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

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
    static final String[] NO_PERMISSIONS = {};

    private static final int FINISH_BOOTING_MSG = 45;
    private static final int PROC_START_TIMEOUT = 10_000;
    private static final int PROC_START_TIMEOUT_WITH_WRAPPER = 1_200_000;
    private static final int BROADCAST_FG_TIMEOUT = 10_000;
    private static final int BROADCAST_BG_TIMEOUT = 60_000;
    private static final int HANG_CHECK_INTERVAL = 200;
    private static final int START_WAIT_LIMIT = 30_000;

    final ActivityStackSupervisor mStackSupervisor;
    final ActiveServices mServices = new ActiveServices(this);
    final ContentProviderHelper mProviderMap = new ContentProviderHelper(this);
    final ProcessList mProcessList = new ProcessList(this);

    /** The processes that zygote has started. It can be read without the service's lock. */
    final Map<Integer, ProcessRecord> mPidsSelfLocked = new ConcurrentHashMap<>();

    // There are two, so that an urgent broadcast need not wait behind BOOT_COMPLETED.
    final BroadcastQueue mFgBroadcastQueue;
    final BroadcastQueue mBgBroadcastQueue;
    final List<BroadcastQueue> mBroadcastQueues;

    /** On the thread {@code android.ui}, where Android shows its error dialogs. */
    final Handler mUiHandler;

    // Later releases have moved these out of this class.
    final Injector mInjector;
    final AppErrors mAppErrors = new AppErrors(this);
    final OomAdjuster mOomAdjuster = new OomAdjuster(this);
    final BroadcastController mBroadcastController = new BroadcastController(this);
    final ActiveInstrumentation mInstrumentation = new ActiveInstrumentation(this);
    final RecentTasks mRecentTasks = new RecentTasks(this);

    /** Replaced, never changed, so that an activity can keep the one that it has. */
    Configuration mConfiguration = new Configuration();

    /** True from the start of Home until the first activity is idle. Then {@link #mBooted} is. */
    boolean mBooting;

    boolean mBooted;
    boolean mSleeping;
    boolean mSafeMode;

    /** The app that the user was in before, and is likely to go back to. */
    @Nullable ProcessRecord mPreviousProcess;

    private final Handler mHandler;
    private final DebugApp mDebugApp = new DebugApp(this);
    private final PendingIntentController mIntentSenderRecords = new PendingIntentController(this);
    private final Map<String, IBinder> mAppBindArgs = new HashMap<>();

    /** The starts that have come too early, to be made when the boot ends, and what each is for. */
    private final Map<ProcessRecord, String> mProcessesOnHold = new LinkedHashMap<>();

    private @Nullable SystemServiceManager mSystemServiceManager;
    private @Nullable WindowManagerInternal mWindowManager;
    private @Nullable ActivityRecord mFocusedActivity;
    private boolean mSystemReady;
    private boolean mProcessesReady;
    private boolean mCallFinishBooting;
    private boolean mBootAnimationComplete;

    /** Lets {@link SystemServiceManager} start a service that must extend Binder. */
    public static final class Lifecycle extends SystemService {
        private final ActivityManagerService mService;

        public Lifecycle(Context context) {
            super(context);
            ServiceThread thread = new ServiceThread(TAG, Process.THREAD_PRIORITY_DEFAULT);
            thread.start();
            mService = new ActivityManagerService(new Injector(thread.getLooper()));
            Watchdog.getInstance().addThread(mService.mHandler);
        }

        /** Publishing waits for {@link #setSystemProcess()}, when the package manager exists. */
        @Override
        public void onStart() {
            Slog.i(TAG, "Memory class: " + (Runtime.getRuntime().maxMemory() >> 20));
        }

        public ActivityManagerService getService() {
            return mService;
        }
    }

    ActivityManagerService(Injector injector) {
        mInjector = injector;
        mConfiguration.uiMode = Configuration.UI_MODE_TYPE_NORMAL | Configuration.UI_MODE_NIGHT_NO;
        mHandler = new MainHandler(injector.looper());
        mUiHandler = injector.getUiHandler();
        mFgBroadcastQueue = new BroadcastQueue(this, "foreground", BROADCAST_FG_TIMEOUT);
        mBgBroadcastQueue = new BroadcastQueue(this, "background", BROADCAST_BG_TIMEOUT);
        mBroadcastQueues = List.of(mFgBroadcastQueue, mBgBroadcastQueue);
        // Left out: battery and process statistics, app ops, the intent firewall and recent tasks.
        mStackSupervisor = new ActivityStackSupervisor(this);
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
        ServiceManager.addService(Context.ACTIVITY_SERVICE, this);
        // Left out: seven more services for dumpsys and native code. SystemServer adds meminfo.
        ActivityThread thread = requireNonNull(ActivityThread.currentActivityThread());
        addSystemProcess(
                thread.getSystemContext().getApplicationInfo(), thread.getApplicationThread());
    }

    private synchronized void addSystemProcess(ApplicationInfo info, IApplicationThread thread) {
        ProcessRecord system = newProcessRecordLocked(info, "system");
        system.persistent = true;
        system.pid = Process.myPid();
        system.thread = thread;
        mPidsSelfLocked.put(system.pid, system);
    }

    /**
     * Creates the system apps' providers that run in this process, such as that of the settings.
     */
    public final void installSystemProviders() {
        List<ProviderInfo> providers;
        synchronized (this) {
            ProcessRecord system = requireNonNull(mPidsSelfLocked.get(Process.myPid()));
            providers = mProviderMap.generateApplicationProvidersLocked(system);
        }
        requireNonNull(ActivityThread.currentActivityThread()).installSystemProviders(providers);
        // Left out: the observer that sends a few core settings to every app.
    }

    /**
     * Keeps all but the system's apps from running. The package manager stops finding them, which
     * leaves only the broadcasts that have found their receivers already.
     */
    public synchronized void enterSafeMode() {
        if (mSystemReady) return;
        mInjector.packageManager().enterSafeMode();
        mSafeMode = true;
        for (ProcessRecord app : List.copyOf(mProcessesOnHold.keySet())) {
            if (isBarredBySafeModeLocked(app.info)) handleAppDiedLocked(app, false);
        }
    }

    boolean isBarredBySafeModeLocked(ApplicationInfo info) {
        return mSafeMode && (info.flags & ApplicationInfo.FLAG_SYSTEM) == 0;
    }

    /**
     * Runs {@code goingCallback}, in which the other services get ready for apps, and starts Home.
     * A second call only runs its callback.
     */
    public void systemReady(Runnable goingCallback) {
        synchronized (this) {
            if (mSystemReady) {
                goingCallback.run();
                return;
            }
            // Left out: recent tasks, and PRE_BOOT_COMPLETED with the processes that it starts.
            mSystemReady = true;
            mProcessesReady = true;
        }
        Slog.i(TAG, "System now ready");
        EventLog.writeEvent(EventLogTags.BOOT_PROGRESS_AMS_READY, SystemClock.uptimeMillis());
        // Left out: the factory test and URI grants.
        mDebugApp.retrieveSettings();
        goingCallback.run();
        synchronized (this) {
            for (ApplicationInfo info : mInjector.packageManager().getPersistentApplications()) {
                addAppLocked(info, "added application");
            }
            mBooting = true;
            startHomeActivityLocked("systemReady");
            // Left out: the broadcasts about users.
            mStackSupervisor.resumeTopActivitiesLocked();
        }
    }

    /**
     * Home is whichever activity answers this intent. The system knows no name for it. Returns
     * false if there is none to start.
     */
    boolean startHomeActivityLocked(String reason) {
        if (!mayStartActivitiesLocked() || mAppErrors.isHomeRestingLocked()) return false;
        Intent intent = getHomeIntent();
        ActivityInfo home = resolveActivityInfo(intent, 0);
        if (home == null) {
            // A device says nothing, and shows its boot animation for ever.
            Slog.wtf(TAG, "No Home app: no package has an activity for " + intent);
            return false;
        }
        intent.setComponent(home.getComponentName()).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        mStackSupervisor.startHomeActivity(intent, home, reason);
        return true;
    }

    boolean mayStartActivitiesLocked() {
        return mBooting || mBooted;
    }

    Intent getHomeIntent() {
        return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME);
    }

    @Nullable ActivityInfo resolveActivityInfo(Intent intent, int flags) {
        ResolveInfo match = mInjector.packageManager().resolveIntent(intent, flags);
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
            if (!mCallFinishBooting) return;
        }
        finishBooting();
    }

    /**
     * Called when Home is idle and again when the screen is on. The boot is over only after both.
     */
    private void finishBooting() {
        SystemServiceManager systemServices;
        synchronized (this) {
            mCallFinishBooting = !mBootAnimationComplete;
            if (mCallFinishBooting) return;
            systemServices = requireNonNull(mSystemServiceManager);
        }
        // Left out: installd's markbootcomplete, and two receivers of the service's own.
        systemServices.startBootPhase(SystemService.PHASE_BOOT_COMPLETED);
        synchronized (this) {
            for (ProcessRecord app : List.copyOf(mProcessesOnHold.keySet())) {
                startProcessLocked(app, "on-hold", mProcessesOnHold.get(app));
            }
            SystemProperties.set("sys.boot_completed", "1");
            SystemProperties.set("dev.bootcomplete", "1");
            broadcastIntentLocked(
                    new Intent(Intent.ACTION_BOOT_COMPLETED),
                    new String[] {Manifest.permission.RECEIVE_BOOT_COMPLETED},
                    Process.SYSTEM_UID);
        }
    }

    // The life of a process.

    @Nullable ProcessRecord getProcessRecordLocked(String processName, int uid) {
        return mProcessList.get(processName, uid);
    }

    private ProcessRecord newProcessRecordLocked(ApplicationInfo info, String processName) {
        ProcessRecord app = new ProcessRecord(this, processName, info);
        app.persistent =
                (info.flags & ApplicationInfo.FLAG_PERSISTENT) != 0
                        && processName.equals(info.processName);
        mProcessList.add(app);
        return app;
    }

    void addAppLocked(ApplicationInfo info, String hostingType) {
        if (getProcessRecordLocked(info.processName, info.uid) != null) return;
        ProcessRecord app = newProcessRecordLocked(info, info.processName);
        startProcessLocked(app, hostingType, info.processName);
    }

    /**
     * Returns the process for a component, which may be running already or be yet to attach. Only a
     * broadcast can be refused one.
     */
    @Nullable ProcessRecord startProcessLocked(
            String processName,
            ApplicationInfo info,
            String hostingType,
            ComponentName hostingName) {
        setPackageStopped(info.packageName, false);
        ProcessRecord app = getProcessRecordLocked(processName, info.uid);
        if (app == null) {
            if (!hostingType.equals("broadcast")) mAppErrors.forgiveLocked(processName, info.uid);
            if (mAppErrors.isBadProcessLocked(processName, info.uid)) return null;
            app = newProcessRecordLocked(info, processName);
        } else {
            app.packages.add(info.packageName);
            if (!mProcessesOnHold.containsKey(app)) return app;
        }
        if (mProcessesReady || app.persistent) {
            startProcessLocked(app, hostingType, hostingName.flattenToShortString());
        } else {
            mProcessesOnHold.putIfAbsent(app, hostingName.flattenToShortString());
        }
        return app;
    }

    /** Asks zygote. The new process is told nothing of its app but a name and a uid. */
    private void startProcessLocked(
            ProcessRecord app, String hostingType, @Nullable String hostingName) {
        mProcessesOnHold.remove(app);
        app.startTime = mInjector.uptimeMillis();
        int timeout = PROC_START_TIMEOUT;
        try {
            int uid = app.info.uid;
            int[] gids = mProcessList.computeGidsForProcess(app);
            int debugFlags = mDebugApp.prepareStartLocked(app, hostingType);
            // Left out: external storage, and an ABI of the app's own.
            Process.ProcessStartResult started =
                    Process.start(
                            "android.app.ActivityThread",
                            app.processName,
                            uid,
                            uid,
                            gids,
                            debugFlags,
                            /* mountExternal= */ 0,
                            app.info.targetSdkVersion,
                            /* seInfo= */ "default",
                            SystemProperties.get("ro.product.cpu.abi"),
                            /* instructionSet= */ null,
                            app.info.dataDir,
                            /* zygoteArgs= */ null);
            app.pid = started.pid;
            mPidsSelfLocked.put(app.pid, app);
            app.logStart(hostingType, hostingName);
            if (started.usingWrapper) timeout = PROC_START_TIMEOUT_WITH_WRAPPER;
        } catch (RuntimeException e) {
            Slog.wtf(TAG, "Failure starting process " + app.processName + ": " + e.getMessage());
        }
        app.startTimeout.limit(timeout, () -> processStartTimedOutLocked(app));
        mProcessList.watchUntilAttachedLocked(app);
    }

    private void processStartTimedOutLocked(ProcessRecord app) {
        Slog.w(TAG, "Process " + app + " failed to attach");
        mStackSupervisor.removeActivitiesLocked(
                r -> r.app == null && app.hosts(r.info), "its process has failed to attach");
        mProcessList.killLocked(app, "start timeout");
    }

    @Override
    public synchronized void attachApplication(IApplicationThread thread) {
        int callingPid = getCallingPid();
        // What follows is the system's doing, and must not be checked as if it were the app's.
        long caller = clearCallingIdentity();
        try {
            if (!attachApplicationLocked(thread, callingPid)) mInjector.killProcess(callingPid);
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    /**
     * The pid, which the caller cannot choose, is all that ties a new process to its record.
     * Returns false if the process is of no use.
     */
    private boolean attachApplicationLocked(IApplicationThread thread, int pid) {
        ProcessRecord app = mPidsSelfLocked.get(pid);
        if (app == null || app.thread != null) {
            Slog.w(TAG, "No pending application record for pid " + pid + "; dropping process");
            return false;
        }
        try {
            thread.asBinder().linkToDeath(new AppDeathRecipient(app), 0);
        } catch (RemoteException e) {
            return false; // The watch on its start will find it dead.
        }
        EventLog.writeEvent(EventLogTags.AM_PROC_BOUND, USER, pid, app.processName);
        app.thread = thread;
        app.startTimeout.cancel();
        app.startCheck.cancel();

        List<ProviderInfo> providers = mProviderMap.generateApplicationProvidersLocked(app);
        int debugMode = mDebugApp.takeDebugModeLocked(app);
        ActiveInstrumentation.Run test = mInstrumentation.runOf(app);
        // Left out: the profiler and backup.
        try {
            thread.bindApplication(
                    app.processName,
                    app.info,
                    providers,
                    test.name(),
                    test.arguments(),
                    test.watcher(),
                    debugMode,
                    mConfiguration,
                    getCommonServicesLocked());
        } catch (RemoteException e) {
            Slog.w(TAG, "Exception thrown during bind of " + app + ": " + e.getMessage());
            return false;
        }
        mProcessList.markUsed(app);

        boolean launched = mStackSupervisor.attachApplicationLocked(app);
        mServices.attachApplicationLocked(app);
        for (BroadcastQueue queue : mBroadcastQueues) queue.sendPendingBroadcastsLocked(app);
        if (!launched) mOomAdjuster.scheduleUpdateLocked(); // A launch has seen to that.
        return true;
    }

    /** Handing these over saves each app three calls to servicemanager. */
    private Map<String, IBinder> getCommonServicesLocked() {
        for (String name : List.of("package", Context.WINDOW_SERVICE, Context.ALARM_SERVICE)) {
            mAppBindArgs.computeIfAbsent(name, ServiceManager::getService);
        }
        return Map.copyOf(mAppBindArgs);
    }

    void updateLruProcessLocked(ProcessRecord app) {
        mProcessList.markUsed(app);
        mOomAdjuster.scheduleUpdateLocked();
    }

    void appDiedLocked(ProcessRecord app) {
        if (!app.killedByAm) {
            Slog.i(TAG, "Process " + app.processName + " (pid " + app.pid + ") has died");
        }
        EventLog.writeEvent(EventLogTags.AM_PROC_DIED, USER, app.pid, app.processName);
        if (!mProcessList.contains(app)) return; // Whoever killed it has cleaned up.
        handleAppDiedLocked(app, true);
        mStackSupervisor.resumeTopActivitiesLocked();
    }

    void handleAppDiedLocked(ProcessRecord app, boolean allowRestart) {
        mProcessList.remove(app);
        mPidsSelfLocked.remove(app.pid, app);
        mProcessesOnHold.remove(app);
        if (mPreviousProcess == app) mPreviousProcess = null;
        app.thread = null;
        app.startTimeout.cancel();
        app.startCheck.cancel();
        for (BroadcastQueue queue : mBroadcastQueues) queue.skipCurrentReceiverLocked(app);
        mInstrumentation.handleAppDiedLocked(app);
        mServices.killServicesLocked(app, allowRestart);
        mProviderMap.handleAppDiedLocked(app);
        mStackSupervisor.handleAppDiedLocked(app);
        if (app.persistent && allowRestart) mProcessList.scheduleRestartLocked(app);
    }

    @Override
    public void handleApplicationCrash(CrashInfo crash) {
        mAppErrors.handleApplicationCrash(getCallingPid(), crash);
    }

    /** The input manager's word that an event has not been dealt with in time. */
    public synchronized void inputDispatchingTimedOut(IBinder token, String reason) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r != null && r.app != null) {
            mAppErrors.appNotRespondingLocked(
                    r.app, "Input dispatching timed out (" + reason + ")");
        }
    }

    @Override
    public synchronized void forceStopPackage(String packageName) {
        Permissions.enforce(Manifest.permission.FORCE_STOP_PACKAGES);
        PackageInfo pkg = mInjector.packageManager().getPackageInfo(packageName);
        if (pkg == null) throw new IllegalArgumentException("Unknown package: " + packageName);
        setPackageStopped(packageName, true);
        forceStopPackageLocked(packageName, "from pid " + getCallingPid());
        Uri subject = Uri.fromParts("package", packageName, null);
        Intent restarted = new Intent(Intent.ACTION_PACKAGE_RESTARTED, subject);
        restarted.putExtra(Intent.EXTRA_UID, pkg.applicationInfo.uid);
        broadcastIntentLocked(restarted, NO_PERMISSIONS, Process.SYSTEM_UID);
    }

    void forceStopPackageLocked(String packageName, String reason) {
        Slog.i(TAG, "Force stopping " + packageName + ": " + reason);
        mProcessList.killPackageProcessesLocked(packageName);
        mStackSupervisor.removeActivitiesLocked(
                r -> r.info.packageName.equals(packageName) && r.app == null, "force-stop");
        mServices.bringDownPackageServicesLocked(packageName);
        mBroadcastController.cleanupPackageLocked(packageName);
        mIntentSenderRecords.cancelPackageLocked(packageName);
        mStackSupervisor.resumeTopActivitiesLocked();
    }

    @Override
    public synchronized void killBackgroundProcesses(String packageName) {
        Permissions.enforce(Manifest.permission.KILL_BACKGROUND_PROCESSES);
        mProcessList.killIfLocked(
                app -> app.packages.contains(packageName) && app.curAdj >= ProcessList.SERVICE_ADJ,
                "kill background");
    }

    /** Takes no lock, so that a script can read /proc while the system hangs. */
    @Override
    public int getOomAdj(int pid) {
        ProcessRecord app = mPidsSelfLocked.get(pid);
        return app == null ? ProcessList.NATIVE_ADJ : app.curAdj;
    }

    @Override
    public synchronized void killAllBackgroundProcesses() {
        Permissions.enforce(Manifest.permission.KILL_BACKGROUND_PROCESSES);
        mProcessList.killIfLocked(
                app -> app.curAdj >= ProcessList.CACHED_APP_MIN_ADJ, "kill all background");
    }

    @Override
    public synchronized List<RunningAppProcessInfo> getRunningAppProcesses() {
        return mProcessList.getRunningAppProcessesLocked(getCallingUid());
    }

    @Override
    public synchronized List<ProcessErrorStateInfo> getProcessesInErrorState() {
        return mAppErrors.getProcessesInErrorStateLocked();
    }

    @Override
    public List<Debug.MemoryInfo> getProcessMemoryInfo(int[] pids) {
        List<Debug.MemoryInfo> infos = new ArrayList<>();
        for (int pid : pids) {
            infos.add(new Debug.MemoryInfo());
            Debug.getMemoryInfo(pid, infos.get(infos.size() - 1));
        }
        return infos;
    }

    @Override
    public synchronized boolean setProcessMemoryTrimLevel(String process, int level) {
        Permissions.enforce(Manifest.permission.SET_ACTIVITY_WATCHER);
        return mOomAdjuster.setTrimLevelLocked(mProcessList.find(process), level);
    }

    @Override
    public synchronized boolean startInstrumentation(
            ComponentName className,
            @Nullable Bundle arguments,
            @Nullable IInstrumentationWatcher watcher) {
        return mInstrumentation.startLocked(
                new ActiveInstrumentation.Run(className, arguments, watcher));
    }

    @Override
    public synchronized void finishInstrumentation(int resultCode, @Nullable Bundle results) {
        mInstrumentation.finishLocked(caller(), resultCode, results);
    }

    @Override
    public synchronized Configuration getConfiguration() {
        return new Configuration(mConfiguration);
    }

    /** Every process is told now. An activity is seen to when it is next in front. */
    @Override
    public synchronized void updateConfiguration(Configuration values) {
        Permissions.enforce(Manifest.permission.CHANGE_CONFIGURATION);
        Configuration config = new Configuration(mConfiguration);
        int changes = config.updateFrom(values);
        if (changes == 0) return;
        mConfiguration = config;
        EventLog.writeEvent(EventLogTags.CONFIGURATION_CHANGED, changes);
        Slog.i(TAG, "Config changes=" + Integer.toHexString(changes) + " " + config);
        for (ProcessRecord app : mProcessList.all()) {
            app.send(thread -> thread.scheduleConfigurationChanged(config));
        }
        Intent changed = new Intent(Intent.ACTION_CONFIGURATION_CHANGED);
        broadcastIntentLocked(
                changed.addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY),
                NO_PERMISSIONS,
                Process.SYSTEM_UID);
        ActivityRecord top = mStackSupervisor.topRunningActivityLocked();
        if (top != null && top.state == ActivityState.RESUMED) {
            top.task.stack.ensureActivityConfigurationLocked(top);
        }
    }

    // Activities.

    @Override
    public synchronized int startActivity(
            Intent intent, @Nullable IBinder resultTo, int requestCode) {
        return mStackSupervisor.startActivityMayWait(
                getCallingUid(), withoutDescriptors(intent), resultTo, requestCode);
    }

    @Override
    public synchronized int startActivities(List<Intent> intents, @Nullable IBinder resultTo) {
        for (Intent intent : intents) withoutDescriptors(intent);
        return mStackSupervisor.startActivities(getCallingUid(), intents, resultTo);
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) {
        WaitResult result = new WaitResult();
        CompletableFuture<WaitResult> shown;
        synchronized (this) {
            result.result = startActivity(intent, null, -1);
            if (result.result < 0 || mSleeping) return result;
            shown = mStackSupervisor.awaitTopActivityLocked(result);
        }
        WaitResult late = new WaitResult();
        late.timeout = true;
        return Timeouts.await(shown, START_WAIT_LIMIT, late);
    }

    /** Notes which activity the user is to see, perhaps before it has a process. */
    void setFocusedActivityLocked(ActivityRecord r) {
        if (r == mFocusedActivity) return;
        mFocusedActivity = r;
        // 6.0.1 tells the window manager here. Ours hears of it in completeResumeLocked.
        EventLog.writeEvent(EventLogTags.AM_FOCUSED_ACTIVITY, USER, r.shortName());
    }

    @Override
    public synchronized @Nullable ComponentName getTopActivity() {
        Permissions.enforce(Manifest.permission.DUMP);
        ActivityRecord top = mStackSupervisor.topRunningActivityLocked();
        return top == null ? null : top.info.getComponentName();
    }

    /** For the Home key. */
    public synchronized void goHome() {
        startHomeActivityLocked("homeKey");
    }

    /** While the device sleeps, no activity is resumed. */
    public synchronized void onWakefulnessChanged(boolean awake) {
        mSleeping = !awake;
        mStackSupervisor.resumeTopOrStopPausedLocked();
    }

    @Override
    public synchronized boolean finishActivity(IBinder token, int code, @Nullable Intent result) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r == null) return true;
        boolean finished =
                r.task.stack.finishActivityLocked(
                        r, code, result == null ? null : withoutDescriptors(result), "app-request");
        mStackSupervisor.resumeTopActivitiesLocked();
        return finished;
    }

    @Override
    public synchronized boolean finishActivityAffinity(IBinder token) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r == null) return false;
        r.task.finishAffinityLocked(r);
        mStackSupervisor.resumeTopActivitiesLocked();
        return true;
    }

    @Override
    public synchronized int getTaskForActivity(IBinder token, boolean onlyRoot) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        return r == null || (onlyRoot && !r.task.isRoot(r)) ? -1 : r.task.taskId;
    }

    @Override
    public synchronized @Nullable ComponentName getCallingActivity(IBinder token) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        return r == null || r.resultTo == null ? null : r.resultTo.info.getComponentName();
    }

    @Override
    public synchronized boolean moveActivityTaskToBack(IBinder token, boolean nonRoot) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r == null || r.task.stack.isHomeStack() || (!nonRoot && !r.task.isRoot(r))) {
            return false;
        }
        r.task.stack.moveTaskToBackLocked(r.task);
        return true;
    }

    @Override
    public synchronized void activityIdle(IBinder token) {
        long caller = clearCallingIdentity();
        try {
            mStackSupervisor.activityIdleInternalLocked(token, false);
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    @Override
    public synchronized void activityPaused(IBinder token) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r != null) r.task.stack.activityPausedLocked(r);
    }

    @Override
    public synchronized void activityStopped(IBinder token, @Nullable Bundle state) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r != null) r.task.stack.activityStoppedLocked(r, state);
    }

    @Override
    public synchronized void activityDestroyed(IBinder token) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r != null) r.task.stack.activityDestroyedLocked(r);
    }

    @Override
    public synchronized void reportActivityFullyDrawn(IBinder token) {
        ActivityRecord r = mStackSupervisor.forToken(token);
        if (r != null) mStackSupervisor.mLaunchObserver.onFullyDrawn(r);
    }

    @Override
    public synchronized List<RecentTaskInfo> getRecentTasks(int maxNum) {
        return mRecentTasks.listLocked(maxNum, getCallingUid());
    }

    @Override
    public synchronized void moveTaskToFront(int task) {
        mRecentTasks.moveToFrontLocked(task, getCallingUid());
    }

    @Override
    public synchronized boolean removeTask(int taskId) {
        return mRecentTasks.removeLocked(taskId, getCallingUid());
    }

    // Broadcasts.

    @Override
    public synchronized @Nullable Intent registerReceiver(
            @Nullable IIntentReceiver receiver, IntentFilter filter, @Nullable String permission) {
        return mBroadcastController.registerReceiverLocked(
                receiver, filter, permission, getCallingUid(), getCallingPid());
    }

    @Override
    public synchronized void unregisterReceiver(IIntentReceiver receiver) {
        mBroadcastController.unregisterReceiverLocked(receiver.asBinder());
    }

    @Override
    public synchronized void broadcastIntent(
            Intent intent,
            @Nullable IIntentReceiver resultTo,
            BroadcastResult initial,
            @Nullable String permission,
            boolean sticky) {
        int result =
                broadcastIntentLocked(
                        withoutDescriptors(intent),
                        resultTo,
                        initial.code,
                        initial.data,
                        initial.extras,
                        permission == null ? NO_PERMISSIONS : new String[] {permission},
                        initial.ordered,
                        sticky,
                        getCallingUid());
        if (result == ActivityManager.BROADCAST_STICKY_CANT_HAVE_PERMISSION) {
            throw new IllegalArgumentException("a sticky broadcast cannot require " + permission);
        }
    }

    @Override
    public synchronized void unbroadcastIntent(Intent intent) {
        Permissions.enforce(Manifest.permission.BROADCAST_STICKY);
        mBroadcastController.removeStickyLocked(intent);
    }

    /** For a broadcast with no order and no result, which does not stick. */
    void broadcastIntentLocked(Intent intent, String[] requiredPermissions, int callingUid) {
        broadcastIntentLocked(
                intent, null, 0, null, null, requiredPermissions, false, false, callingUid);
    }

    /** Finds the receivers and queues the broadcast. Delivery comes later, on the handler. */
    int broadcastIntentLocked(
            Intent given,
            @Nullable IIntentReceiver resultTo,
            int resultCode,
            @Nullable String resultData,
            @Nullable Bundle resultExtras,
            String[] requiredPermissions,
            boolean ordered,
            boolean sticky,
            int callingUid) {
        Intent intent = new Intent(given);
        mBroadcastController.enforceMaySend(intent, sticky, callingUid);
        if (callingUid == Process.SYSTEM_UID) mBroadcastController.actOnPackageChangeLocked(intent);
        BroadcastRecord r = new BroadcastRecord(intent, callingUid, List.of(requiredPermissions));
        if (sticky) {
            // Anyone can read a sticky intent, so a permission would protect nothing.
            if (requiredPermissions.length > 0) {
                return ActivityManager.BROADCAST_STICKY_CANT_HAVE_PERMISSION;
            }
            mBroadcastController.addStickyLocked(r);
        }

        BroadcastQueue queue = broadcastQueueForIntent(intent);
        List<Object> inTurn = new ArrayList<>(mBroadcastController.registeredFor(intent));
        if (!ordered) {
            queue.enqueueParallelBroadcastLocked(r, inTurn);
            inTurn.clear();
        }
        if ((intent.getFlags() & Intent.FLAG_RECEIVER_REGISTERED_ONLY) == 0) {
            inTurn.addAll(mInjector.packageManager().queryIntentReceivers(intent));
        }
        r.resultTo = resultTo;
        r.result.ordered = ordered;
        r.setResult(resultCode, resultData, resultExtras);
        queue.enqueueOrderedBroadcastLocked(r, inTurn);
        queue.scheduleBroadcastsLocked();
        return ActivityManager.BROADCAST_SUCCESS;
    }

    BroadcastQueue broadcastQueueForIntent(Intent intent) {
        boolean urgent = (intent.getFlags() & Intent.FLAG_RECEIVER_FOREGROUND) != 0;
        return urgent ? mFgBroadcastQueue : mBgBroadcastQueue;
    }

    @Override
    public synchronized void finishReceiver(BroadcastResult result) {
        for (BroadcastQueue queue : mBroadcastQueues) queue.finishReceiverLocked(result);
    }

    // Services, providers and PendingIntents.

    @Override
    public synchronized @Nullable ComponentName startService(Intent service) {
        return mServices.startServiceLocked(withoutDescriptors(service), getCallingUid(), caller());
    }

    @Override
    public synchronized boolean stopService(Intent service) {
        return mServices.stopServiceLocked(service, getCallingUid());
    }

    @Override
    public synchronized boolean stopServiceToken(IBinder token, int startId) {
        return mServices.stopServiceTokenLocked(token, startId);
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
        return mServices.bindServiceLocked(
                withoutDescriptors(service),
                new ServiceRecord.ConnectionRecord(client, connection, flags));
    }

    @Override
    public synchronized @Nullable IBinder peekService(Intent service) {
        return mServices.peekServiceLocked(service, getCallingUid());
    }

    @Override
    public synchronized void setServiceForeground(
            IBinder token,
            int id,
            @Nullable Notification notification,
            boolean removeNotification) {
        mServices.setServiceForegroundLocked(token, id, notification, removeNotification);
    }

    @Override
    public synchronized List<RunningServiceInfo> getServices(int maxNum) {
        return mServices.all().stream()
                .limit(Math.max(0, maxNum))
                .map(ServiceRecord::describe)
                .toList();
    }

    @Override
    public synchronized void unbindService(IServiceConnection connection) {
        mServices.removeConnectionsLocked(
                bound -> bound.connection().asBinder() == connection.asBinder());
    }

    @Override
    public synchronized void publishService(
            IBinder token, Intent intent, @Nullable IBinder service) {
        mServices.publishServiceLocked(token, intent, service);
    }

    @Override
    public synchronized void unbindFinished(IBinder token, Intent intent, boolean doRebind) {
        mServices.unbindFinishedLocked(token, intent, doRebind);
    }

    @Override
    public synchronized void serviceDoneExecuting(IBinder token, int startId, int res) {
        mServices.serviceDoneExecutingLocked(token, startId, res);
    }

    @Override
    public @Nullable IContentProvider getContentProvider(String name) {
        CompletableFuture<@Nullable IContentProvider> provider;
        synchronized (this) {
            provider = mProviderMap.getContentProviderLocked(name, getCallingUid(), caller());
        }
        return provider.join();
    }

    @Override
    public synchronized void publishContentProvider(String className, IContentProvider provider) {
        mProviderMap.publishLocked(caller(), className, provider);
    }

    @Override
    public synchronized @Nullable IIntentSender getIntentSender(
            int type, @Nullable IBinder token, int requestCode, List<Intent> intents, int flags) {
        for (Intent intent : intents) withoutDescriptors(intent);
        ProcessRecord creator = caller();
        return mIntentSenderRecords.getIntentSenderLocked(
                type,
                token,
                requestCode,
                intents,
                flags,
                getCallingUid(),
                creator == null ? "" : creator.info.packageName);
    }

    // What all of them share.

    @Override
    public int checkPermission(String permission, int uid) {
        return Permissions.holds(mInjector.packageManager(), permission, uid)
                ? PackageManager.PERMISSION_GRANTED
                : PackageManager.PERMISSION_DENIED;
    }

    void enforceAccess(
            String attempt, ComponentInfo target, @Nullable String permission, int callingUid) {
        String denial =
                Permissions.denial(mInjector.packageManager(), target, permission, callingUid);
        if (denial == null) return;
        Slog.w(TAG, "Permission Denial: " + attempt + denial);
        throw new SecurityException("Permission Denial: " + attempt + denial);
    }

    @Override
    public synchronized void hang(IBinder who) {
        Permissions.enforce(Manifest.permission.SET_ACTIVITY_WATCHER);
        Slog.i(TAG, "Hanging system process at request of pid " + getCallingPid());
        while (who.isBinderAlive()) SystemClock.sleep(HANG_CHECK_INTERVAL);
    }

    @Override
    public void setDebugApp(
            @Nullable String packageName, boolean waitForDebugger, boolean persistent) {
        Permissions.enforce(Manifest.permission.SET_DEBUG_APP);
        asSystem(() -> mDebugApp.set(packageName, waitForDebugger, persistent));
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

    void setPackageStopped(String packageName, boolean stopped) {
        asSystem(() -> mInjector.packageManager().setPackageStoppedState(packageName, stopped));
    }

    /**
     * The package manager is in this process, so it would otherwise see, and refuse, the app that
     * has called here.
     */
    static void asSystem(Runnable call) {
        long caller = clearCallingIdentity();
        try {
            call.run();
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    private @Nullable ProcessRecord caller() {
        return mPidsSelfLocked.get(getCallingPid());
    }

    /**
     * An intent may be kept for long, and an app could fill system_server's table of descriptors
     * with them.
     */
    static Intent withoutDescriptors(Intent intent) {
        Bundle extras = intent.getExtras();
        if (extras != null && extras.hasFileDescriptors()) {
            throw new IllegalArgumentException("File descriptors passed in Intent");
        }
        return intent;
    }

    private final class AppDeathRecipient implements IBinder.DeathRecipient {
        private final ProcessRecord mApp;

        AppDeathRecipient(ProcessRecord app) {
            mApp = app;
        }

        @Override
        public void binderDied() {
            synchronized (ActivityManagerService.this) {
                appDiedLocked(mApp);
            }
        }
    }

    /** Has one message. Each of Android's timeout messages is a {@link Timeout} here. */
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
        ServiceManager.addService(Context.ACTIVITY_SERVICE, this);
        addSystemProcess(info, thread);
    }
}
