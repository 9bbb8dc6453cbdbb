package android.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.content.BroadcastReceiver;
import android.content.BroadcastResult;
import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.os.Build;
import android.os.Bundle;
import android.os.Debug;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.MessageQueue;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.ServiceManager;
import android.util.EventLog;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.binder.Required;
import bootdroid.debug.StackTraces;
import bootdroid.debug.internal.Jdwp;
import bootdroid.os.Program;
import bootdroid.os.internal.TempDirectory;

import org.jspecify.annotations.Nullable;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The main of every app process. It is no thread: it attaches to the activity manager, and then
 * runs the main Looper. The activity manager's calls arrive on a Binder thread, in {@link
 * ApplicationThread}, which only posts them to {@link H}. So an app's components all run on the
 * main thread, in order.
 */
public final class ActivityThread {
    private static final int LOG_AM_ON_PAUSE_CALLED = 30021;
    private static final int LOG_AM_ON_RESUME_CALLED = 30022;
    private static final int USER = 0;

    /** Reaches an app's main thread from any other. Null in system_server. */
    static volatile @Nullable Handler sMainThreadHandler;

    private static volatile @Nullable ActivityThread sCurrentActivityThread;
    private static @Nullable IPackageManager sPackageManager;

    final AppProviders mProviderMap = new AppProviders();

    private final H mH = new H();
    private final ApplicationThread mAppThread = new ApplicationThread();

    private final AppServices mServices = new AppServices();
    private final Map<IBinder, ActivityClientRecord> mActivities = new HashMap<>();

    /** Packages that share a uid may share a process. */
    private final Map<String, LoadedApk> mPackages = new HashMap<>();

    private Instrumentation mInstrumentation = new Instrumentation();

    private record AppBindData(
            String processName,
            ApplicationInfo appInfo,
            List<ProviderInfo> providers,
            @Nullable ComponentName instrumentationName,
            @Nullable Bundle instrumentationArgs,
            @Nullable IInstrumentationWatcher instrumentationWatcher,
            int debugMode,
            Configuration config) {}

    /** The app's side of one activity. The activity manager's is ActivityRecord. */
    static final class ActivityClientRecord {
        final IBinder token;
        final ActivityInfo activityInfo;
        Intent intent;

        /** What an earlier instance has saved, until this one is resumed. */
        @Nullable Bundle state;

        // These wait until the activity is next resumed.
        List<ResultInfo> pendingResults = List.of();
        List<Intent> pendingIntents = List.of();

        @Nullable Object lastNonConfigurationInstance;

        /** Null until it is launched. */
        @Nullable Activity activity;

        ActivityClientRecord(IBinder token, Intent intent, ActivityInfo activityInfo) {
            this.token = token;
            this.intent = intent;
            this.activityInfo = activityInfo;
        }
    }

    private ActivityThread() {}

    public static void main(String[] args) {
        Program.requireDevice(ActivityThread.class);
        // Left out: the profiler, the key store and the user's directories.
        Process.setArgV0("<pre-initialized>");
        Looper.prepareMainLooper();
        ActivityThread thread = new ActivityThread();
        thread.attach(false);
        sMainThreadHandler = thread.mH;
        Looper.loop();
        throw new RuntimeException("Main thread loop unexpectedly exited");
    }

    /**
     * system_server's own, which has nothing to attach to: the activity manager is yet to be made.
     */
    public static ActivityThread systemMain() {
        ActivityThread thread = new ActivityThread();
        thread.attach(true);
        return thread;
    }

    /** Null in a process that is neither an app nor system_server. */
    public static @Nullable ActivityThread currentActivityThread() {
        return sCurrentActivityThread;
    }

    @Differs("6.0.1 declares the hidden class ContextImpl")
    public Context getSystemContext() {
        ApplicationInfo info = new ApplicationInfo();
        info.packageName = "android";
        info.sourceDir = Resources.SYSTEM_APK;
        info.uid = Process.SYSTEM_UID;
        info.targetSdkVersion = Build.VERSION_CODES.M;
        return getPackageInfo(info).makeApplication();
    }

    @Differs("6.0.1 declares the private class ApplicationThread")
    public IApplicationThread getApplicationThread() {
        return mAppThread;
    }

    public static synchronized IPackageManager getPackageManager() {
        if (sPackageManager == null || !sPackageManager.asBinder().isBinderAlive()) {
            sPackageManager = Required.service("package", IPackageManager.class);
        }
        return sPackageManager;
    }

    private void attach(boolean system) {
        sCurrentActivityThread = this;
        if (system) {
            mInstrumentation.callApplicationOnCreate((Application) getSystemContext());
        } else {
            // Left out: RuntimeInit.setApplicationObject. A crash is traced to its app by the pid.
            ActivityManagerNative.getDefault().attachApplication(mAppThread);
        }
    }

    private void handleBindApplication(AppBindData data) {
        Process.setArgV0(data.processName());
        // Left out: the locale, and the StrictMode that system apps get.
        Resources.getSystem().getConfiguration().updateFrom(data.config());
        if (data.debugMode() != IApplicationThread.DEBUG_OFF) offerToDebugger(data);
        ComponentName test = data.instrumentationName();
        if (test != null) {
            mInstrumentation =
                    Instrumentation.create(
                            this, test, data.appInfo(), data.instrumentationWatcher());
        }
        LoadedApk apk = getPackageInfo(data.appInfo());
        TempDirectory.set(new ContextImpl(apk).getCacheDir().getPath());
        Thread.currentThread().setContextClassLoader(apk.getClassLoader());
        Application app = apk.makeApplication();
        for (ProviderInfo info : data.providers()) {
            mProviderMap.install(
                    info,
                    info.packageName.equals(apk.getPackageName()) ? apk : getStartedPackage(info));
        }
        mInstrumentation.onCreate(data.instrumentationArgs());
        mInstrumentation.callApplicationOnCreate(app);
    }

    /** 6.0.1's lines always say port 8100, which was DDMS's. */
    private static void offerToDebugger(AppBindData data) {
        boolean waits = data.debugMode() == IApplicationThread.DEBUG_WAIT;
        String state = waits ? " is waiting for the debugger on " : " can be debugged on ";
        Slog.w(
                "ActivityThread",
                "Application " + data.appInfo().packageName + state + Jdwp.address() + "...");
        if (waits) Debug.waitForDebugger();
    }

    private void handleLaunchActivity(ActivityClientRecord r) {
        // Left out: a launch that ends paused.
        Activity activity = performLaunchActivity(r);
        if (!activity.mFinished) handleResumeActivity(r.token);
    }

    private Activity performLaunchActivity(ActivityClientRecord r) {
        ActivityInfo info = r.activityInfo;
        LoadedApk apk = getStartedPackage(info);
        Activity activity;
        try {
            String className = Objects.toString(info.targetActivity, info.name);
            activity = mInstrumentation.newActivity(apk.getClassLoader(), className, r.intent);
        } catch (ReflectiveOperationException e) {
            throw new RuntimeException(
                    "Unable to instantiate activity " + info.getComponentName() + ": " + e, e);
        }
        r.intent.setExtrasClassLoader(apk.getClassLoader());
        if (r.state != null) r.state.setClassLoader(apk.getClassLoader());
        activity.attach(
                new ContextImpl(apk).setOuterContext(activity),
                mInstrumentation,
                r.token,
                r.intent,
                info);
        activity.mLastNonConfigurationInstance = r.lastNonConfigurationInstance;
        try {
            mInstrumentation.callActivityOnCreate(activity, r.state);
            if (!activity.mFinished) activity.performStart();
            if (!activity.mFinished) activity.performPostCreate(r.state);
        } catch (RuntimeException e) {
            if (!mInstrumentation.onException(activity, e)) {
                throw new RuntimeException(
                        "Unable to start activity " + info.getComponentName() + ": " + e, e);
            }
        }
        r.activity = activity;
        mActivities.put(r.token, r);
        return activity;
    }

    /** The window comes only after onResume, so an activity is resumed before anyone can see it. */
    private void handleResumeActivity(IBinder token) {
        ActivityClientRecord r = performResumeActivity(token);
        if (r == null) return;
        Activity activity = requireNonNull(r.activity);
        if (!activity.mFinished) activity.viewRoot().show();
        Looper.myQueue().addIdleHandler(new Idler(token));
    }

    /** Returns null if the activity has finished instead. */
    private @Nullable ActivityClientRecord performResumeActivity(IBinder token) {
        ActivityClientRecord r = requireNonNull(mActivities.get(token));
        Activity activity = requireNonNull(r.activity);
        deliver(activity, r.pendingIntents, r.pendingResults);
        r.pendingIntents = List.of();
        r.pendingResults = List.of();
        r.state = null;
        r.lastNonConfigurationInstance = null;
        if (activity.mFinished) return null;
        if (!activity.isResumed()) {
            activity.performResume();
            EventLog.writeEvent(LOG_AM_ON_RESUME_CALLED, USER, activity.getClass().getName());
        }
        return r;
    }

    private void handlePauseActivity(IBinder token, boolean finished) {
        activityOf(token).mFinished |= finished;
        performPauseActivity(activityOf(token));
        ActivityManagerNative.getDefault().activityPaused(token);
    }

    private void performPauseActivity(Activity activity) {
        if (!activity.isResumed()) return;
        mInstrumentation.callActivityOnPause(activity);
        EventLog.writeEvent(LOG_AM_ON_PAUSE_CALLED, USER, activity.getClass().getName());
    }

    private void handleStopActivity(IBinder token) {
        ActivityClientRecord r = requireNonNull(mActivities.get(token));
        performStopActivityInner(r);
        QueuedWork.waitToFinish();
        ActivityManagerNative.getDefault().activityStopped(token, r.state);
    }

    private void performStopActivityInner(ActivityClientRecord r) {
        Activity activity = requireNonNull(r.activity);
        if (activity.isStopped() && r.state != null) return;
        r.state = new Bundle();
        if (!activity.mFinished) {
            mInstrumentation.callActivityOnSaveInstanceState(activity, r.state);
        }
        activity.performStop();
    }

    void requestRelaunchActivity(IBinder token) {
        mH.post(
                () -> {
                    ActivityClientRecord r = mActivities.get(token);
                    if (r == null || activityOf(token).mFinished) return;
                    boolean resumed = activityOf(token).isResumed();
                    boolean stopped = activityOf(token).isStopped();
                    handleRelaunchActivity(r, 0);
                    // The activity manager knows nothing of this, so the new one must end up as the
                    // old was.
                    if (!resumed) performPauseActivity(activityOf(token));
                    if (stopped) performStopActivityInner(r);
                });
    }

    /** The old instance goes through to onDestroy, and a new one starts from what it has saved. */
    private void handleRelaunchActivity(ActivityClientRecord r, int configChanges) {
        Activity old = requireNonNull(r.activity);
        old.mChangingConfigurations = true;
        old.mConfigChangeFlags = configChanges;
        performPauseActivity(old);
        performStopActivityInner(r);
        r.lastNonConfigurationInstance = old.onRetainNonConfigurationInstance();
        performDestroyActivity(old);
        r.intent = old.getIntent();
        handleLaunchActivity(r);
    }

    private void handleDestroyActivity(IBinder token) {
        Activity activity = activityOf(token);
        mActivities.remove(token);
        activity.mFinished = true;
        performPauseActivity(activity);
        activity.performStop();
        performDestroyActivity(activity);
        ActivityManagerNative.getDefault().activityDestroyed(token);
    }

    private void performDestroyActivity(Activity activity) {
        mInstrumentation.callActivityOnDestroy(activity);
        activity.viewRoot().die();
        ContextImpl.getImpl(activity).performFinalCleanup();
    }

    /** Each activity hears of it by itself, when it is next in front, or is recreated. */
    private void handleConfigurationChanged(Configuration config) {
        Resources.getSystem().getConfiguration().updateFrom(config);
        for (ComponentCallbacks2 each : collectComponentCallbacks(false)) {
            each.onConfigurationChanged(new Configuration(config));
        }
    }

    private void handleTrimMemory(int level) {
        for (ComponentCallbacks2 each : collectComponentCallbacks(true)) each.onTrimMemory(level);
    }

    private List<ComponentCallbacks2> collectComponentCallbacks(boolean withActivities) {
        List<ComponentCallbacks2> all = new ArrayList<>();
        for (LoadedApk apk : mPackages.values()) {
            Application app = apk.getApplication();
            if (app != null) all.add(app);
        }
        for (IBinder token : mActivities.keySet()) {
            if (withActivities && !activityOf(token).mFinished) all.add(activityOf(token));
        }
        all.addAll(mServices.all());
        all.addAll(mProviderMap.local);
        return all;
    }

    /** The activity that gets the keys, if this process has it. */
    @Nullable Activity getResumedActivity() {
        for (IBinder token : mActivities.keySet()) {
            if (activityOf(token).isResumed()) return activityOf(token);
        }
        return null;
    }

    public Instrumentation getInstrumentation() {
        return mInstrumentation;
    }

    /** A resumed activity is paused for these, so it can count on an onResume after them. */
    private void deliver(Activity activity, List<Intent> newIntents, List<ResultInfo> results) {
        if (newIntents.isEmpty() && results.isEmpty()) return;
        boolean resumed = activity.isResumed();
        if (resumed) mInstrumentation.callActivityOnPause(activity);
        for (Intent intent : newIntents) {
            intent.setExtrasClassLoader(activity.getClassLoader());
            mInstrumentation.callActivityOnNewIntent(activity, intent);
        }
        for (ResultInfo result : results) {
            if (result.mData != null) result.mData.setExtrasClassLoader(activity.getClassLoader());
            activity.onActivityResult(result.mRequestCode, result.mResultCode, result.mData);
        }
        if (resumed) activity.performResume();
    }

    private void handleReceiver(Intent intent, ActivityInfo info, BroadcastResult result) {
        LoadedApk apk = getStartedPackage(info);
        apk.instantiate(info.name, BroadcastReceiver.class)
                .deliver(new ReceiverRestrictedContext(apk.makeApplication()), intent, result);
    }

    private Activity activityOf(IBinder token) {
        return requireNonNull(requireNonNull(mActivities.get(token)).activity);
    }

    /** Creates the providers that run in system_server. */
    public final void installSystemProviders(List<ProviderInfo> providers) {
        for (ProviderInfo info : providers) mProviderMap.install(info, getStartedPackage(info));
    }

    private LoadedApk getPackageInfo(ApplicationInfo info) {
        LoadedApk apk = mPackages.get(info.packageName);
        return apk != null ? apk : addPackage(info, LoadedApk.newClassLoader(List.of(info)));
    }

    LoadedApk addPackage(ApplicationInfo info, ClassLoader loader) {
        LoadedApk apk = new LoadedApk(this, info, loader);
        mPackages.put(info.packageName, apk);
        return apk;
    }

    /** No component runs before its package's Application. */
    private LoadedApk getStartedPackage(ComponentInfo component) {
        boolean known = mPackages.containsKey(component.packageName);
        LoadedApk apk = getPackageInfo(component.applicationInfo);
        if (!known) mInstrumentation.callApplicationOnCreate(apk.makeApplication());
        return apk;
    }

    /** Runs on a Binder thread. */
    private final class ApplicationThread extends ApplicationThreadNative {
        @Override
        public void bindApplication(
                String processName,
                ApplicationInfo info,
                List<ProviderInfo> providers,
                @Nullable ComponentName instrumentationName,
                @Nullable Bundle instrumentationArgs,
                @Nullable IInstrumentationWatcher instrumentationWatcher,
                int debugMode,
                Configuration config,
                Map<String, IBinder> services) {
            ServiceManager.initServiceCache(services);
            mH.obtainMessage(
                            H.BIND_APPLICATION,
                            new AppBindData(
                                    processName,
                                    info,
                                    providers,
                                    instrumentationName,
                                    instrumentationArgs,
                                    instrumentationWatcher,
                                    debugMode,
                                    config))
                    .sendToTarget();
        }

        @Override
        public void scheduleLaunchActivity(
                Intent intent,
                IBinder token,
                ActivityInfo info,
                @Nullable Bundle state,
                List<ResultInfo> results,
                List<Intent> newIntents) {
            ActivityClientRecord r = new ActivityClientRecord(token, intent, info);
            r.state = state;
            r.pendingResults = results;
            r.pendingIntents = newIntents;
            mH.obtainMessage(H.LAUNCH_ACTIVITY, r).sendToTarget();
        }

        @Override
        public void schedulePauseActivity(IBinder token, boolean finished) {
            mH.obtainMessage(finished ? H.PAUSE_ACTIVITY_FINISHING : H.PAUSE_ACTIVITY, token)
                    .sendToTarget();
        }

        @Override
        public void scheduleStopActivity(IBinder token) {
            mH.obtainMessage(H.STOP_ACTIVITY_HIDE, token).sendToTarget();
        }

        @Override
        public void scheduleResumeActivity(IBinder token) {
            mH.obtainMessage(H.RESUME_ACTIVITY, token).sendToTarget();
        }

        @Override
        public void scheduleDestroyActivity(IBinder token) {
            mH.obtainMessage(H.DESTROY_ACTIVITY, token).sendToTarget();
        }

        @Override
        public void scheduleSendResult(IBinder token, List<ResultInfo> results) {
            mH.post(() -> deliver(activityOf(token), List.of(), results));
        }

        @Override
        public void scheduleNewIntent(IBinder token, List<Intent> intents) {
            mH.post(() -> deliver(activityOf(token), intents, List.of()));
        }

        @Override
        public void scheduleReceiver(Intent intent, ActivityInfo info, BroadcastResult result) {
            mH.post(() -> handleReceiver(intent, info, result));
        }

        @Override
        public void scheduleCreateService(IBinder token, ServiceInfo info) {
            mH.post(() -> mServices.handleCreateService(token, info, getStartedPackage(info)));
        }

        @Override
        public void scheduleServiceArgs(
                IBinder token, int startId, int flags, @Nullable Intent args) {
            mH.post(() -> mServices.handleServiceArgs(token, startId, flags, args));
        }

        @Override
        public void scheduleBindService(IBinder token, Intent intent, boolean rebind) {
            mH.post(() -> mServices.handleBindService(token, intent, rebind));
        }

        @Override
        public void scheduleUnbindService(IBinder token, Intent intent) {
            mH.post(() -> mServices.handleUnbindService(token, intent));
        }

        @Override
        public void scheduleStopService(IBinder token) {
            mH.post(() -> mServices.handleStopService(token));
        }

        @Override
        public void scheduleTaskRemoved(IBinder token, Intent rootIntent) {
            mH.post(() -> mServices.handleTaskRemoved(token, rootIntent));
        }

        @Override
        public void scheduleConfigurationChanged(Configuration config) {
            mH.post(() -> handleConfigurationChanged(config));
        }

        @Override
        public void scheduleActivityConfigurationChanged(IBinder token) {
            mH.post(
                    () ->
                            activityOf(token)
                                    .performConfigurationChanged(
                                            new Configuration(
                                                    Resources.getSystem().getConfiguration())));
        }

        @Override
        public void scheduleRelaunchActivity(
                IBinder token,
                List<ResultInfo> results,
                List<Intent> newIntents,
                int configChanges) {
            mH.post(
                    () -> {
                        ActivityClientRecord r = requireNonNull(mActivities.get(token));
                        r.pendingResults = results;
                        r.pendingIntents = newIntents;
                        handleRelaunchActivity(r, configChanges);
                    });
        }

        @Override
        public void scheduleTrimMemory(int level) {
            mH.post(() -> handleTrimMemory(level));
        }

        @Override
        public void dumpStacks(ParcelFileDescriptor out) {
            try (PrintStream stream =
                    new PrintStream(
                            new ParcelFileDescriptor.AutoCloseOutputStream(out), false, UTF_8)) {
                stream.print(StackTraces.ofThisProcess());
            }
        }

        @Deprecated
        @SuppressWarnings("InlineMeSuggester") // Only the interface is public.
        @Override
        public void bindApplication(
                String processName, ApplicationInfo info, List<ProviderInfo> providers) {
            bindApplication(
                    processName,
                    info,
                    providers,
                    null,
                    null,
                    null,
                    DEBUG_OFF,
                    new Configuration(),
                    Map.of());
        }
    }

    /**
     * Runs on the main thread. Android has a code for every call; here the rarer ones are posted as
     * tasks.
     */
    private final class H extends Handler {
        static final int LAUNCH_ACTIVITY = 100;
        static final int PAUSE_ACTIVITY = 101;
        static final int PAUSE_ACTIVITY_FINISHING = 102;
        static final int STOP_ACTIVITY_HIDE = 104;
        static final int RESUME_ACTIVITY = 107;
        static final int DESTROY_ACTIVITY = 109;
        static final int BIND_APPLICATION = 110;

        @Override
        public void handleMessage(Message msg) {
            Object argument = requireNonNull(msg.obj);
            switch (msg.what) {
                case BIND_APPLICATION -> handleBindApplication((AppBindData) argument);
                case LAUNCH_ACTIVITY -> handleLaunchActivity((ActivityClientRecord) argument);
                case PAUSE_ACTIVITY -> handlePauseActivity((IBinder) argument, false);
                case PAUSE_ACTIVITY_FINISHING -> handlePauseActivity((IBinder) argument, true);
                case STOP_ACTIVITY_HIDE -> handleStopActivity((IBinder) argument);
                case RESUME_ACTIVITY -> handleResumeActivity((IBinder) argument);
                case DESTROY_ACTIVITY -> handleDestroyActivity((IBinder) argument);
                default -> throw new IllegalArgumentException("unknown message " + msg.what);
            }
        }
    }

    /**
     * Tells the activity manager when a resumed activity has settled. For Home, that ends the boot.
     */
    private static final class Idler implements MessageQueue.IdleHandler {
        private final IBinder mToken;

        Idler(IBinder token) {
            mToken = token;
        }

        @Override
        public boolean queueIdle() {
            ActivityManagerNative.getDefault().activityIdle(mToken);
            return false;
        }
    }
}
