package android.app;

import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;

/** The sending end of {@link IApplicationThread}: packs each call into a parcel. */
@Differs("see IApplicationThread")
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
    public void bindApplication(
            String processName,
            ApplicationInfo info,
            List<ProviderInfo> providers,
            @Nullable ComponentName instrumentationName,
            @Nullable Bundle instrumentationArgs,
            @Nullable IInstrumentationWatcher instrumentationWatcher,
            int debugMode,
            Configuration config,
            Map<String, IBinder> services)
            throws RemoteException {
        Parcel data = obtain();
        data.writeString(processName);
        info.writeToParcel(data, 0);
        data.writeTypedList(providers);
        data.writeTypedObject(instrumentationName, 0);
        data.writeTypedObject(instrumentationArgs, 0);
        data.writeStrongInterface(instrumentationWatcher);
        data.writeInt(debugMode);
        config.writeToParcel(data, 0);
        data.writeInt(services.size());
        for (Map.Entry<String, IBinder> service : services.entrySet()) {
            data.writeString(service.getKey());
            data.writeStrongBinder(service.getValue());
        }
        transact(BIND_APPLICATION_TRANSACTION, data);
    }

    @Override
    public void scheduleLaunchActivity(
            Intent intent,
            IBinder token,
            ActivityInfo info,
            @Nullable Bundle state,
            List<ResultInfo> results,
            List<Intent> newIntents)
            throws RemoteException {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        data.writeStrongBinder(token);
        info.writeToParcel(data, 0);
        data.writeTypedObject(state, 0);
        data.writeTypedList(results);
        data.writeTypedList(newIntents);
        transact(SCHEDULE_LAUNCH_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void schedulePauseActivity(IBinder token, boolean finished) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeInt(finished ? 1 : 0);
        transact(SCHEDULE_PAUSE_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void scheduleStopActivity(IBinder token) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(SCHEDULE_STOP_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void scheduleResumeActivity(IBinder token) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(SCHEDULE_RESUME_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void scheduleSendResult(IBinder token, List<ResultInfo> results) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeTypedList(results);
        transact(SCHEDULE_SEND_RESULT_TRANSACTION, data);
    }

    @Override
    public void scheduleNewIntent(IBinder token, List<Intent> intents) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeTypedList(intents);
        transact(SCHEDULE_NEW_INTENT_TRANSACTION, data);
    }

    @Override
    public void scheduleDestroyActivity(IBinder token) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(SCHEDULE_FINISH_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void scheduleReceiver(Intent intent, ActivityInfo info, BroadcastResult result)
            throws RemoteException {
        Parcel data = obtain();
        intent.writeToParcel(data, 0);
        info.writeToParcel(data, 0);
        result.writeToParcel(data, 0);
        transact(SCHEDULE_RECEIVER_TRANSACTION, data);
    }

    @Override
    public void scheduleCreateService(IBinder token, ServiceInfo info) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        info.writeToParcel(data, 0);
        transact(SCHEDULE_CREATE_SERVICE_TRANSACTION, data);
    }

    @Override
    public void scheduleServiceArgs(IBinder token, int startId, int flags, @Nullable Intent args)
            throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeInt(startId);
        data.writeInt(flags);
        data.writeTypedObject(args, 0);
        transact(SCHEDULE_SERVICE_ARGS_TRANSACTION, data);
    }

    @Override
    public void scheduleBindService(IBinder token, Intent intent, boolean rebind)
            throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        intent.writeToParcel(data, 0);
        data.writeInt(rebind ? 1 : 0);
        transact(SCHEDULE_BIND_SERVICE_TRANSACTION, data);
    }

    @Override
    public void scheduleUnbindService(IBinder token, Intent intent) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        intent.writeToParcel(data, 0);
        transact(SCHEDULE_UNBIND_SERVICE_TRANSACTION, data);
    }

    @Override
    public void scheduleStopService(IBinder token) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(SCHEDULE_STOP_SERVICE_TRANSACTION, data);
    }

    @Override
    public void dumpStacks(ParcelFileDescriptor out) throws RemoteException {
        Parcel data = obtain();
        out.writeToParcel(data, 0);
        transact(ApplicationThreadNative.DUMP_STACKS_TRANSACTION, data);
    }

    @Override
    public void scheduleConfigurationChanged(Configuration config) throws RemoteException {
        Parcel data = obtain();
        config.writeToParcel(data, 0);
        transact(SCHEDULE_CONFIGURATION_CHANGED_TRANSACTION, data);
    }

    @Override
    public void scheduleActivityConfigurationChanged(IBinder token) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        transact(SCHEDULE_ACTIVITY_CONFIGURATION_CHANGED_TRANSACTION, data);
    }

    @Override
    public void scheduleRelaunchActivity(
            IBinder token,
            List<ResultInfo> pendingResults,
            List<Intent> pendingNewIntents,
            int configChanges)
            throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        data.writeTypedList(pendingResults);
        data.writeTypedList(pendingNewIntents);
        data.writeInt(configChanges);
        transact(SCHEDULE_RELAUNCH_ACTIVITY_TRANSACTION, data);
    }

    @Override
    public void scheduleTrimMemory(int level) throws RemoteException {
        Parcel data = obtain();
        data.writeInt(level);
        transact(SCHEDULE_TRIM_MEMORY_TRANSACTION, data);
    }

    @Override
    public void scheduleTaskRemoved(IBinder token, Intent rootIntent) throws RemoteException {
        Parcel data = obtain();
        data.writeStrongBinder(token);
        rootIntent.writeToParcel(data, 0);
        transact(ApplicationThreadNative.TASK_REMOVED_TRANSACTION, data);
    }

    private static Parcel obtain() {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(descriptor);
        return data;
    }

    private void transact(int code, Parcel data) throws RemoteException {
        try {
            mRemote.transact(code, data, null, IBinder.FLAG_ONEWAY);
        } finally {
            data.recycle();
        }
    }

    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Only the interface is public.
    @Override
    public void bindApplication(
            String processName, ApplicationInfo info, List<ProviderInfo> providers)
            throws RemoteException {
        bindApplication(
                processName,
                info,
                providers,
                null,
                null,
                null,
                DEBUG_OFF,
                new Configuration(),
                Map.of());
    }
}
