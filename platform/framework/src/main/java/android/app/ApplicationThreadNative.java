package android.app;

import android.content.BroadcastResult;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.binder.Required;

/**
 * The receiving end of {@link IApplicationThread}: turns a parcel back into a call, on a Binder
 * thread.
 */
public abstract class ApplicationThreadNative extends Binder implements IApplicationThread {
    static final int BIND_APPLICATION = 13;
    static final int SCHEDULE_LAUNCH_ACTIVITY = 7;
    static final int SCHEDULE_PAUSE_ACTIVITY = 1;
    static final int SCHEDULE_STOP_ACTIVITY = 3;
    static final int SCHEDULE_RESUME_ACTIVITY = 5;
    static final int SCHEDULE_SEND_RESULT = 6;
    static final int SCHEDULE_NEW_INTENT = 8;
    static final int SCHEDULE_DESTROY_ACTIVITY = 9;
    static final int SCHEDULE_RECEIVER = 10;
    static final int SCHEDULE_CREATE_SERVICE = 11;
    static final int SCHEDULE_SERVICE_ARGS = 17;
    static final int SCHEDULE_BIND_SERVICE = 20;
    static final int SCHEDULE_UNBIND_SERVICE = 21;
    static final int SCHEDULE_STOP_SERVICE = 12;
    static final int DUMP_STACKS = 100;

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    public ApplicationThreadNative() {
        attachInterface(this, descriptor);
    }

    /** The object itself in its own process, and a proxy in every other. */
    public static IApplicationThread asInterface(IBinder obj) {
        return obj.queryLocalInterface(descriptor) instanceof IApplicationThread local
                ? local
                : new ApplicationThreadProxy(obj);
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

        switch (code) {
            case BIND_APPLICATION ->
                    bindApplication(
                            Required.string(data),
                            ApplicationInfo.CREATOR.createFromParcel(data),
                            Required.list(data, ProviderInfo.CREATOR));
            case SCHEDULE_LAUNCH_ACTIVITY ->
                    scheduleLaunchActivity(
                            Intent.CREATOR.createFromParcel(data),
                            Required.binder(data),
                            ActivityInfo.CREATOR.createFromParcel(data),
                            data.readTypedObject(Bundle.CREATOR),
                            Required.list(data, ResultInfo.CREATOR),
                            Required.list(data, Intent.CREATOR));
            case SCHEDULE_PAUSE_ACTIVITY ->
                    schedulePauseActivity(Required.binder(data), data.readInt() != 0);
            case SCHEDULE_STOP_ACTIVITY -> scheduleStopActivity(Required.binder(data));
            case SCHEDULE_RESUME_ACTIVITY -> scheduleResumeActivity(Required.binder(data));
            case SCHEDULE_SEND_RESULT ->
                    scheduleSendResult(
                            Required.binder(data), Required.list(data, ResultInfo.CREATOR));
            case SCHEDULE_NEW_INTENT ->
                    scheduleNewIntent(Required.binder(data), Required.list(data, Intent.CREATOR));
            case SCHEDULE_DESTROY_ACTIVITY -> scheduleDestroyActivity(Required.binder(data));
            case SCHEDULE_RECEIVER ->
                    scheduleReceiver(
                            Intent.CREATOR.createFromParcel(data),
                            ActivityInfo.CREATOR.createFromParcel(data),
                            BroadcastResult.CREATOR.createFromParcel(data));
            case SCHEDULE_CREATE_SERVICE ->
                    scheduleCreateService(
                            Required.binder(data), ServiceInfo.CREATOR.createFromParcel(data));
            case SCHEDULE_SERVICE_ARGS ->
                    scheduleServiceArgs(
                            Required.binder(data),
                            data.readInt(),
                            data.readInt(),
                            data.readTypedObject(Intent.CREATOR));
            case SCHEDULE_BIND_SERVICE ->
                    scheduleBindService(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readInt() != 0);
            case SCHEDULE_UNBIND_SERVICE ->
                    scheduleUnbindService(
                            Required.binder(data), Intent.CREATOR.createFromParcel(data));
            case SCHEDULE_STOP_SERVICE -> scheduleStopService(Required.binder(data));
            case DUMP_STACKS -> dumpStacks(ParcelFileDescriptor.CREATOR.createFromParcel(data));
            default -> {
                return false;
            }
        }
        return true;
    }
}
