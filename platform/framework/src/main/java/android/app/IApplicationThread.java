package android.app;

import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.IBinder;
import android.os.IInterface;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;

/**
 * The calls from the activity manager to an app. All are one-way, so no app can hold the system up.
 */
@Differs("each call has only the arguments that are used here")
public interface IApplicationThread extends IInterface {
    String descriptor = "android.app.IApplicationThread";

    int SCHEDULE_PAUSE_ACTIVITY_TRANSACTION = 1;
    int SCHEDULE_STOP_ACTIVITY_TRANSACTION = 3;
    int SCHEDULE_RESUME_ACTIVITY_TRANSACTION = 5;
    int SCHEDULE_SEND_RESULT_TRANSACTION = 6;
    int SCHEDULE_LAUNCH_ACTIVITY_TRANSACTION = 7;
    int SCHEDULE_NEW_INTENT_TRANSACTION = 8;
    int SCHEDULE_FINISH_ACTIVITY_TRANSACTION = 9;
    int SCHEDULE_RECEIVER_TRANSACTION = 10;
    int SCHEDULE_CREATE_SERVICE_TRANSACTION = 11;
    int SCHEDULE_STOP_SERVICE_TRANSACTION = 12;
    int BIND_APPLICATION_TRANSACTION = 13;
    int SCHEDULE_CONFIGURATION_CHANGED_TRANSACTION = 16;
    int SCHEDULE_SERVICE_ARGS_TRANSACTION = 17;
    int SCHEDULE_BIND_SERVICE_TRANSACTION = 20;
    int SCHEDULE_UNBIND_SERVICE_TRANSACTION = 21;
    int SCHEDULE_ACTIVITY_CONFIGURATION_CHANGED_TRANSACTION = 25;
    int SCHEDULE_RELAUNCH_ACTIVITY_TRANSACTION = 26;
    int SCHEDULE_TRIM_MEMORY_TRANSACTION = 42;

    int DEBUG_OFF = 0;
    int DEBUG_ON = 1;
    int DEBUG_WAIT = 2;

    /**
     * Tells a new process which app it is. {@code services} are those that nearly every app would
     * ask servicemanager for. The default is for a class that has only the older form.
     */
    default void bindApplication(
            String processName,
            ApplicationInfo info,
            List<ProviderInfo> providers,
            @Nullable ComponentName instrumentationName,
            @Nullable Bundle instrumentationArgs,
            @Nullable IInstrumentationWatcher instrumentationWatcher,
            int debugMode,
            Configuration config,
            Map<String, IBinder> services)
            throws RemoteException {
        bindApplication(processName, info, providers);
    }

    /** Creates, starts and resumes an activity, which both sides know by {@code token}. */
    void scheduleLaunchActivity(
            Intent intent,
            IBinder token,
            ActivityInfo info,
            @Nullable Bundle state,
            List<ResultInfo> results,
            List<Intent> newIntents)
            throws RemoteException;

    void schedulePauseActivity(IBinder token, boolean finished) throws RemoteException;

    void scheduleStopActivity(IBinder token) throws RemoteException;

    void scheduleResumeActivity(IBinder token) throws RemoteException;

    void scheduleSendResult(IBinder token, List<ResultInfo> results) throws RemoteException;

    void scheduleNewIntent(IBinder token, List<Intent> intents) throws RemoteException;

    void scheduleDestroyActivity(IBinder token) throws RemoteException;

    void scheduleReceiver(Intent intent, ActivityInfo info, BroadcastResult result)
            throws RemoteException;

    void scheduleCreateService(IBinder token, ServiceInfo info) throws RemoteException;

    void scheduleServiceArgs(IBinder token, int startId, int flags, @Nullable Intent args)
            throws RemoteException;

    void scheduleBindService(IBinder token, Intent intent, boolean rebind) throws RemoteException;

    void scheduleUnbindService(IBinder token, Intent intent) throws RemoteException;

    void scheduleStopService(IBinder token) throws RemoteException;

    /** Writes every thread's stack, from a Binder thread. Android sends SIGQUIT for that. */
    void dumpStacks(ParcelFileDescriptor out) throws RemoteException;

    // These have a default only so that a class from before them still compiles.

    /** For the Application, services and providers. */
    default void scheduleConfigurationChanged(Configuration config) throws RemoteException {}

    /** For an activity whose manifest says that it deals with the change itself. */
    default void scheduleActivityConfigurationChanged(IBinder token) throws RemoteException {}

    /** Destroys the activity, and makes a new one from its saved state, with the same token. */
    default void scheduleRelaunchActivity(
            IBinder token,
            List<ResultInfo> pendingResults,
            List<Intent> pendingNewIntents,
            int configChanges)
            throws RemoteException {}

    default void scheduleTrimMemory(int level) throws RemoteException {}

    /** Has a started service's onTaskRemoved called. */
    default void scheduleTaskRemoved(IBinder token, Intent rootIntent) throws RemoteException {}

    /**
     * @deprecated Use the form with all the arguments.
     */
    @Deprecated
    void bindApplication(String processName, ApplicationInfo info, List<ProviderInfo> providers)
            throws RemoteException;
}
