package android.app;

import android.app.ApplicationErrorReport.CrashInfo;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.Context;
import android.content.IContentProvider;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * The receiving end of {@link IActivityManager}: turns a parcel back into a call, on a Binder
 * thread.
 */
public abstract class ActivityManagerNative extends Binder implements IActivityManager {
    /** A call of our own, so its code is beyond 6.0.1's. */
    static final int GET_TOP_ACTIVITY_TRANSACTION = 1000;

    static final int GET_OOM_ADJ_TRANSACTION = 1001;

    private static @Nullable IActivityManager sDefault;

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    public ActivityManagerNative() {
        attachInterface(this, descriptor);
    }

    /** The object itself in its own process, and a proxy in every other. */
    public static IActivityManager asInterface(IBinder obj) {
        return obj.queryLocalInterface(descriptor) instanceof IActivityManager local
                ? local
                : new ActivityManagerProxy(obj);
    }

    /** Looks again after a death, so that a shell finds a system_server that was restarted. */
    public static synchronized IActivityManager getDefault() {
        if (sDefault == null || !sDefault.asBinder().isBinderAlive()) {
            sDefault = asInterface(Required.service(Context.ACTIVITY_SERVICE));
        }
        return sDefault;
    }

    @Override
    public IBinder asBinder() {
        return this;
    }

    @Override
    public boolean onTransact(int code, Parcel data, Parcel reply, int flags)
            throws RemoteException {
        if (code > LAST_CALL_TRANSACTION) return super.onTransact(code, data, reply, flags);
        data.enforceInterface(descriptor);
        reply.writeNoException();
        switch (code) {
            case ATTACH_APPLICATION_TRANSACTION ->
                    attachApplication(ApplicationThreadNative.asInterface(Required.binder(data)));
            case START_ACTIVITY_TRANSACTION ->
                    reply.writeInt(
                            startActivity(
                                    Intent.CREATOR.createFromParcel(data),
                                    data.readStrongBinder(),
                                    data.readInt()));
            case START_ACTIVITY_AND_WAIT_TRANSACTION ->
                    startActivityAndWait(Intent.CREATOR.createFromParcel(data))
                            .writeToParcel(reply, 0);
            case FINISH_ACTIVITY_TRANSACTION ->
                    reply.writeInt(
                            finishActivity(
                                            Required.binder(data),
                                            data.readInt(),
                                            data.readTypedObject(Intent.CREATOR))
                                    ? 1
                                    : 0);
            case MOVE_ACTIVITY_TASK_TO_BACK_TRANSACTION ->
                    reply.writeInt(
                            moveActivityTaskToBack(Required.binder(data), data.readInt() != 0)
                                    ? 1
                                    : 0);
            case FINISH_ACTIVITY_AFFINITY_TRANSACTION ->
                    reply.writeInt(finishActivityAffinity(Required.binder(data)) ? 1 : 0);
            case GET_TASK_FOR_ACTIVITY_TRANSACTION ->
                    reply.writeInt(getTaskForActivity(Required.binder(data), data.readInt() != 0));
            case GET_CALLING_ACTIVITY_TRANSACTION ->
                    reply.writeTypedObject(getCallingActivity(Required.binder(data)), 0);
            case ACTIVITY_IDLE_TRANSACTION -> activityIdle(Required.binder(data));
            case ACTIVITY_PAUSED_TRANSACTION -> activityPaused(Required.binder(data));
            case ACTIVITY_STOPPED_TRANSACTION ->
                    activityStopped(Required.binder(data), data.readTypedObject(Bundle.CREATOR));
            case ACTIVITY_DESTROYED_TRANSACTION -> activityDestroyed(Required.binder(data));
            case REGISTER_RECEIVER_TRANSACTION ->
                    reply.writeTypedObject(
                            registerReceiver(
                                    AidlStub.read(data, IIntentReceiver.class),
                                    IntentFilter.CREATOR.createFromParcel(data),
                                    data.readString()),
                            0);
            case UNREGISTER_RECEIVER_TRANSACTION ->
                    unregisterReceiver(Required.value(AidlStub.read(data, IIntentReceiver.class)));
            case BROADCAST_INTENT_TRANSACTION ->
                    broadcastIntent(
                            Intent.CREATOR.createFromParcel(data),
                            AidlStub.read(data, IIntentReceiver.class),
                            BroadcastResult.CREATOR.createFromParcel(data),
                            data.readString(),
                            data.readInt() != 0);
            case FINISH_RECEIVER_TRANSACTION ->
                    finishReceiver(BroadcastResult.CREATOR.createFromParcel(data));
            case START_SERVICE_TRANSACTION ->
                    reply.writeTypedObject(startService(Intent.CREATOR.createFromParcel(data)), 0);
            case STOP_SERVICE_TRANSACTION ->
                    reply.writeInt(stopService(Intent.CREATOR.createFromParcel(data)) ? 1 : 0);
            case STOP_SERVICE_TOKEN_TRANSACTION ->
                    reply.writeInt(stopServiceToken(Required.binder(data), data.readInt()) ? 1 : 0);
            case BIND_SERVICE_TRANSACTION ->
                    reply.writeInt(
                            bindService(
                                            Intent.CREATOR.createFromParcel(data),
                                            Required.value(
                                                    AidlStub.read(data, IServiceConnection.class)),
                                            data.readInt())
                                    ? 1
                                    : 0);
            case UNBIND_SERVICE_TRANSACTION ->
                    unbindService(Required.value(AidlStub.read(data, IServiceConnection.class)));
            case PUBLISH_SERVICE_TRANSACTION ->
                    publishService(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readStrongBinder());
            case UNBIND_FINISHED_TRANSACTION ->
                    unbindFinished(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readInt() != 0);
            case SERVICE_DONE_EXECUTING_TRANSACTION ->
                    serviceDoneExecuting(Required.binder(data), data.readInt(), data.readInt());
            case GET_CONTENT_PROVIDER_TRANSACTION ->
                    reply.writeStrongInterface(getContentProvider(Required.string(data)));
            case PUBLISH_CONTENT_PROVIDERS_TRANSACTION ->
                    publishContentProvider(
                            Required.string(data),
                            Required.value(AidlStub.read(data, IContentProvider.class)));
            case CHECK_PERMISSION_TRANSACTION ->
                    reply.writeInt(checkPermission(Required.string(data), data.readInt()));
            case GET_RUNNING_APP_PROCESSES_TRANSACTION ->
                    reply.writeTypedList(getRunningAppProcesses());
            case FORCE_STOP_PACKAGE_TRANSACTION -> forceStopPackage(Required.string(data));
            case KILL_BACKGROUND_PROCESSES_TRANSACTION ->
                    killBackgroundProcesses(Required.string(data));
            case KILL_ALL_BACKGROUND_PROCESSES_TRANSACTION -> killAllBackgroundProcesses();
            case GET_OOM_ADJ_TRANSACTION -> reply.writeInt(getOomAdj(data.readInt()));
            case GET_TOP_ACTIVITY_TRANSACTION -> reply.writeTypedObject(getTopActivity(), 0);
            case SET_DEBUG_APP_TRANSACTION ->
                    setDebugApp(data.readString(), data.readInt() != 0, data.readInt() != 0);
            case HANG_TRANSACTION -> hang(Required.binder(data));
            case HANDLE_APPLICATION_CRASH_TRANSACTION ->
                    handleApplicationCrash(CrashInfo.CREATOR.createFromParcel(data));
            case UNBROADCAST_INTENT_TRANSACTION ->
                    unbroadcastIntent(Intent.CREATOR.createFromParcel(data));
            case START_ACTIVITIES_TRANSACTION ->
                    reply.writeInt(
                            startActivities(
                                    Required.list(data, Intent.CREATOR), data.readStrongBinder()));
            case REPORT_ACTIVITY_FULLY_DRAWN_TRANSACTION ->
                    reportActivityFullyDrawn(Required.binder(data));
            case GET_RECENT_TASKS_TRANSACTION ->
                    reply.writeTypedList(getRecentTasks(data.readInt()));
            case MOVE_TASK_TO_FRONT_TRANSACTION -> moveTaskToFront(data.readInt());
            case REMOVE_TASK_TRANSACTION -> reply.writeInt(removeTask(data.readInt()) ? 1 : 0);
            case SET_SERVICE_FOREGROUND_TRANSACTION ->
                    setServiceForeground(
                            Required.binder(data),
                            data.readInt(),
                            data.readTypedObject(Notification.CREATOR),
                            data.readInt() != 0);
            case PEEK_SERVICE_TRANSACTION ->
                    reply.writeStrongBinder(peekService(Intent.CREATOR.createFromParcel(data)));
            case GET_SERVICES_TRANSACTION -> reply.writeTypedList(getServices(data.readInt()));
            case GET_PROCESSES_IN_ERROR_STATE_TRANSACTION ->
                    reply.writeTypedList(getProcessesInErrorState());
            case GET_PROCESS_MEMORY_INFO_TRANSACTION ->
                    reply.writeTypedList(
                            getProcessMemoryInfo(Required.value(data.createIntArray())));
            case SET_PROCESS_MEMORY_TRIM_TRANSACTION ->
                    reply.writeInt(
                            setProcessMemoryTrimLevel(Required.string(data), data.readInt())
                                    ? 1
                                    : 0);
            case GET_CONFIGURATION_TRANSACTION -> getConfiguration().writeToParcel(reply, 0);
            case UPDATE_CONFIGURATION_TRANSACTION ->
                    updateConfiguration(Configuration.CREATOR.createFromParcel(data));
            case START_INSTRUMENTATION_TRANSACTION ->
                    reply.writeInt(
                            startInstrumentation(
                                            ComponentName.CREATOR.createFromParcel(data),
                                            data.readTypedObject(Bundle.CREATOR),
                                            AidlStub.read(data, IInstrumentationWatcher.class))
                                    ? 1
                                    : 0);
            case FINISH_INSTRUMENTATION_TRANSACTION ->
                    finishInstrumentation(data.readInt(), data.readTypedObject(Bundle.CREATOR));
            case GET_INTENT_SENDER_TRANSACTION ->
                    reply.writeStrongInterface(
                            getIntentSender(
                                    data.readInt(),
                                    data.readStrongBinder(),
                                    data.readInt(),
                                    Required.list(data, Intent.CREATOR),
                                    data.readInt()));
            default -> {
                return false;
            }
        }
        return true;
    }

    @Deprecated
    @Differs("the released form")
    @Override
    public @Nullable IIntentSender getIntentSender(
            int type, int requestCode, Intent intent, int flags) {
        return getIntentSender(type, null, requestCode, List.of(intent), flags);
    }
}
