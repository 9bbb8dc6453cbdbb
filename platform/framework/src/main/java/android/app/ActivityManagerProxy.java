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
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * The sending end of {@link IActivityManager}: packs each call into a parcel, and waits for the
 * reply.
 */
@Differs("see IActivityManager")
final class ActivityManagerProxy implements IActivityManager {
    private final IBinder mRemote;

    ActivityManagerProxy(IBinder remote) {
        mRemote = remote;
    }

    @Override
    public IBinder asBinder() {
        return mRemote;
    }

    @Override
    public void attachApplication(IApplicationThread app) {
        Parcel data = obtain();
        data.writeStrongInterface(app);
        transact(ATTACH_APPLICATION_TRANSACTION, data);
    }

    @Override
    public int startActivity(Intent intent, @Nullable IBinder resultTo, int requestCode) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        data.writeStrongBinder(resultTo);
        data.writeInt(requestCode);
        return transact(START_ACTIVITY_TRANSACTION, data).readInt();
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        return WaitResult.CREATOR.createFromParcel(
                transact(START_ACTIVITY_AND_WAIT_TRANSACTION, data));
    }

    @Override
    public boolean finishActivity(IBinder token, int code, @Nullable Intent result) {
        Parcel data = obtain(token);
        data.writeInt(code);
        data.writeTypedObject(result, 0);
        return transact(FINISH_ACTIVITY_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public boolean moveActivityTaskToBack(IBinder token, boolean nonRoot) {
        Parcel data = obtain(token);
        data.writeInt(nonRoot ? 1 : 0);
        return transact(MOVE_ACTIVITY_TASK_TO_BACK_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public void activityIdle(IBinder token) {
        transact(ACTIVITY_IDLE_TRANSACTION, obtain(token), IBinder.FLAG_ONEWAY);
    }

    @Override
    public boolean finishActivityAffinity(IBinder token) {
        return transact(FINISH_ACTIVITY_AFFINITY_TRANSACTION, obtain(token)).readInt() != 0;
    }

    @Override
    public int getTaskForActivity(IBinder token, boolean onlyRoot) {
        Parcel data = obtain(token);
        data.writeInt(onlyRoot ? 1 : 0);
        return transact(GET_TASK_FOR_ACTIVITY_TRANSACTION, data).readInt();
    }

    @Override
    public @Nullable ComponentName getCallingActivity(IBinder token) {
        return transact(GET_CALLING_ACTIVITY_TRANSACTION, obtain(token))
                .readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public void activityPaused(IBinder token) {
        transact(ACTIVITY_PAUSED_TRANSACTION, obtain(token));
    }

    @Override
    public void activityStopped(IBinder token, @Nullable Bundle state) {
        Parcel data = obtain(token);
        data.writeTypedObject(state, 0);
        transact(ACTIVITY_STOPPED_TRANSACTION, data);
    }

    @Override
    public void activityDestroyed(IBinder token) {
        transact(ACTIVITY_DESTROYED_TRANSACTION, obtain(token));
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable IIntentReceiver receiver, IntentFilter filter, @Nullable String permission) {
        Parcel data = obtain();
        data.writeStrongInterface(receiver);
        filter.writeToParcel(data, 0);
        data.writeString(permission);
        return transact(REGISTER_RECEIVER_TRANSACTION, data).readTypedObject(Intent.CREATOR);
    }

    @Override
    public void unregisterReceiver(IIntentReceiver receiver) {
        Parcel data = obtain();
        data.writeStrongInterface(receiver);
        transact(UNREGISTER_RECEIVER_TRANSACTION, data);
    }

    @Override
    public void broadcastIntent(
            Intent intent,
            @Nullable IIntentReceiver resultTo,
            BroadcastResult initial,
            @Nullable String permission,
            boolean sticky) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        data.writeStrongInterface(resultTo);
        initial.writeToParcel(data, 0);
        data.writeString(permission);
        data.writeInt(sticky ? 1 : 0);
        transact(BROADCAST_INTENT_TRANSACTION, data);
    }

    @Override
    public void finishReceiver(BroadcastResult result) {
        Parcel data = obtain();
        result.writeToParcel(data, 0);
        transact(FINISH_RECEIVER_TRANSACTION, data);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        return transact(START_SERVICE_TRANSACTION, data).readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public boolean stopService(Intent service) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        return transact(STOP_SERVICE_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public boolean stopServiceToken(IBinder token, int startId) {
        Parcel data = obtain(token);
        data.writeInt(startId);
        return transact(STOP_SERVICE_TOKEN_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public boolean bindService(Intent service, IServiceConnection connection, int flags) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        data.writeStrongInterface(connection);
        data.writeInt(flags);
        return transact(BIND_SERVICE_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public void unbindService(IServiceConnection connection) {
        Parcel data = obtain();
        data.writeStrongInterface(connection);
        transact(UNBIND_SERVICE_TRANSACTION, data);
    }

    @Override
    public void publishService(IBinder token, Intent intent, @Nullable IBinder service) {
        Parcel data = obtain(token);
        intent.writeToParcel(data, 0);
        data.writeStrongBinder(service);
        transact(PUBLISH_SERVICE_TRANSACTION, data);
    }

    @Override
    public void unbindFinished(IBinder token, Intent intent, boolean doRebind) {
        Parcel data = obtain(token);
        intent.writeToParcel(data, 0);
        data.writeInt(doRebind ? 1 : 0);
        transact(UNBIND_FINISHED_TRANSACTION, data);
    }

    @Override
    public void serviceDoneExecuting(IBinder token, int startId, int res) {
        Parcel data = obtain(token);
        data.writeInt(startId);
        data.writeInt(res);
        transact(SERVICE_DONE_EXECUTING_TRANSACTION, data);
    }

    @Override
    public @Nullable IContentProvider getContentProvider(String name) {
        Parcel data = obtain();
        data.writeString(name);
        return AidlStub.read(
                transact(GET_CONTENT_PROVIDER_TRANSACTION, data), IContentProvider.class);
    }

    @Override
    public void publishContentProvider(String className, IContentProvider provider) {
        Parcel data = obtain();
        data.writeString(className);
        data.writeStrongInterface(provider);
        transact(PUBLISH_CONTENT_PROVIDERS_TRANSACTION, data);
    }

    @Override
    public int checkPermission(String permission, int uid) {
        Parcel data = obtain();
        data.writeString(permission);
        data.writeInt(uid);
        return transact(CHECK_PERMISSION_TRANSACTION, data).readInt();
    }

    @Override
    public List<RunningAppProcessInfo> getRunningAppProcesses() {
        Parcel data = obtain();
        return Required.list(
                transact(GET_RUNNING_APP_PROCESSES_TRANSACTION, data),
                RunningAppProcessInfo.CREATOR);
    }

    @Override
    public void forceStopPackage(String packageName) {
        Parcel data = obtain();
        data.writeString(packageName);
        transact(FORCE_STOP_PACKAGE_TRANSACTION, data);
    }

    @Override
    public void killBackgroundProcesses(String packageName) {
        Parcel data = obtain();
        data.writeString(packageName);
        transact(KILL_BACKGROUND_PROCESSES_TRANSACTION, data);
    }

    @Override
    public int getOomAdj(int pid) {
        Parcel data = obtain();
        data.writeInt(pid);
        return transact(ActivityManagerNative.GET_OOM_ADJ_TRANSACTION, data).readInt();
    }

    @Override
    public void killAllBackgroundProcesses() {
        transact(KILL_ALL_BACKGROUND_PROCESSES_TRANSACTION, obtain());
    }

    @Override
    public @Nullable ComponentName getTopActivity() {
        return transact(ActivityManagerNative.GET_TOP_ACTIVITY_TRANSACTION, obtain())
                .readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public void hang(IBinder who) {
        Parcel data = obtain();
        data.writeStrongBinder(who);
        transact(HANG_TRANSACTION, data);
    }

    @Override
    public void setDebugApp(
            @Nullable String packageName, boolean waitForDebugger, boolean persistent) {
        Parcel data = obtain();
        data.writeString(packageName);
        data.writeInt(waitForDebugger ? 1 : 0);
        data.writeInt(persistent ? 1 : 0);
        transact(SET_DEBUG_APP_TRANSACTION, data);
    }

    @Override
    public void handleApplicationCrash(CrashInfo crashInfo) {
        Parcel data = obtain();
        crashInfo.writeToParcel(data, 0);
        transact(HANDLE_APPLICATION_CRASH_TRANSACTION, data);
    }

    @Override
    public void unbroadcastIntent(Intent intent) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        transact(UNBROADCAST_INTENT_TRANSACTION, data);
    }

    @Override
    public int startActivities(List<Intent> intents, @Nullable IBinder resultTo) {
        Parcel data = obtain();
        data.writeTypedList(intents);
        data.writeStrongBinder(resultTo);
        return transact(START_ACTIVITIES_TRANSACTION, data).readInt();
    }

    @Override
    public void reportActivityFullyDrawn(IBinder token) {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(REPORT_ACTIVITY_FULLY_DRAWN_TRANSACTION, data);
    }

    @Override
    public List<RecentTaskInfo> getRecentTasks(int maxNum) {
        Parcel data = obtain();
        data.writeInt(maxNum);
        return Required.list(transact(GET_RECENT_TASKS_TRANSACTION, data), RecentTaskInfo.CREATOR);
    }

    @Override
    public void moveTaskToFront(int task) {
        Parcel data = obtain();
        data.writeInt(task);
        transact(MOVE_TASK_TO_FRONT_TRANSACTION, data);
    }

    @Override
    public boolean removeTask(int taskId) {
        Parcel data = obtain();
        data.writeInt(taskId);
        return transact(REMOVE_TASK_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public void setServiceForeground(
            IBinder token,
            int id,
            @Nullable Notification notification,
            boolean removeNotification) {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeInt(id);
        data.writeTypedObject(notification, 0);
        data.writeInt(removeNotification ? 1 : 0);
        transact(SET_SERVICE_FOREGROUND_TRANSACTION, data);
    }

    @Override
    public @Nullable IBinder peekService(Intent service) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        return transact(PEEK_SERVICE_TRANSACTION, data).readStrongBinder();
    }

    @Override
    public List<RunningServiceInfo> getServices(int maxNum) {
        Parcel data = obtain();
        data.writeInt(maxNum);
        return Required.list(transact(GET_SERVICES_TRANSACTION, data), RunningServiceInfo.CREATOR);
    }

    @Override
    public List<ProcessErrorStateInfo> getProcessesInErrorState() {
        Parcel data = obtain();
        return Required.list(
                transact(GET_PROCESSES_IN_ERROR_STATE_TRANSACTION, data),
                ProcessErrorStateInfo.CREATOR);
    }

    @Override
    public List<Debug.MemoryInfo> getProcessMemoryInfo(int[] pids) {
        Parcel data = obtain();
        data.writeIntArray(pids);
        return Required.list(
                transact(GET_PROCESS_MEMORY_INFO_TRANSACTION, data), Debug.MemoryInfo.CREATOR);
    }

    @Override
    public boolean setProcessMemoryTrimLevel(String process, int level) {
        Parcel data = obtain();
        data.writeString(process);
        data.writeInt(level);
        return transact(SET_PROCESS_MEMORY_TRIM_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public Configuration getConfiguration() {
        Parcel data = obtain();
        return Configuration.CREATOR.createFromParcel(
                transact(GET_CONFIGURATION_TRANSACTION, data));
    }

    @Override
    public void updateConfiguration(Configuration values) {
        Parcel data = obtain();
        values.writeToParcel(data, 0);
        transact(UPDATE_CONFIGURATION_TRANSACTION, data);
    }

    @Override
    public boolean startInstrumentation(
            ComponentName className,
            @Nullable Bundle arguments,
            @Nullable IInstrumentationWatcher watcher) {
        Parcel data = obtain();
        className.writeToParcel(data, 0);
        data.writeTypedObject(arguments, 0);
        data.writeStrongInterface(watcher);
        return transact(START_INSTRUMENTATION_TRANSACTION, data).readInt() != 0;
    }

    @Override
    public void finishInstrumentation(int resultCode, @Nullable Bundle results) {
        Parcel data = obtain();
        data.writeInt(resultCode);
        data.writeTypedObject(results, 0);
        transact(FINISH_INSTRUMENTATION_TRANSACTION, data);
    }

    @Override
    public @Nullable IIntentSender getIntentSender(
            int type, @Nullable IBinder token, int requestCode, List<Intent> intents, int flags) {
        Parcel data = obtain();
        data.writeInt(type);
        data.writeStrongBinder(token);
        data.writeInt(requestCode);
        data.writeTypedList(intents);
        data.writeInt(flags);
        return AidlStub.read(transact(GET_INTENT_SENDER_TRANSACTION, data), IIntentSender.class);
    }

    private static Parcel obtain() {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(descriptor);
        return data;
    }

    /** Most calls begin with the token of the component that makes them. */
    private static Parcel obtain(IBinder token) {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        return data;
    }

    private Parcel transact(int code, Parcel data) {
        return transact(code, data, 0);
    }

    private Parcel transact(int code, Parcel data, int flags) {
        try {
            Parcel reply = Parcel.obtain();
            mRemote.transact(code, data, reply, flags);
            if ((flags & IBinder.FLAG_ONEWAY) == 0) reply.readException();
            return reply;
        } catch (RemoteException e) {
            throw new RuntimeException("Failure from system: " + e.getMessage(), e);
        } finally {
            data.recycle();
        }
    }

    @Deprecated
    @Override
    public @Nullable IIntentSender getIntentSender(
            int type, int requestCode, Intent intent, int flags) {
        return getIntentSender(type, null, requestCode, List.of(intent), flags);
    }
}
