package android.app;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;

/**
 * The calls from the activity manager to an app. All are one-way, so no app can hold the system up.
 */
@Differs("each call has only the arguments that are used here")
public interface IApplicationThread extends IInterface {
    String descriptor = "android.app.IApplicationThread";

    /** Tells a new process which app it is. */
    void bindApplication(ApplicationInfo info) throws RemoteException;

    /** Creates, starts and resumes an activity, which both sides know by {@code token}. */
    void scheduleLaunchActivity(Intent intent, IBinder token, ActivityInfo info)
            throws RemoteException;

    void schedulePauseActivity(IBinder token) throws RemoteException;

    void scheduleStopActivity(IBinder token) throws RemoteException;

    void scheduleResumeActivity(IBinder token) throws RemoteException;

    void scheduleReceiver(Intent intent, ActivityInfo info) throws RemoteException;
}
