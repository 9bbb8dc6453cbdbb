package android.app;

import android.app.ApplicationErrorReport.CrashInfo;
import android.content.Intent;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import java.util.function.Consumer;

/**
 * The sending end of {@link IActivityManager}: packs each call into a parcel, and waits for the
 * reply.
 */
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
    public int startActivity(Intent intent) throws RemoteException {
        return call(ActivityManagerNative.START_ACTIVITY, data -> intent.writeToParcel(data, 0))
                .readInt();
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) throws RemoteException {
        return new WaitResult(
                call(
                        ActivityManagerNative.START_ACTIVITY_AND_WAIT,
                        data -> intent.writeToParcel(data, 0)));
    }

    @Override
    public void attachApplication(IApplicationThread app) throws RemoteException {
        call(
                ActivityManagerNative.ATTACH_APPLICATION,
                data -> data.writeStrongBinder(app.asBinder()));
    }

    @Override
    public void activityIdle(IBinder token) throws RemoteException {
        call(ActivityManagerNative.ACTIVITY_IDLE, data -> data.writeStrongBinder(token));
    }

    @Override
    public void activityPaused(IBinder token) throws RemoteException {
        call(ActivityManagerNative.ACTIVITY_PAUSED, data -> data.writeStrongBinder(token));
    }

    @Override
    public void finishReceiver() throws RemoteException {
        call(ActivityManagerNative.FINISH_RECEIVER, data -> {});
    }

    @Override
    public void handleApplicationCrash(CrashInfo crashInfo) throws RemoteException {
        call(
                ActivityManagerNative.HANDLE_APPLICATION_CRASH,
                data -> crashInfo.writeToParcel(data, 0));
    }

    private Parcel call(int code, Consumer<Parcel> arguments) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeInterfaceToken(descriptor);
        arguments.accept(data);
        mRemote.transact(code, data, reply, 0);
        reply.readException();
        return reply;
    }
}
