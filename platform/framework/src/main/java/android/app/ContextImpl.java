package android.app;

import static java.util.Objects.requireNonNull;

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
import android.content.SharedPreferences;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.StrictMode;
import android.util.AndroidRuntimeException;
import android.util.Log;

import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** The component that wraps this. */
    private Context mOuterContext = this;

    ContextImpl(LoadedApk apk) {
        mApk = apk;
    }

    /** The context that a component was attached to, whatever the app has wrapped it in since. */
    static ContextImpl getImpl(Context component) {
        Context context = component;
        while (context instanceof ContextWrapper wrapper) {
            context = requireNonNull(wrapper.getBaseContext());
        }
        return (ContextImpl) context;
    }

    ContextImpl setOuterContext(Context context) {
        mOuterContext = context;
        return this;
    }

    @Override
    public String getPackageName() {
        return mApk.getPackageName();
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return mApk.getApplicationInfo();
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
                name, key -> SystemServiceRegistry.create(name, mOuterContext));
    }

    @Override
    public void startActivity(Intent intent) {
        requireNewTask(intent);
        mApk.thread.getInstrumentation().execStartActivity(null, null, intent, -1);
    }

    @Override
    public void startActivities(Intent[] intents) {
        requireNewTask(intents[0]);
        Instrumentation.execStartActivities(null, intents);
    }

    @Override
    public SharedPreferences getSharedPreferences(String name, int mode) {
        return mApk.getSharedPreferences(Objects.toString(name), mode);
    }

    @Override
    public Context createPackageContext(String packageName, int flags)
            throws PackageManager.NameNotFoundException {
        if (packageName.equals(getPackageName())) return new ContextImpl(mApk);
        PackageInfo other = ActivityThread.getPackageManager().getPackageInfo(packageName);
        if (other == null) {
            throw new PackageManager.NameNotFoundException(
                    "Application package " + packageName + " not found");
        }
        boolean withCode = (flags & CONTEXT_INCLUDE_CODE) != 0;
        if (withCode
                && (flags & CONTEXT_IGNORE_SECURITY) == 0
                && other.applicationInfo.uid != mApk.info.uid) {
            throw new SecurityException(
                    "Requesting code from "
                            + packageName
                            + " (with uid "
                            + other.applicationInfo.uid
                            + ")");
        }
        ClassLoader loader =
                withCode
                        ? LoadedApk.newClassLoader(List.of(other.applicationInfo))
                        : ClassLoader.getSystemClassLoader();
        return new ContextImpl(new LoadedApk(mApk.thread, other.applicationInfo, loader));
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
        if (conn == null) throw new IllegalArgumentException("connection is null");
        return ActivityManagerNative.getDefault()
                .bindService(
                        explicit(service),
                        mConnections.computeIfAbsent(conn, ServiceDispatcher::new),
                        flags);
    }

    @Override
    public void unbindService(ServiceConnection conn) {
        if (conn == null) throw new IllegalArgumentException("connection is null");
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
        ActivityManagerNative.getDefault()
                .broadcastIntent(
                        intent,
                        lastReceiver(resultReceiver, scheduler),
                        ordered(initialCode, initialData, initialExtras),
                        receiverPermission,
                        false);
    }

    @Override
    public void sendStickyOrderedBroadcast(
            Intent intent,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        ActivityManagerNative.getDefault()
                .broadcastIntent(
                        intent,
                        lastReceiver(resultReceiver, scheduler),
                        ordered(initialCode, initialData, initialExtras),
                        null,
                        true);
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
                                receiver,
                                key -> new ReceiverDispatcher(key, mOuterContext, scheduler));
        return ActivityManagerNative.getDefault()
                .registerReceiver(dispatcher, filter, broadcastPermission);
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        ReceiverDispatcher dispatcher = receiver == null ? null : mReceivers.remove(receiver);
        if (dispatcher == null) {
            throw new IllegalArgumentException("Receiver not registered: " + receiver);
        }
        dispatcher.forgotten = true;
        ActivityManagerNative.getDefault().unregisterReceiver(dispatcher);
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        if (permission == null) throw new IllegalArgumentException("permission is null");
        return ActivityManagerNative.getDefault().checkPermission(permission, uid);
    }

    /** Undoes, with a complaint, what a destroyed component has left behind. */
    void performFinalCleanup() {
        for (BroadcastReceiver receiver : mReceivers.keySet()) {
            unregisterReceiver(receiver);
            reportLeak("IntentReceiver " + receiver);
        }
        for (ServiceConnection connection : mConnections.keySet()) {
            unbindService(connection);
            reportLeak("ServiceConnection " + connection);
        }
    }

    private void reportLeak(String what) {
        String message = mOuterContext.getClass().getName() + " has leaked " + what;
        Log.e("ActivityThread", message);
        StrictMode.onIntentReceiverLeaked(new AndroidRuntimeException(message));
    }

    private @Nullable IIntentReceiver lastReceiver(
            @Nullable BroadcastReceiver receiver, @Nullable Handler scheduler) {
        return receiver == null ? null : new ReceiverDispatcher(receiver, mOuterContext, scheduler);
    }

    private static BroadcastResult ordered(
            int code, @Nullable String data, @Nullable Bundle extras) {
        BroadcastResult initial = new BroadcastResult();
        initial.ordered = true;
        initial.code = code;
        initial.data = data;
        initial.extras = extras;
        return initial;
    }

    /** There is no activity whose task the new one could join. */
    private static void requireNewTask(Intent intent) {
        if ((intent.getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) != 0) return;
        throw new AndroidRuntimeException(
                "Calling startActivity() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag");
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
