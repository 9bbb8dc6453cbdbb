package android.app;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.IBinder;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * The services that run in this process. Each method runs on the main thread, and answers the
 * activity manager.
 */
@Mirrors("frameworks/base/core/java/android/app/ActivityThread.java")
final class AppServices {
    private final Map<IBinder, Service> mServices = new HashMap<>();

    void handleCreateService(IBinder token, ServiceInfo info, LoadedApk apk) {
        Service service = apk.instantiate(info.name, Service.class);
        service.attach(new ContextImpl(apk).setOuterContext(service), token);
        mServices.put(token, service);
        service.onCreate();
        done(token);
    }

    void handleServiceArgs(IBinder token, int startId, int flags, @Nullable Intent args) {
        int result = prepare(token, args).onStartCommand(args, flags, startId);
        QueuedWork.waitToFinish();
        ActivityManagerNative.getDefault().serviceDoneExecuting(token, startId, result);
    }

    void handleTaskRemoved(IBinder token, Intent rootIntent) {
        prepare(token, rootIntent).onTaskRemoved(rootIntent);
        done(token);
    }

    Collection<Service> all() {
        return mServices.values();
    }

    void handleBindService(IBinder token, Intent intent, boolean rebind) {
        Service service = prepare(token, intent);
        if (rebind) {
            service.onRebind(intent);
        } else {
            ActivityManagerNative.getDefault()
                    .publishService(token, intent, service.onBind(intent));
        }
        done(token);
    }

    void handleUnbindService(IBinder token, Intent intent) {
        ActivityManagerNative.getDefault()
                .unbindFinished(token, intent, prepare(token, intent).onUnbind(intent));
        done(token);
    }

    void handleStopService(IBinder token) {
        Service service = requireNonNull(mServices.remove(token));
        service.onDestroy();
        ContextImpl.getImpl(service).performFinalCleanup();
        QueuedWork.waitToFinish();
        done(token);
    }

    private Service prepare(IBinder token, @Nullable Intent intent) {
        Service service = requireNonNull(mServices.get(token));
        if (intent != null) intent.setExtrasClassLoader(service.getClassLoader());
        return service;
    }

    private static void done(IBinder token) {
        ActivityManagerNative.getDefault().serviceDoneExecuting(token, 0, 0);
    }
}
