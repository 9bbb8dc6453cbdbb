package android.app;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.binder.Required;

/** The receiving end of {@link IApplicationThread}, on an app's Binder thread. */
public abstract class ApplicationThreadNative extends Binder implements IApplicationThread {
    static final int SCHEDULE_PAUSE_ACTIVITY = FIRST_CALL_TRANSACTION;
    static final int SCHEDULE_STOP_ACTIVITY = FIRST_CALL_TRANSACTION + 2;
    static final int SCHEDULE_RESUME_ACTIVITY = FIRST_CALL_TRANSACTION + 4;
    static final int SCHEDULE_LAUNCH_ACTIVITY = FIRST_CALL_TRANSACTION + 6;
    static final int SCHEDULE_RECEIVER = FIRST_CALL_TRANSACTION + 9;
    static final int BIND_APPLICATION = FIRST_CALL_TRANSACTION + 12;

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    public ApplicationThreadNative() {
        attachInterface(this, descriptor);
    }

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
                    bindApplication(ApplicationInfo.CREATOR.createFromParcel(data));
            case SCHEDULE_LAUNCH_ACTIVITY ->
                    scheduleLaunchActivity(
                            Intent.CREATOR.createFromParcel(data),
                            Required.binder(data),
                            ActivityInfo.CREATOR.createFromParcel(data));
            case SCHEDULE_PAUSE_ACTIVITY -> schedulePauseActivity(Required.binder(data));
            case SCHEDULE_STOP_ACTIVITY -> scheduleStopActivity(Required.binder(data));
            case SCHEDULE_RESUME_ACTIVITY -> scheduleResumeActivity(Required.binder(data));
            case SCHEDULE_RECEIVER ->
                    scheduleReceiver(
                            Intent.CREATOR.createFromParcel(data),
                            ActivityInfo.CREATOR.createFromParcel(data));
            default -> {
                return false;
            }
        }
        return true;
    }
}
