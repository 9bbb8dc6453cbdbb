package android.app;

import static java.util.Objects.requireNonNull;

import android.content.ActivityNotFoundException;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.RemoteException;
import android.util.AndroidRuntimeException;
import android.util.Log;
import android.view.KeyEvent;

import bootdroid.Differs;

import com.google.common.util.concurrent.Uninterruptibles;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Every call into an app's activities passes through here, so that a test can step in. {@code am
 * instrument} puts a subclass into the app's process, which runs the tests on a thread of its own.
 */
public class Instrumentation {
    public static final String REPORT_KEY_IDENTIFIER = "id";
    public static final String REPORT_KEY_STREAMRESULT = "stream";

    private static final String TAG = "Instrumentation";

    /** What an activity's caller would be told. */
    public static final class ActivityResult {
        private final int mResultCode;
        private final @Nullable Intent mResultData;

        public ActivityResult(int resultCode, @Nullable Intent resultData) {
            mResultCode = resultCode;
            mResultData = resultData;
        }

        public int getResultCode() {
            return mResultCode;
        }

        public @Nullable Intent getResultData() {
            return mResultData;
        }
    }

    /** Watches for the starts of one activity class, and may block them. */
    public static class ActivityMonitor {
        private final String mClass;
        private final @Nullable ActivityResult mResult;
        private final boolean mBlock;
        private final BlockingQueue<Activity> mCreated = new LinkedBlockingQueue<>();
        private final AtomicInteger mHits = new AtomicInteger();

        public ActivityMonitor(String cls, @Nullable ActivityResult result, boolean block) {
            mClass = cls;
            mResult = result;
            mBlock = block;
        }

        public final int getHits() {
            return mHits.get();
        }

        public final Activity waitForActivity() {
            return Uninterruptibles.takeUninterruptibly(mCreated);
        }

        /** Returns null if none has been created within so many milliseconds. */
        public final @Nullable Activity waitForActivityWithTimeout(long timeOut) {
            try {
                return mCreated.poll(timeOut, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return null;
            }
        }
    }

    /** What {@code am instrument} has set up. */
    @Differs("6.0.1 has these as fields")
    private record Setup(
            ActivityThread thread,
            Context test,
            Context target,
            ComponentName name,
            @Nullable IInstrumentationWatcher watcher) {}

    private final List<ActivityMonitor> mMonitors = new CopyOnWriteArrayList<>();
    private @Nullable Setup mSetup;
    private boolean mStarted;

    /** Runs on the main thread, after the providers' onCreate and before the Application's. */
    public void onCreate(@Nullable Bundle arguments) {}

    /** Makes the thread that runs {@link #onStart}. */
    public void start() {
        if (mStarted) throw new RuntimeException("Instrumentation already started");
        mStarted = true;
        new Thread(
                        () -> {
                            waitForIdleSync();
                            onStart();
                        },
                        "Instr: " + getClass().getName())
                .start();
    }

    public void onStart() {}

    public void onDestroy() {}

    /** An activity's start has thrown. Returns true to keep the app from crashing. */
    public boolean onException(Object obj, Throwable e) {
        return false;
    }

    public void sendStatus(int resultCode, @Nullable Bundle results) {
        try {
            IInstrumentationWatcher watcher = setup().watcher();
            if (watcher != null) watcher.instrumentationStatus(setup().name(), resultCode, results);
        } catch (RemoteException e) {
            Log.w(TAG, "No one hears the status any more: " + e.getMessage());
        }
    }

    /** Reports the result. The activity manager then stops the app. */
    public void finish(int resultCode, @Nullable Bundle results) {
        onDestroy();
        ActivityManagerNative.getDefault().finishInstrumentation(resultCode, results);
    }

    /** That of the package which has this class. */
    public Context getContext() {
        return setup().test();
    }

    /** That of the app under test. */
    public Context getTargetContext() {
        return setup().target();
    }

    public ComponentName getComponentName() {
        return setup().name();
    }

    /** Has the main thread run it when it has nothing else to do. */
    public void waitForIdle(Runnable recipient) {
        new Handler(Looper.getMainLooper())
                .post(
                        () ->
                                Looper.myQueue()
                                        .addIdleHandler(
                                                () -> {
                                                    recipient.run();
                                                    return false;
                                                }));
    }

    public void waitForIdleSync() {
        validateNotAppThread();
        CountDownLatch idle = new CountDownLatch(1);
        waitForIdle(idle::countDown);
        Uninterruptibles.awaitUninterruptibly(idle);
    }

    public void runOnMainSync(Runnable runner) {
        validateNotAppThread();
        CountDownLatch done = new CountDownLatch(1);
        new Handler(Looper.getMainLooper())
                .post(
                        () -> {
                            runner.run();
                            done.countDown();
                        });
        Uninterruptibles.awaitUninterruptibly(done);
    }

    /**
     * Starts an activity of this process, and returns it once it is created and the app is idle.
     */
    public Activity startActivitySync(Intent intent) {
        validateNotAppThread();
        ResolveInfo match = ActivityThread.getPackageManager().resolveIntent(intent, 0);
        ActivityInfo info = match == null ? null : match.activityInfo;
        if (info == null) throw new RuntimeException("Unable to resolve activity for: " + intent);
        String process = getTargetContext().getApplicationInfo().processName;
        if (!info.processName.equals(process)) {
            throw new RuntimeException(
                    "Intent in process "
                            + process
                            + " resolved to different process "
                            + info.processName
                            + ": "
                            + intent);
        }
        ActivityMonitor monitor =
                addMonitor(Objects.toString(info.targetActivity, info.name), null, false);
        getTargetContext().startActivity(new Intent(intent).setComponent(info.getComponentName()));
        Activity activity = waitForMonitor(monitor);
        waitForIdleSync();
        return activity;
    }

    public void addMonitor(ActivityMonitor monitor) {
        mMonitors.add(monitor);
    }

    public ActivityMonitor addMonitor(String cls, @Nullable ActivityResult result, boolean block) {
        ActivityMonitor monitor = new ActivityMonitor(cls, result, block);
        addMonitor(monitor);
        return monitor;
    }

    public void removeMonitor(ActivityMonitor monitor) {
        mMonitors.remove(monitor);
    }

    public Activity waitForMonitor(ActivityMonitor monitor) {
        Activity activity = monitor.waitForActivity();
        removeMonitor(monitor);
        return activity;
    }

    public @Nullable Activity waitForMonitorWithTimeout(ActivityMonitor monitor, long timeOut) {
        Activity activity = monitor.waitForActivityWithTimeout(timeOut);
        removeMonitor(monitor);
        return activity;
    }

    /**
     * The key goes straight to this app's resumed activity, so the system's own keys do nothing.
     */
    public void sendKeyDownUpSync(int key) {
        runOnMainSync(
                () -> {
                    Activity resumed = setup().thread().getResumedActivity();
                    if (resumed != null) resumed.viewRoot().dispatchKey(key);
                });
    }

    public void sendStringSync(String text) {
        for (int key : KeyEvent.keyCodesOf(text)) sendKeyDownUpSync(key);
    }

    public Activity newActivity(ClassLoader cl, String className, Intent intent)
            throws InstantiationException, IllegalAccessException, ClassNotFoundException {
        return LoadedApk.instantiate(cl, className, Activity.class);
    }

    public void callApplicationOnCreate(Application app) {
        app.onCreate();
    }

    public void callActivityOnCreate(Activity activity, @Nullable Bundle icicle) {
        activity.performCreate(icicle);
        for (ActivityMonitor monitor : mMonitors) {
            if (monitor.mClass.equals(activity.getClass().getName())) {
                monitor.mCreated.add(activity);
            }
        }
    }

    public void callActivityOnRestoreInstanceState(Activity activity, Bundle savedInstanceState) {
        activity.onRestoreInstanceState(savedInstanceState);
    }

    public void callActivityOnPostCreate(Activity activity, @Nullable Bundle icicle) {
        activity.onPostCreate(icicle);
    }

    public void callActivityOnNewIntent(Activity activity, Intent intent) {
        activity.onNewIntent(intent);
    }

    public void callActivityOnSaveInstanceState(Activity activity, Bundle outState) {
        activity.onSaveInstanceState(outState);
    }

    public void callActivityOnRestart(Activity activity) {
        activity.onRestart();
    }

    public void callActivityOnStart(Activity activity) {
        activity.onStart();
    }

    public void callActivityOnResume(Activity activity) {
        activity.onResume();
    }

    public void callActivityOnPause(Activity activity) {
        activity.performPause();
    }

    public void callActivityOnStop(Activity activity) {
        activity.onStop();
    }

    public void callActivityOnDestroy(Activity activity) {
        activity.performDestroy();
    }

    /**
     * Loads the test's package and the app's together, and makes the class that {@code name} says.
     */
    static Instrumentation create(
            ActivityThread thread,
            ComponentName name,
            ApplicationInfo app,
            @Nullable IInstrumentationWatcher watcher) {
        ApplicationInfo test =
                requireNonNull(
                                ActivityThread.getPackageManager()
                                        .getPackageInfo(name.getPackageName()))
                        .applicationInfo;
        ClassLoader loader = LoadedApk.newClassLoader(List.of(test, app));
        LoadedApk target = thread.addPackage(app, loader);
        LoadedApk own =
                test.packageName.equals(app.packageName)
                        ? target
                        : new LoadedApk(thread, test, loader);
        Instrumentation made = own.instantiate(name.getClassName(), Instrumentation.class);
        made.mSetup =
                new Setup(thread, new ContextImpl(own), new ContextImpl(target), name, watcher);
        return made;
    }

    final void execStartActivity(
            @Nullable Activity source, @Nullable IBinder token, Intent intent, int requestCode) {
        ComponentName named = intent.getComponent();
        for (ActivityMonitor monitor : mMonitors) {
            if (named == null || !monitor.mClass.equals(named.getClassName())) continue;
            monitor.mHits.incrementAndGet();
            if (!monitor.mBlock) continue;
            ActivityResult result = monitor.mResult;
            if (source != null && result != null && requestCode >= 0) {
                new Handler(Looper.getMainLooper())
                        .post(
                                () ->
                                        source.onActivityResult(
                                                requestCode,
                                                result.getResultCode(),
                                                result.getResultData()));
            }
            return;
        }
        checkStartActivityResult(
                ActivityManagerNative.getDefault().startActivity(intent, token, requestCode),
                intent);
    }

    static void execStartActivities(@Nullable IBinder token, Intent[] intents) {
        checkStartActivityResult(
                ActivityManagerNative.getDefault().startActivities(List.of(intents), token),
                intents[0]);
    }

    private Setup setup() {
        return requireNonNull(mSetup, "this instrumentation was not started by am instrument");
    }

    private static void validateNotAppThread() {
        if (Looper.getMainLooper().isCurrentThread()) {
            throw new RuntimeException(
                    "This method can not be called from the main application thread");
        }
    }

    private static void checkStartActivityResult(int result, Intent intent) {
        if (result == ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT) {
            throw new AndroidRuntimeException(
                    "FORWARD_RESULT_FLAG used while also requesting a result");
        }
        if (result >= 0) return;
        ComponentName named = intent.getComponent();
        throw new ActivityNotFoundException(
                named == null
                        ? "No Activity found to handle " + intent
                        : "Unable to find explicit activity class " + named.toShortString());
    }
}
