package android.app;

import static java.util.Objects.requireNonNull;

import android.R;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.MessageQueue;
import android.os.Process;
import android.os.RemoteException;
import android.util.EventLog;
import android.view.IWindowManager;

import bootdroid.Differs;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.Map;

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

    private final H mH = new H();
    private final Instrumentation mInstrumentation = new Instrumentation();
    private final Map<IBinder, Activity> mActivities = new HashMap<>();
    private @Nullable IActivityManager mManager;
    private @Nullable LoadedApk mPackage;

    private record Launch(Intent intent, IBinder token, ActivityInfo info) {}

    private record Delivery(Intent intent, ActivityInfo info) {}

    private ActivityThread() {}

    public static void main(String[] args) {
        Process.setArgV0("<pre-initialized>");
        Looper.prepareMainLooper();
        new ActivityThread().attach();
        Looper.loop();
    }

    /**
     * system_server's own, which has nothing to attach to: the activity manager is yet to be made.
     */
    public static ActivityThread systemMain() {
        return new ActivityThread();
    }

    @Differs("6.0.1 declares the hidden class ContextImpl")
    public Context getSystemContext() {
        return new ContextImpl("android");
    }

    public static IPackageManager getPackageManager() {
        return IPackageManager.Stub.asInterface(Required.service("package"));
    }

    private void attach() {
        try {
            mManager = ActivityManagerNative.getDefault();
            mManager.attachApplication(new ApplicationThread());
        } catch (RemoteException e) {
            throw new RuntimeException("Unable to attach to the activity manager", e);
        }
    }

    private void handleBindApplication(ApplicationInfo info) throws ReflectiveOperationException {
        Process.setArgV0(info.packageName);
        mPackage = new LoadedApk(info);
        Thread.currentThread().setContextClassLoader(mPackage.getClassLoader());
        mInstrumentation.callApplicationOnCreate(mPackage.makeApplication());
    }

    private void handleLaunchActivity(Launch launch)
            throws ReflectiveOperationException, RemoteException {
        mActivities.put(launch.token(), performLaunchActivity(launch));
        handleResumeActivity(launch.token(), true);
    }

    private Activity performLaunchActivity(Launch launch) throws ReflectiveOperationException {
        LoadedApk apk = requireNonNull(mPackage);
        Activity activity =
                mInstrumentation.newActivity(
                        apk.getClassLoader(), launch.info().name, launch.intent());
        activity.attach(new ContextImpl(apk.getPackageName()), launch.intent());
        mInstrumentation.callActivityOnCreate(activity, null);
        activity.performStart(mInstrumentation);
        return activity;
    }

    /** The window comes only after onResume, so an activity is resumed before anyone can see it. */
    private void handleResumeActivity(IBinder token, boolean isNew) throws RemoteException {
        Activity activity = performResumeActivity(token);
        if (isNew) {
            IWindowManager windows =
                    IWindowManager.Stub.asInterface(Required.service(Context.WINDOW_SERVICE));
            windows.addWindow(token, activity.getResources().getColor(R.color.background_dark));
        }
        Looper.getMainLooper().getQueue().addIdleHandler(new Idler(token));
    }

    private Activity performResumeActivity(IBinder token) {
        Activity activity = requireNonNull(mActivities.get(token));
        activity.performResume(mInstrumentation);
        EventLog.writeEvent(LOG_AM_ON_RESUME_CALLED, USER, activity.getClass().getName());
        return activity;
    }

    private void handlePauseActivity(IBinder token) throws RemoteException {
        Activity activity = requireNonNull(mActivities.get(token));
        mInstrumentation.callActivityOnPause(activity);
        EventLog.writeEvent(LOG_AM_ON_PAUSE_CALLED, USER, activity.getClass().getName());
        requireNonNull(mManager).activityPaused(token);
    }

    private void handleStopActivity(IBinder token) {
        requireNonNull(mActivities.get(token)).performStop(mInstrumentation);
    }

    private void handleReceiver(Delivery delivery)
            throws ReflectiveOperationException, RemoteException {
        LoadedApk apk = requireNonNull(mPackage);
        LoadedApk.instantiate(apk.getClassLoader(), delivery.info().name, BroadcastReceiver.class)
                .onReceive(new ContextImpl(apk.getPackageName()), delivery.intent());
        requireNonNull(mManager).finishReceiver();
    }

    /** Runs on a Binder thread. */
    private final class ApplicationThread extends ApplicationThreadNative {
        @Override
        public void bindApplication(ApplicationInfo info) {
            mH.send(H.BIND_APPLICATION, info);
        }

        @Override
        public void scheduleLaunchActivity(Intent intent, IBinder token, ActivityInfo info) {
            mH.send(H.LAUNCH_ACTIVITY, new Launch(intent, token, info));
        }

        @Override
        public void schedulePauseActivity(IBinder token) {
            mH.send(H.PAUSE_ACTIVITY, token);
        }

        @Override
        public void scheduleStopActivity(IBinder token) {
            mH.send(H.STOP_ACTIVITY_HIDE, token);
        }

        @Override
        public void scheduleResumeActivity(IBinder token) {
            mH.send(H.RESUME_ACTIVITY, token);
        }

        @Override
        public void scheduleReceiver(Intent intent, ActivityInfo info) {
            mH.send(H.RECEIVER, new Delivery(intent, info));
        }
    }

    /** Runs on the main thread. */
    private final class H extends Handler {
        static final int LAUNCH_ACTIVITY = 100;
        static final int PAUSE_ACTIVITY = 101;
        static final int STOP_ACTIVITY_HIDE = 104;
        static final int RESUME_ACTIVITY = 107;
        static final int BIND_APPLICATION = 110;
        static final int RECEIVER = 113;

        H() {
            super(Looper.getMainLooper());
        }

        void send(int what, Object argument) {
            sendMessage(obtainMessage(what, argument));
        }

        @Override
        public void handleMessage(Message msg) {
            Object argument = requireNonNull(msg.obj);
            try {
                switch (msg.what) {
                    case BIND_APPLICATION -> handleBindApplication((ApplicationInfo) argument);
                    case LAUNCH_ACTIVITY -> handleLaunchActivity((Launch) argument);
                    case PAUSE_ACTIVITY -> handlePauseActivity((IBinder) argument);
                    case STOP_ACTIVITY_HIDE -> handleStopActivity((IBinder) argument);
                    case RESUME_ACTIVITY -> handleResumeActivity((IBinder) argument, false);
                    case RECEIVER -> handleReceiver((Delivery) argument);
                    default -> throw new IllegalArgumentException("unknown message " + msg.what);
                }
            } catch (ReflectiveOperationException e) {
                throw new RuntimeException("Unable to instantiate a component: " + e, e);
            } catch (RemoteException e) {
                // system_server has died, and this process is about to be killed with zygote.
            }
        }
    }

    /**
     * Tells the activity manager when a resumed activity has settled. For Home, that ends the boot.
     */
    private final class Idler implements MessageQueue.IdleHandler {
        private final IBinder mToken;

        Idler(IBinder token) {
            mToken = token;
        }

        @Override
        public boolean queueIdle() {
            try {
                requireNonNull(mManager).activityIdle(mToken);
            } catch (RemoteException e) {
                // As in H.
            }
            return false;
        }
    }
}
