package android.content;

import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;

import org.jspecify.annotations.Nullable;

import java.io.File;

/** A context that passes every call to another. A component gets its own only after it is made. */
public class ContextWrapper extends Context {
    private @Nullable Context mBase;

    public ContextWrapper(@Nullable Context base) {
        mBase = base;
    }

    protected void attachBaseContext(Context base) {
        if (mBase != null) throw new IllegalStateException("Base context already set");
        mBase = base;
    }

    public Context getBaseContext() {
        return requireNonNull(mBase, "a component has no context in its constructor; use onCreate");
    }

    @Override
    public String getPackageName() {
        return getBaseContext().getPackageName();
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return getBaseContext().getApplicationInfo();
    }

    @Override
    public Context getApplicationContext() {
        return getBaseContext().getApplicationContext();
    }

    @Override
    public ClassLoader getClassLoader() {
        return getBaseContext().getClassLoader();
    }

    @Override
    public Looper getMainLooper() {
        return getBaseContext().getMainLooper();
    }

    @Override
    public PackageManager getPackageManager() {
        return getBaseContext().getPackageManager();
    }

    @Override
    public ContentResolver getContentResolver() {
        return getBaseContext().getContentResolver();
    }

    @Override
    public Resources getResources() {
        return getBaseContext().getResources();
    }

    @Override
    public File getFilesDir() {
        return getBaseContext().getFilesDir();
    }

    @Override
    public @Nullable Object getSystemService(String name) {
        return getBaseContext().getSystemService(name);
    }

    @Override
    public void startActivity(Intent intent) {
        getBaseContext().startActivity(intent);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        return getBaseContext().startService(service);
    }

    @Override
    public boolean stopService(Intent service) {
        return getBaseContext().stopService(service);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection conn, int flags) {
        return getBaseContext().bindService(service, conn, flags);
    }

    @Override
    public void unbindService(ServiceConnection conn) {
        getBaseContext().unbindService(conn);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
        getBaseContext().sendBroadcast(intent, receiverPermission);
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
        getBaseContext()
                .sendOrderedBroadcast(
                        intent,
                        receiverPermission,
                        resultReceiver,
                        scheduler,
                        initialCode,
                        initialData,
                        initialExtras);
    }

    @Override
    public void sendStickyBroadcast(Intent intent) {
        getBaseContext().sendStickyBroadcast(intent);
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler) {
        return getBaseContext().registerReceiver(receiver, filter, broadcastPermission, scheduler);
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        getBaseContext().unregisterReceiver(receiver);
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        return getBaseContext().checkPermission(permission, pid, uid);
    }
}
