package android.app;

import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import java.util.HashMap;
import java.util.Map;

/**
 * The receiving end of {@link IApplicationThread}: turns a parcel back into a call, on a Binder
 * thread.
 */
public abstract class ApplicationThreadNative extends Binder implements IApplicationThread {
    /** A call of our own, so its code is beyond 6.0.1's. */
    static final int DUMP_STACKS_TRANSACTION = 100;

    /** 6.0.1 has a flag of scheduleServiceArgs for this. */
    static final int TASK_REMOVED_TRANSACTION = 101;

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
            case BIND_APPLICATION_TRANSACTION ->
                    bindApplication(
                            Required.string(data),
                            ApplicationInfo.CREATOR.createFromParcel(data),
                            Required.list(data, ProviderInfo.CREATOR),
                            data.readTypedObject(ComponentName.CREATOR),
                            data.readTypedObject(Bundle.CREATOR),
                            AidlStub.read(data, IInstrumentationWatcher.class),
                            data.readInt(),
                            Configuration.CREATOR.createFromParcel(data),
                            readServices(data));
            case SCHEDULE_LAUNCH_ACTIVITY_TRANSACTION ->
                    scheduleLaunchActivity(
                            Intent.CREATOR.createFromParcel(data),
                            Required.binder(data),
                            ActivityInfo.CREATOR.createFromParcel(data),
                            data.readTypedObject(Bundle.CREATOR),
                            Required.list(data, ResultInfo.CREATOR),
                            Required.list(data, Intent.CREATOR));
            case SCHEDULE_PAUSE_ACTIVITY_TRANSACTION ->
                    schedulePauseActivity(Required.binder(data), data.readInt() != 0);
            case SCHEDULE_STOP_ACTIVITY_TRANSACTION -> scheduleStopActivity(Required.binder(data));
            case SCHEDULE_RESUME_ACTIVITY_TRANSACTION ->
                    scheduleResumeActivity(Required.binder(data));
            case SCHEDULE_SEND_RESULT_TRANSACTION ->
                    scheduleSendResult(
                            Required.binder(data), Required.list(data, ResultInfo.CREATOR));
            case SCHEDULE_NEW_INTENT_TRANSACTION ->
                    scheduleNewIntent(Required.binder(data), Required.list(data, Intent.CREATOR));
            case SCHEDULE_FINISH_ACTIVITY_TRANSACTION ->
                    scheduleDestroyActivity(Required.binder(data));
            case SCHEDULE_RECEIVER_TRANSACTION ->
                    scheduleReceiver(
                            Intent.CREATOR.createFromParcel(data),
                            ActivityInfo.CREATOR.createFromParcel(data),
                            BroadcastResult.CREATOR.createFromParcel(data));
            case SCHEDULE_CREATE_SERVICE_TRANSACTION ->
                    scheduleCreateService(
                            Required.binder(data), ServiceInfo.CREATOR.createFromParcel(data));
            case SCHEDULE_SERVICE_ARGS_TRANSACTION ->
                    scheduleServiceArgs(
                            Required.binder(data),
                            data.readInt(),
                            data.readInt(),
                            data.readTypedObject(Intent.CREATOR));
            case SCHEDULE_BIND_SERVICE_TRANSACTION ->
                    scheduleBindService(
                            Required.binder(data),
                            Intent.CREATOR.createFromParcel(data),
                            data.readInt() != 0);
            case SCHEDULE_UNBIND_SERVICE_TRANSACTION ->
                    scheduleUnbindService(
                            Required.binder(data), Intent.CREATOR.createFromParcel(data));
            case SCHEDULE_STOP_SERVICE_TRANSACTION -> scheduleStopService(Required.binder(data));
            case DUMP_STACKS_TRANSACTION ->
                    dumpStacks(ParcelFileDescriptor.CREATOR.createFromParcel(data));
            case SCHEDULE_CONFIGURATION_CHANGED_TRANSACTION ->
                    scheduleConfigurationChanged(Configuration.CREATOR.createFromParcel(data));
            case SCHEDULE_ACTIVITY_CONFIGURATION_CHANGED_TRANSACTION ->
                    scheduleActivityConfigurationChanged(Required.binder(data));
            case SCHEDULE_RELAUNCH_ACTIVITY_TRANSACTION ->
                    scheduleRelaunchActivity(
                            Required.binder(data),
                            Required.list(data, ResultInfo.CREATOR),
                            Required.list(data, Intent.CREATOR),
                            data.readInt());
            case SCHEDULE_TRIM_MEMORY_TRANSACTION -> scheduleTrimMemory(data.readInt());
            case TASK_REMOVED_TRANSACTION ->
                    scheduleTaskRemoved(
                            Required.binder(data), Intent.CREATOR.createFromParcel(data));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Map<String, IBinder> readServices(Parcel data) {
        Map<String, IBinder> services = new HashMap<>();
        for (int left = data.readInt(); left > 0; left--) {
            services.put(Required.string(data), Required.binder(data));
        }
        return services;
    }
}
