package android.app;

import android.app.ApplicationErrorReport.CrashInfo;
import android.content.Context;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.binder.Required;

/**
 * The receiving end of {@link IActivityManager}: turns a parcel back into a call, on a Binder
 * thread.
 */
public abstract class ActivityManagerNative extends Binder implements IActivityManager {
    static final int HANDLE_APPLICATION_CRASH = FIRST_CALL_TRANSACTION + 1;
    static final int START_ACTIVITY = FIRST_CALL_TRANSACTION + 2;
    static final int FINISH_RECEIVER = FIRST_CALL_TRANSACTION + 15;
    static final int ATTACH_APPLICATION = FIRST_CALL_TRANSACTION + 16;
    static final int ACTIVITY_IDLE = FIRST_CALL_TRANSACTION + 17;
    static final int ACTIVITY_PAUSED = FIRST_CALL_TRANSACTION + 18;
    static final int START_ACTIVITY_AND_WAIT = FIRST_CALL_TRANSACTION + 104;

    @SuppressWarnings("this-escape") // attachInterface only stores the reference.
    public ActivityManagerNative() {
        attachInterface(this, descriptor);
    }

    /** The service itself in system_server, and a proxy in every other process. */
    public static IActivityManager asInterface(IBinder obj) {
        return obj.queryLocalInterface(descriptor) instanceof IActivityManager local
                ? local
                : new ActivityManagerProxy(obj);
    }

    /** Asks servicemanager each time, so that a shell finds a system_server that was restarted. */
    public static IActivityManager getDefault() {
        return asInterface(Required.service(Context.ACTIVITY_SERVICE));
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
            case START_ACTIVITY ->
                    reply.writeInt(startActivity(Intent.CREATOR.createFromParcel(data)));
            case START_ACTIVITY_AND_WAIT ->
                    startActivityAndWait(Intent.CREATOR.createFromParcel(data))
                            .writeToParcel(reply);
            case ATTACH_APPLICATION ->
                    attachApplication(ApplicationThreadNative.asInterface(Required.binder(data)));
            case ACTIVITY_IDLE -> activityIdle(Required.binder(data));
            case ACTIVITY_PAUSED -> activityPaused(Required.binder(data));
            case FINISH_RECEIVER -> finishReceiver();
            case HANDLE_APPLICATION_CRASH -> handleApplicationCrash(new CrashInfo(data));
            default -> {
                return false;
            }
        }
        return true;
    }
}
