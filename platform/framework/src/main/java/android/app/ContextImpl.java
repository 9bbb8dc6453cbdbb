package android.app;

import android.content.BroadcastReceiver;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.util.Log;

import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The context behind every {@link ContextWrapper}. It knows what its component has registered and
 * bound.
 */
final class ContextImpl extends Context {
    private final LoadedApk mApk;
    private final Map<String, Object> mSystemServices = new HashMap<>();
    private final Map<BroadcastReceiver, ReceiverDispatcher> mReceivers = new ConcurrentHashMap<>();
    private final Map<ServiceConnection, ServiceDispatcher> mConnections =
            new ConcurrentHashMap<>();

    ContextImpl(LoadedApk apk) {
        mApk = apk;
    }

    @Override
    public String getPackageName() {
        return mApk.getPackageName();
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return mApk.info;
    }

    @Override
    public Context getApplicationContext() {
        return mApk.makeApplication();
    }

    @Override
    public ClassLoader getClassLoader() {
        return mApk.getClassLoader();
    }

    @Override
    public Looper getMainLooper() {
        return Looper.getMainLooper();
    }

    @Override
    public PackageManager getPackageManager() {
        return new PackageManager(ActivityThread.getPackageManager());
    }

    @Override
    public ContentResolver getContentResolver() {
        return new ContentResolver(mApk.thread.mProviderMap::acquire);
    }

    @Override
    public Resources getResources() {
        return mApk.resources;
    }

    @Override
    public File getFilesDir() {
        try {
            return Files.createDirectories(DevicePaths.resolve(mApk.info.dataDir + "/files"))
                    .toFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized @Nullable Object getSystemService(String name) {
        return mSystemServices.computeIfAbsent(
                name, key -> SystemServiceRegistry.create(name, this));
    }

    @Override
    public void startActivity(Intent intent) {
        if ((intent.getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) == 0) {
            throw new IllegalStateException(
                    "startActivity() outside of an Activity requires the FLAG_ACTIVITY_NEW_TASK flag");
        }
        Instrumentation.execStartActivity(null, intent, -1);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        return ActivityManagerNative.getDefault().startService(explicit(service));
    }

    @Override
    public boolean stopService(Intent service) {
        return ActivityManagerNative.getDefault().stopService(explicit(service));
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection conn, int flags) {
        return ActivityManagerNative.getDefault()
                .bindService(
                        explicit(service),
                        mConnections.computeIfAbsent(conn, ServiceDispatcher::new),
                        flags);
    }

    @Override
    public void unbindService(ServiceConnection conn) {
        ServiceDispatcher dispatcher = mConnections.remove(conn);
        if (dispatcher == null) {
            throw new IllegalArgumentException("Service not registered: " + conn);
        }
        dispatcher.forgotten = true;
        ActivityManagerNative.getDefault().unbindService(dispatcher);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
        ActivityManagerNative.getDefault()
                .broadcastIntent(intent, null, new BroadcastResult(), receiverPermission, false);
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        BroadcastResult initial = new BroadcastResult();
        initial.ordered = true;
        initial.code = initialCode;
        initial.data = initialData;
        initial.extras = initialExtras;
        IIntentReceiver last =
                resultReceiver == null
                        ? null
                        : new ReceiverDispatcher(resultReceiver, this, scheduler);
        ActivityManagerNative.getDefault()
                .broadcastIntent(intent, last, initial, receiverPermission, false);
    }

    @Override
    public void sendStickyBroadcast(Intent intent) {
        ActivityManagerNative.getDefault()
                .broadcastIntent(intent, null, new BroadcastResult(), null, true);
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler) {
        IIntentReceiver dispatcher =
                receiver == null
                        ? null
                        : mReceivers.computeIfAbsent(
                                receiver, key -> new ReceiverDispatcher(key, this, scheduler));
        return ActivityManagerNative.getDefault()
                .registerReceiver(dispatcher, filter, broadcastPermission);
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        ReceiverDispatcher dispatcher = mReceivers.remove(receiver);
        if (dispatcher == null) {
            throw new IllegalArgumentException("Receiver not registered: " + receiver);
        }
        dispatcher.forgotten = true;
        ActivityManagerNative.getDefault().unregisterReceiver(dispatcher);
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        return ActivityManagerNative.getDefault().checkPermission(permission, uid);
    }

    /** Undoes, with a complaint, what a destroyed component has left behind. */
    void performFinalCleanup(Context component) {
        for (BroadcastReceiver receiver : mReceivers.keySet()) {
            Log.e(
                    "ActivityThread",
                    component.getClass().getName() + " has leaked IntentReceiver " + receiver);
            unregisterReceiver(receiver);
        }
        for (ServiceConnection connection : mConnections.keySet()) {
            Log.e(
                    "ActivityThread",
                    component.getClass().getName() + " has leaked ServiceConnection " + connection);
            unbindService(connection);
        }
    }

    /** Otherwise any app could answer in the service's place. */
    private Intent explicit(Intent service) {
        if (service.getComponent() == null
                && service.getPackage() == null
                && mApk.info.targetSdkVersion >= Build.VERSION_CODES.LOLLIPOP) {
            throw new IllegalArgumentException("Service Intent must be explicit: " + service);
        }
        return service;
    }
}
