package android.app;

import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ApplicationErrorReport.CrashInfo;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.IContentProvider;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentFilter;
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
 * The sending end of {@link IActivityManager}: packs each call into a parcel, and waits for the
 * reply.
 */
@Differs("see IActivityManager")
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
    public void attachApplication(IApplicationThread app) {
        Parcel data = obtain();
        data.writeStrongInterface(app);
        transact(ActivityManagerNative.ATTACH_APPLICATION, data);
    }

    @Override
    public int startActivity(Intent intent, @Nullable IBinder resultTo, int requestCode) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        data.writeStrongBinder(resultTo);
        data.writeInt(requestCode);
        return transact(ActivityManagerNative.START_ACTIVITY, data).readInt();
    }

    @Override
    public WaitResult startActivityAndWait(Intent intent) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        return WaitResult.CREATOR.createFromParcel(
                transact(ActivityManagerNative.START_ACTIVITY_AND_WAIT, data));
    }

    @Override
    public boolean finishActivity(IBinder token, int code, @Nullable Intent result) {
        Parcel data = obtain(token);
        data.writeInt(code);
        data.writeTypedObject(result, 0);
        return transact(ActivityManagerNative.FINISH_ACTIVITY, data).readInt() != 0;
    }

    @Override
    public boolean moveActivityTaskToBack(IBinder token, boolean nonRoot) {
        Parcel data = obtain(token);
        data.writeInt(nonRoot ? 1 : 0);
        return transact(ActivityManagerNative.MOVE_ACTIVITY_TASK_TO_BACK, data).readInt() != 0;
    }

    @Override
    public void activityIdle(IBinder token) {
        transact(ActivityManagerNative.ACTIVITY_IDLE, obtain(token));
    }

    @Override
    public boolean finishActivityAffinity(IBinder token) {
        return transact(ActivityManagerNative.FINISH_ACTIVITY_AFFINITY, obtain(token)).readInt()
                != 0;
    }

    @Override
    public int getTaskForActivity(IBinder token, boolean onlyRoot) {
        Parcel data = obtain(token);
        data.writeInt(onlyRoot ? 1 : 0);
        return transact(ActivityManagerNative.GET_TASK_FOR_ACTIVITY, data).readInt();
    }

    @Override
    public @Nullable ComponentName getCallingActivity(IBinder token) {
        return transact(ActivityManagerNative.GET_CALLING_ACTIVITY, obtain(token))
                .readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public void activityPaused(IBinder token) {
        transact(ActivityManagerNative.ACTIVITY_PAUSED, obtain(token));
    }

    @Override
    public void activityStopped(IBinder token, @Nullable Bundle state) {
        Parcel data = obtain(token);
        data.writeTypedObject(state, 0);
        transact(ActivityManagerNative.ACTIVITY_STOPPED, data);
    }

    @Override
    public void activityDestroyed(IBinder token) {
        transact(ActivityManagerNative.ACTIVITY_DESTROYED, obtain(token));
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable IIntentReceiver receiver, IntentFilter filter, @Nullable String permission) {
        Parcel data = obtain();
        data.writeStrongInterface(receiver);
        filter.writeToParcel(data, 0);
        data.writeString(permission);
        return transact(ActivityManagerNative.REGISTER_RECEIVER, data)
                .readTypedObject(Intent.CREATOR);
    }

    @Override
    public void unregisterReceiver(IIntentReceiver receiver) {
        Parcel data = obtain();
        data.writeStrongInterface(receiver);
        transact(ActivityManagerNative.UNREGISTER_RECEIVER, data);
    }

    @Override
    public void broadcastIntent(
            Intent intent,
            @Nullable IIntentReceiver resultTo,
            BroadcastResult initial,
            @Nullable String permission,
            boolean sticky) {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        data.writeStrongInterface(resultTo);
        initial.writeToParcel(data, 0);
        data.writeString(permission);
        data.writeInt(sticky ? 1 : 0);
        transact(ActivityManagerNative.BROADCAST_INTENT, data);
    }

    @Override
    public void finishReceiver(BroadcastResult result) {
        Parcel data = obtain();
        result.writeToParcel(data, 0);
        transact(ActivityManagerNative.FINISH_RECEIVER, data);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        return transact(ActivityManagerNative.START_SERVICE, data)
                .readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public boolean stopService(Intent service) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        return transact(ActivityManagerNative.STOP_SERVICE, data).readInt() != 0;
    }

    @Override
    public boolean stopServiceToken(IBinder token, int startId) {
        Parcel data = obtain(token);
        data.writeInt(startId);
        return transact(ActivityManagerNative.STOP_SERVICE_TOKEN, data).readInt() != 0;
    }

    @Override
    public boolean bindService(Intent service, IServiceConnection connection, int flags) {
        Parcel data = obtain();
        service.writeToParcel(data, 0);
        data.writeStrongInterface(connection);
        data.writeInt(flags);
        return transact(ActivityManagerNative.BIND_SERVICE, data).readInt() != 0;
    }

    @Override
    public void unbindService(IServiceConnection connection) {
        Parcel data = obtain();
        data.writeStrongInterface(connection);
        transact(ActivityManagerNative.UNBIND_SERVICE, data);
    }

    @Override
    public void publishService(IBinder token, Intent intent, @Nullable IBinder service) {
        Parcel data = obtain(token);
        intent.writeToParcel(data, 0);
        data.writeStrongBinder(service);
        transact(ActivityManagerNative.PUBLISH_SERVICE, data);
    }

    @Override
    public void unbindFinished(IBinder token, Intent intent, boolean doRebind) {
        Parcel data = obtain(token);
        intent.writeToParcel(data, 0);
        data.writeInt(doRebind ? 1 : 0);
        transact(ActivityManagerNative.UNBIND_FINISHED, data);
    }

    @Override
    public void serviceDoneExecuting(IBinder token, int startId, int res) {
        Parcel data = obtain(token);
        data.writeInt(startId);
        data.writeInt(res);
        transact(ActivityManagerNative.SERVICE_DONE_EXECUTING, data);
    }

    @Override
    public @Nullable IContentProvider getContentProvider(String name) {
        Parcel data = obtain();
        data.writeString(name);
        return AidlStub.read(
                transact(ActivityManagerNative.GET_CONTENT_PROVIDER, data), IContentProvider.class);
    }

    @Override
    public void publishContentProvider(String className, IContentProvider provider) {
        Parcel data = obtain();
        data.writeString(className);
        data.writeStrongInterface(provider);
        transact(ActivityManagerNative.PUBLISH_CONTENT_PROVIDER, data);
    }

    @Override
    public @Nullable IIntentSender getIntentSender(
            int type, int requestCode, Intent intent, int flags) {
        Parcel data = obtain();
        data.writeInt(type);
        data.writeInt(requestCode);
        intent.writeToParcel(data, 0);
        data.writeInt(flags);
        return AidlStub.read(
                transact(ActivityManagerNative.GET_INTENT_SENDER, data), IIntentSender.class);
    }

    @Override
    public int checkPermission(String permission, int uid) {
        Parcel data = obtain();
        data.writeString(permission);
        data.writeInt(uid);
        return transact(ActivityManagerNative.CHECK_PERMISSION, data).readInt();
    }

    @Override
    public List<RunningAppProcessInfo> getRunningAppProcesses() {
        Parcel data = obtain();
        return Required.list(
                transact(ActivityManagerNative.GET_RUNNING_APP_PROCESSES, data),
                RunningAppProcessInfo.CREATOR);
    }

    @Override
    public void forceStopPackage(String packageName) {
        Parcel data = obtain();
        data.writeString(packageName);
        transact(ActivityManagerNative.FORCE_STOP_PACKAGE, data);
    }

    @Override
    public void killBackgroundProcesses(String packageName) {
        Parcel data = obtain();
        data.writeString(packageName);
        transact(ActivityManagerNative.KILL_BACKGROUND_PROCESSES, data);
    }

    @Override
    public void killAllBackgroundProcesses() {
        transact(ActivityManagerNative.KILL_ALL_BACKGROUND_PROCESSES, obtain());
    }

    @Override
    public @Nullable ComponentName getTopActivity() {
        return transact(ActivityManagerNative.GET_TOP_ACTIVITY, obtain())
                .readTypedObject(ComponentName.CREATOR);
    }

    @Override
    public void hang(IBinder who) {
        Parcel data = obtain();
        data.writeStrongBinder(who);
        transact(ActivityManagerNative.HANG, data);
    }

    @Override
    public void handleApplicationCrash(CrashInfo crashInfo) {
        Parcel data = obtain();
        crashInfo.writeToParcel(data, 0);
        transact(ActivityManagerNative.HANDLE_APPLICATION_CRASH, data);
    }

    private static Parcel obtain() {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(descriptor);
        return data;
    }

    /** Most calls begin with the token of the component that makes them. */
    private static Parcel obtain(IBinder token) {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        return data;
    }

    private Parcel transact(int code, Parcel data) {
        try {
            Parcel reply = Parcel.obtain();
            mRemote.transact(code, data, reply, 0);
            reply.readException();
            return reply;
        } catch (RemoteException e) {
            throw new RuntimeException("Failure from system: " + e.getMessage(), e);
        } finally {
            data.recycle();
        }
    }
}
