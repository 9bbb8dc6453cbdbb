package android.app;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;

import java.util.function.Consumer;

/** The sending end of {@link IApplicationThread}, in system_server. */
final class ApplicationThreadProxy implements IApplicationThread {
    private final IBinder mRemote;

    ApplicationThreadProxy(IBinder remote) {
        mRemote = remote;
    }

    @Override
    public IBinder asBinder() {
        return mRemote;
    }

    @Override
    public void bindApplication(ApplicationInfo info) throws RemoteException {
        send(ApplicationThreadNative.BIND_APPLICATION, data -> info.writeToParcel(data, 0));
    }

    @Override
    public void scheduleLaunchActivity(Intent intent, IBinder token, ActivityInfo info)
            throws RemoteException {
        send(
                ApplicationThreadNative.SCHEDULE_LAUNCH_ACTIVITY,
                data -> {
                    intent.writeToParcel(data, 0);
                    data.writeStrongBinder(token);
                    info.writeToParcel(data, 0);
                });
    }

    @Override
    public void schedulePauseActivity(IBinder token) throws RemoteException {
        send(
                ApplicationThreadNative.SCHEDULE_PAUSE_ACTIVITY,
                data -> data.writeStrongBinder(token));
    }

    @Override
    public void scheduleStopActivity(IBinder token) throws RemoteException {
        send(ApplicationThreadNative.SCHEDULE_STOP_ACTIVITY, data -> data.writeStrongBinder(token));
    }

    @Override
    public void scheduleResumeActivity(IBinder token) throws RemoteException {
        send(
                ApplicationThreadNative.SCHEDULE_RESUME_ACTIVITY,
                data -> data.writeStrongBinder(token));
    }

    @Override
    public void scheduleReceiver(Intent intent, ActivityInfo info) throws RemoteException {
        send(
                ApplicationThreadNative.SCHEDULE_RECEIVER,
                data -> {
                    intent.writeToParcel(data, 0);
                    info.writeToParcel(data, 0);
                });
    }

    private void send(int code, Consumer<Parcel> arguments) throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(descriptor);
        arguments.accept(data);
        mRemote.transact(code, data, null, IBinder.FLAG_ONEWAY);
    }
}
