package android.app;

import android.app.ApplicationErrorReport.CrashInfo;
import android.content.ComponentName;
import android.content.Intent;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/**
 * The calls from apps and the shell to the activity manager. {@link IApplicationThread} goes the
 * other way.
 */
@Differs("each call has only the arguments that are used here")
public interface IActivityManager extends IInterface {
    String descriptor = "android.app.IActivityManager";

    /** Returns one of {@link ActivityManager}'s results. */
    int startActivity(Intent intent) throws RemoteException;

    /** Returns once the activity is on the screen, or will not get there. */
    WaitResult startActivityAndWait(Intent intent) throws RemoteException;

    /** A new process's first call: it asks what it was started for. */
    void attachApplication(IApplicationThread app) throws RemoteException;

    /** The activity is resumed, and its main thread has nothing more to do. */
    void activityIdle(IBinder token) throws RemoteException;

    void activityPaused(IBinder token) throws RemoteException;

    /** The caller's receiver has returned. */
    void finishReceiver() throws RemoteException;

    void handleApplicationCrash(CrashInfo crashInfo) throws RemoteException;

    /** How a start went. Its times are in milliseconds, and negative if nothing was launched. */
    final class WaitResult {
        public int result;
        public boolean timeout;
        public @Nullable ComponentName who;
        public long thisTime = -1;
        public long totalTime = -1;

        public WaitResult(int result) {
            this.result = result;
        }

        WaitResult(Parcel in) {
            result = in.readInt();
            timeout = in.readInt() != 0;
            who = in.readTypedObject(ComponentName.CREATOR);
            thisTime = in.readLong();
            totalTime = in.readLong();
        }

        void writeToParcel(Parcel out) {
            out.writeInt(result);
            out.writeInt(timeout ? 1 : 0);
            out.writeTypedObject(who, 0);
            out.writeLong(thisTime);
            out.writeLong(totalTime);
        }
    }
}
