package android.app;

import android.app.ApplicationErrorReport.CrashInfo;
import android.content.BroadcastResult;
import android.content.Context;
import android.content.IContentProvider;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/**
 * The receiving end of {@link IActivityManager}: turns a parcel back into a call, on a Binder
 * thread.
 */
public abstract class ActivityManagerNative extends Binder implements IActivityManager {
    static final int ATTACH_APPLICATION = 17;
    static final int START_ACTIVITY = 3;
    static final int START_ACTIVITY_AND_WAIT = 105;
    static final int FINISH_ACTIVITY = 11;
    static final int MOVE_ACTIVITY_TASK_TO_BACK = 75;
    static final int FINISH_ACTIVITY_AFFINITY = 149;
    static final int GET_TASK_FOR_ACTIVITY = 27;
    static final int GET_CALLING_ACTIVITY = 22;
    static final int ACTIVITY_IDLE = 18;
    static final int ACTIVITY_PAUSED = 19;
    static final int ACTIVITY_STOPPED = 20;
    static final int ACTIVITY_DESTROYED = 62;
    static final int REGISTER_RECEIVER = 12;
    static final int UNREGISTER_RECEIVER = 13;
    static final int BROADCAST_INTENT = 14;
    static final int FINISH_RECEIVER = 16;
    static final int START_SERVICE = 34;
    static final int STOP_SERVICE = 35;
    static final int STOP_SERVICE_TOKEN = 48;
    static final int BIND_SERVICE = 36;
    static final int UNBIND_SERVICE = 37;
    static final int PUBLISH_SERVICE = 38;
    static final int UNBIND_FINISHED = 72;
    static final int SERVICE_DONE_EXECUTING = 61;
    static final int GET_CONTENT_PROVIDER = 29;
    static final int PUBLISH_CONTENT_PROVIDER = 30;
    static final int GET_INTENT_SENDER = 63;
    static final int CHECK_PERMISSION = 53;
    static final int GET_RUNNING_APP_PROCESSES = 83;
    static final int FORCE_STOP_PACKAGE = 79;
    static final int KILL_BACKGROUND_PROCESSES = 103;
    static final int KILL_ALL_BACKGROUND_PROCESSES = 140;
    static final int GET_TOP_ACTIVITY = 23;
    static final int HANG = 167;
    static final int HANDLE_APPLICATION_CRASH = 2;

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
            case ATTACH_APPLICATION ->
                    attachApplication(ApplicationThreadNative.asInterface(Required.binder(data)));
            case START_ACTIVITY ->
                    reply.writeInt(
                            startActivity(
                                    Intent.CREATOR.createFromParcel(data),
                                    data.readStrongBinder(),
                                    data.readInt()));
            case START_ACTIVITY_AND_WAIT ->
                    startActivityAndWait(Intent.CREATOR.createFromParcel(data))
                            .writeToParcel(reply, 0);
            case FINISH_ACTIVITY ->
                    reply.writeInt(
                            finishActivity(
                                            Required.binder(data),
                                            data.readInt(),
                                            data.readTypedObject(Intent.CREATOR))
                                    ? 1
                                    : 0);
            case MOVE_ACTIVITY_TASK_TO_BACK ->
                    reply.writeInt(
                            moveActivityTaskToBack(Required.binder(data), data.readInt() != 0)
                                    ? 1
                                    : 0);
            case FINISH_ACTIVITY_AFFINITY ->
                    reply.writeInt(finishActivityAffinity(Required.binder(data)) ? 1 : 0);
            case GET_TASK_FOR_ACTIVITY ->
                    reply.writeInt(getTaskForActivity(Required.binder(data), data.readInt() != 0));
            case GET_CALLING_ACTIVITY ->
                    reply.writeTypedObject(getCallingActivity(Required.binder(data)), 0);
            case ACTIVITY_IDLE -> activityIdle(Required.binder(data));
            case ACTIVITY_PAUSED -> activityPaused(Required.binder(data));
            case ACTIVITY_STOPPED ->
                    activityStopped(Required.binder(data), data.readTypedObject(Bundle.CREATOR));
            case ACTIVITY_DESTROYED -> activityDestroyed(Required.binder(data));
            case REGISTER_RECEIVER ->
                    reply.writeTypedObject(
                            registerReceiver(
                                    AidlStub.read(data, IIntentReceiver.class),
                                    IntentFilter.CREATOR.createFromParcel(data),
                                    data.readString()),
                            0);
            case UNREGISTER_RECEIVER ->
                    unregisterReceiver(Required.value(AidlStub.read(data, IIntentReceiver.class)));
            case BROADCAST_INTENT ->
                    broadcastIntent(
                            Intent.CREATOR.createFromParcel(data),
                            AidlStub.read(data, IIntentReceiver.class),
                            BroadcastResult.CREATOR.createFromParcel(data),
                            data.readString(),
                            data.readInt() != 0);
            case FINISH_RECEIVER -> finishReceiver(BroadcastResult.CREATOR.createFromParcel(data));
            case START_SERVICE ->
                    reply.writeTypedObject(startService(Intent.CREATOR.createFromParcel(data)), 0);
            case STOP_SERVICE ->
                    reply.writeInt(stopService(Intent.CREATOR.createFromParcel(data)) ? 1 : 0);
            case STOP_SERVICE_TOKEN ->
                    reply.writeInt(stopServiceToken(Required.binder(data), data.readInt()) ? 1 : 0);
            case BIND_SERVICE ->
                    reply.writeInt(
                            bindService(
                                            Intent.CREATOR.createFromParcel(data),
                                            Required.value(
                                                    AidlStub.read(data, IServiceConnection.class)),
                                            data.readInt())
                                    ? 1
                                    : 0);
            case UNBIND_SERVICE ->
                    unbindService(Required.value(AidlStub.read(data, IServiceConnection.class)));
            case PUBLISH_SERVICE ->
                    publishService(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readStrongBinder());
            case UNBIND_FINISHED ->
                    unbindFinished(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readInt() != 0);
            case SERVICE_DONE_EXECUTING ->
                    serviceDoneExecuting(Required.binder(data), data.readInt(), data.readInt());
            case GET_CONTENT_PROVIDER ->
                    reply.writeStrongInterface(getContentProvider(Required.string(data)));
            case PUBLISH_CONTENT_PROVIDER ->
                    publishContentProvider(
                            Required.string(data),
                            Required.value(AidlStub.read(data, IContentProvider.class)));
            case GET_INTENT_SENDER ->
                    reply.writeStrongInterface(
                            getIntentSender(
                                    data.readInt(),
                                    data.readInt(),
                                    Intent.CREATOR.createFromParcel(data),
                                    data.readInt()));
            case CHECK_PERMISSION ->
                    reply.writeInt(checkPermission(Required.string(data), data.readInt()));
            case GET_RUNNING_APP_PROCESSES -> reply.writeTypedList(getRunningAppProcesses());
            case FORCE_STOP_PACKAGE -> forceStopPackage(Required.string(data));
            case KILL_BACKGROUND_PROCESSES -> killBackgroundProcesses(Required.string(data));
            case KILL_ALL_BACKGROUND_PROCESSES -> killAllBackgroundProcesses();
            case GET_TOP_ACTIVITY -> reply.writeTypedObject(getTopActivity(), 0);
            case HANG -> hang(Required.binder(data));
            case HANDLE_APPLICATION_CRASH ->
                    handleApplicationCrash(CrashInfo.CREATOR.createFromParcel(data));
            default -> {
                return false;
            }
        }
        return true;
    }
}
