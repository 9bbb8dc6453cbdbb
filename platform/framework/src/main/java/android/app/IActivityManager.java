package android.app;

import android.app.ActivityManager.ProcessErrorStateInfo;
import android.app.ActivityManager.RecentTaskInfo;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ActivityManager.RunningServiceInfo;
import android.app.ApplicationErrorReport.CrashInfo;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.IContentProvider;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Debug;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * The calls from apps and the shell to the activity manager, which knows the caller by its pid.
 * {@link IApplicationThread} goes the other way.
 */
@Differs(
        "each call has only the arguments that are used here, and a dead system is a RuntimeException")
public interface IActivityManager extends IInterface {
    String descriptor = "android.app.IActivityManager";

    int HANDLE_APPLICATION_CRASH_TRANSACTION = 2;
    int START_ACTIVITY_TRANSACTION = 3;
    int FINISH_ACTIVITY_TRANSACTION = 11;
    int REGISTER_RECEIVER_TRANSACTION = 12;
    int UNREGISTER_RECEIVER_TRANSACTION = 13;
    int BROADCAST_INTENT_TRANSACTION = 14;
    int UNBROADCAST_INTENT_TRANSACTION = 15;
    int FINISH_RECEIVER_TRANSACTION = 16;
    int ATTACH_APPLICATION_TRANSACTION = 17;
    int ACTIVITY_IDLE_TRANSACTION = 18;
    int ACTIVITY_PAUSED_TRANSACTION = 19;
    int ACTIVITY_STOPPED_TRANSACTION = 20;
    int GET_CALLING_ACTIVITY_TRANSACTION = 22;
    int MOVE_TASK_TO_FRONT_TRANSACTION = 24;
    int GET_TASK_FOR_ACTIVITY_TRANSACTION = 27;
    int GET_CONTENT_PROVIDER_TRANSACTION = 29;
    int PUBLISH_CONTENT_PROVIDERS_TRANSACTION = 30;
    int START_SERVICE_TRANSACTION = 34;
    int STOP_SERVICE_TRANSACTION = 35;
    int BIND_SERVICE_TRANSACTION = 36;
    int UNBIND_SERVICE_TRANSACTION = 37;
    int PUBLISH_SERVICE_TRANSACTION = 38;
    int SET_DEBUG_APP_TRANSACTION = 42;
    int START_INSTRUMENTATION_TRANSACTION = 44;
    int FINISH_INSTRUMENTATION_TRANSACTION = 45;
    int GET_CONFIGURATION_TRANSACTION = 46;
    int UPDATE_CONFIGURATION_TRANSACTION = 47;
    int STOP_SERVICE_TOKEN_TRANSACTION = 48;
    int CHECK_PERMISSION_TRANSACTION = 53;
    int GET_RECENT_TASKS_TRANSACTION = 60;
    int SERVICE_DONE_EXECUTING_TRANSACTION = 61;
    int ACTIVITY_DESTROYED_TRANSACTION = 62;
    int GET_INTENT_SENDER_TRANSACTION = 63;
    int UNBIND_FINISHED_TRANSACTION = 72;
    int SET_SERVICE_FOREGROUND_TRANSACTION = 74;
    int MOVE_ACTIVITY_TASK_TO_BACK_TRANSACTION = 75;
    int GET_PROCESSES_IN_ERROR_STATE_TRANSACTION = 77;
    int FORCE_STOP_PACKAGE_TRANSACTION = 79;
    int GET_SERVICES_TRANSACTION = 81;
    int GET_RUNNING_APP_PROCESSES_TRANSACTION = 83;
    int PEEK_SERVICE_TRANSACTION = 85;
    int GET_PROCESS_MEMORY_INFO_TRANSACTION = 98;
    int KILL_BACKGROUND_PROCESSES_TRANSACTION = 103;
    int START_ACTIVITY_AND_WAIT_TRANSACTION = 105;
    int START_ACTIVITIES_TRANSACTION = 121;
    int REMOVE_TASK_TRANSACTION = 132;
    int KILL_ALL_BACKGROUND_PROCESSES_TRANSACTION = 140;
    int FINISH_ACTIVITY_AFFINITY_TRANSACTION = 149;
    int HANG_TRANSACTION = 167;
    int REPORT_ACTIVITY_FULLY_DRAWN_TRANSACTION = 177;
    int SET_PROCESS_MEMORY_TRIM_TRANSACTION = 187;

    /** A new process's first call: it asks what it was started for. */
    void attachApplication(IApplicationThread app);

    /**
     * Returns one of {@link ActivityManager}'s results. {@code resultTo} is the activity that asks,
     * if one does.
     */
    int startActivity(Intent intent, @Nullable IBinder resultTo, int requestCode);

    /** Returns once an activity is on the screen, or this one will not get there. */
    WaitResult startActivityAndWait(Intent intent);

    boolean finishActivity(IBinder token, int code, @Nullable Intent result);

    boolean finishActivityAffinity(IBinder token);

    boolean moveActivityTaskToBack(IBinder token, boolean nonRoot);

    /** The task's id, or -1. With {@code onlyRoot}, also -1 unless the activity is its lowest. */
    int getTaskForActivity(IBinder token, boolean onlyRoot);

    @Nullable ComponentName getCallingActivity(IBinder token);

    /** The one in front, if there is any. */
    @Nullable ComponentName getTopActivity();

    /** The activity is resumed, and its main thread has nothing more to do. One-way. */
    void activityIdle(IBinder token);

    void activityPaused(IBinder token);

    void activityStopped(IBinder token, @Nullable Bundle state);

    void activityDestroyed(IBinder token);

    /** Returns a sticky intent that matches. Senders need {@code permission}. */
    @Nullable Intent registerReceiver(
            @Nullable IIntentReceiver receiver, IntentFilter filter, @Nullable String permission);

    void unregisterReceiver(IIntentReceiver receiver);

    /** Receivers need {@code permission}. */
    void broadcastIntent(
            Intent intent,
            @Nullable IIntentReceiver resultTo,
            BroadcastResult initial,
            @Nullable String permission,
            boolean sticky);

    void finishReceiver(BroadcastResult result);

    @Nullable ComponentName startService(Intent service);

    boolean stopService(Intent service);

    /** A service stops itself, unless it has been started again since {@code startId}. */
    boolean stopServiceToken(IBinder token, int startId);

    boolean bindService(Intent service, IServiceConnection connection, int flags);

    void unbindService(IServiceConnection connection);

    /** What onBind has returned. */
    void publishService(IBinder token, Intent intent, @Nullable IBinder service);

    void unbindFinished(IBinder token, Intent intent, boolean doRebind);

    /** Answers each call to a service. After onStartCommand, {@code startId} is above 0. */
    void serviceDoneExecuting(IBinder token, int startId, int res);

    /** Waits until the provider's process has published it. */
    @Nullable IContentProvider getContentProvider(String name);

    void publishContentProvider(String className, IContentProvider provider);

    int checkPermission(String permission, int uid);

    /** An app sees only its own. */
    List<RunningAppProcessInfo> getRunningAppProcesses();

    void forceStopPackage(String packageName);

    void killBackgroundProcesses(String packageName);

    /** Kills the cached processes of all packages. */
    void killAllBackgroundProcesses();

    /** What Android would have told lmkd of a process: from -17, for one that is no app, to 16. */
    default int getOomAdj(int pid) {
        throw new UnsupportedOperationException("this activity manager ranks no processes");
    }

    /**
     * Holds the activity manager's lock until the process of {@code who} dies, to provoke the
     * watchdog.
     */
    void hang(IBinder who);

    void handleApplicationCrash(CrashInfo crashInfo);

    // These have a default only so that a class from before them still compiles.

    /**
     * Stops an app, and has its process of this name take a debugger the next time, or with {@code
     * persistent} every time. Null clears that.
     */
    default void setDebugApp(
            @Nullable String packageName, boolean waitForDebugger, boolean persistent) {
        throw new UnsupportedOperationException();
    }

    /** Removes a sticky intent. */
    default void unbroadcastIntent(Intent intent) {
        throw new UnsupportedOperationException();
    }

    /** Starts each as if the one before it had asked. It stops at the first that fails. */
    default int startActivities(List<Intent> intents, @Nullable IBinder resultTo) {
        throw new UnsupportedOperationException();
    }

    default void reportActivityFullyDrawn(IBinder token) {
        throw new UnsupportedOperationException();
    }

    /** From the front to the back. An app sees only its own and Home's. */
    default List<RecentTaskInfo> getRecentTasks(int maxNum) {
        throw new UnsupportedOperationException();
    }

    default void moveTaskToFront(int task) {
        throw new UnsupportedOperationException();
    }

    /**
     * Does what a swipe in the list of recent apps does. Returns false if there is no such task.
     */
    default boolean removeTask(int taskId) {
        throw new UnsupportedOperationException();
    }

    /** An id of 0 takes the service out of the foreground. */
    default void setServiceForeground(
            IBinder token,
            int id,
            @Nullable Notification notification,
            boolean removeNotification) {
        throw new UnsupportedOperationException();
    }

    /** What onBind has returned for this intent, if the service has been bound. */
    default @Nullable IBinder peekService(Intent service) {
        throw new UnsupportedOperationException();
    }

    default List<RunningServiceInfo> getServices(int maxNum) {
        throw new UnsupportedOperationException();
    }

    /** Those that have crashed or hung, and are yet to end. */
    default List<ProcessErrorStateInfo> getProcessesInErrorState() {
        throw new UnsupportedOperationException();
    }

    /** The figures are 0 for a pid that is not the device's. */
    default List<Debug.MemoryInfo> getProcessMemoryInfo(int[] pids) {
        throw new UnsupportedOperationException();
    }

    /** Takes a name or a pid. Returns false if the process is in no state for this level. */
    default boolean setProcessMemoryTrimLevel(String process, int level) {
        throw new UnsupportedOperationException();
    }

    default Configuration getConfiguration() {
        throw new UnsupportedOperationException();
    }

    /** Takes over the fields of {@code values} that are defined, and tells the apps. */
    default void updateConfiguration(Configuration values) {
        throw new UnsupportedOperationException();
    }

    /**
     * Stops the instrumentation's target, and starts its process again with the instrumentation in
     * it.
     */
    default boolean startInstrumentation(
            ComponentName className,
            @Nullable Bundle arguments,
            @Nullable IInstrumentationWatcher watcher) {
        throw new UnsupportedOperationException();
    }

    /** Tells the watcher, and stops the calling app. */
    default void finishInstrumentation(int resultCode, @Nullable Bundle results) {
        throw new UnsupportedOperationException();
    }

    /** {@code token} is the activity that is to get a result, for that type of sender. */
    default @Nullable IIntentSender getIntentSender(
            int type, @Nullable IBinder token, int requestCode, List<Intent> intents, int flags) {
        throw new UnsupportedOperationException();
    }

    /** How a start went. Its times are in milliseconds, and negative if nothing was launched. */
    final class WaitResult implements Parcelable {
        public static final Creator<WaitResult> CREATOR =
                Parcelables.ofFields(WaitResult.class, WaitResult::new);

        public int result;
        public boolean timeout;
        public @Nullable ComponentName who;
        public long thisTime = -1;
        public long totalTime = -1;

        /**
         * COLD with a new process, WARM with a new activity, and otherwise HOT, as from Android 10.
         */
        @Differs("a later release has it")
        public @Nullable String launchState;

        /** Why the activity never got to the screen. */
        @Differs("6.0.1 waits on, and says nothing")
        public @Nullable String failure;

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /**
     * @deprecated Use {@link #getIntentSender(int, IBinder, int, List, int)}.
     */
    @Deprecated
    @Nullable IIntentSender getIntentSender(int type, int requestCode, Intent intent, int flags);
}
