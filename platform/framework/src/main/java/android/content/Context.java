package android.content;

import android.app.Activity;
import android.app.SystemServiceRegistry;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;

import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.File;

/** What a component knows of its app, and its way to the system. */
public abstract class Context {
    public static final String ACTIVITY_SERVICE = "activity";
    public static final String ALARM_SERVICE = "alarm";
    public static final String AUDIO_SERVICE = "audio";
    public static final String BATTERY_SERVICE = "batterymanager";
    public static final String BLUETOOTH_SERVICE = "bluetooth";
    public static final String CAMERA_SERVICE = "camera";
    public static final String CONNECTIVITY_SERVICE = "connectivity";
    public static final String DISPLAY_SERVICE = "display";
    public static final String DROPBOX_SERVICE = "dropbox";
    public static final String INPUT_SERVICE = "input";
    public static final String NOTIFICATION_SERVICE = "notification";
    public static final String POWER_SERVICE = "power";
    public static final String SENSOR_SERVICE = "sensor";
    public static final String STATUS_BAR_SERVICE = "statusbar";
    public static final String UI_MODE_SERVICE = "uimode";
    public static final String USAGE_STATS_SERVICE = "usagestats";
    public static final String USB_SERVICE = "usb";
    public static final String USER_SERVICE = "user";
    public static final String WINDOW_SERVICE = "window";

    /** Creates the service, and keeps it while the binding lasts. */
    public static final int BIND_AUTO_CREATE = 1;

    public abstract String getPackageName();

    public abstract ApplicationInfo getApplicationInfo();

    public abstract Context getApplicationContext();

    public abstract ClassLoader getClassLoader();

    public abstract Looper getMainLooper();

    public abstract PackageManager getPackageManager();

    public abstract ContentResolver getContentResolver();

    public abstract Resources getResources();

    /** The app's own directory, as a path of the host, since that is what java.io opens. */
    public abstract File getFilesDir();

    /** Returns the client of a service, or null for one that is not ported. */
    public abstract @Nullable Object getSystemService(String name);

    /** From outside an activity, the intent needs FLAG_ACTIVITY_NEW_TASK. */
    public abstract void startActivity(Intent intent);

    /** Returns null if there is no such service. */
    public abstract @Nullable ComponentName startService(Intent service);

    public abstract boolean stopService(Intent service);

    public abstract boolean bindService(Intent service, ServiceConnection conn, int flags);

    public abstract void unbindService(ServiceConnection conn);

    public abstract void sendBroadcast(Intent intent, @Nullable String receiverPermission);

    /** Reaches one receiver at a time, by priority, and {@code resultReceiver} last. */
    public abstract void sendOrderedBroadcast(
            Intent intent,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras);

    /** The system keeps the intent, for receivers that register later. */
    public abstract void sendStickyBroadcast(Intent intent);

    /** Returns a sticky intent that matches. With no receiver, that is all it does. */
    public abstract @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler);

    public abstract void unregisterReceiver(BroadcastReceiver receiver);

    public abstract int checkPermission(String permission, int pid, int uid);

    public final String getString(int resId) {
        return getResources().getString(resId);
    }

    public final <T> @Nullable T getSystemService(Class<T> serviceClass) {
        return serviceClass.cast(
                getSystemService(SystemServiceRegistry.getSystemServiceName(serviceClass)));
    }

    public void sendBroadcast(Intent intent) {
        sendBroadcast(intent, null);
    }

    public void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission) {
        sendOrderedBroadcast(
                intent, receiverPermission, null, null, Activity.RESULT_OK, null, null);
    }

    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver, IntentFilter filter) {
        return registerReceiver(receiver, filter, null, null);
    }

    public int checkSelfPermission(String permission) {
        return checkPermission(permission, Process.myPid(), Process.myUid());
    }

    public int checkCallingOrSelfPermission(String permission) {
        return checkPermission(permission, Binder.getCallingPid(), Binder.getCallingUid());
    }

    public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
        Permissions.enforce(permission);
    }
}
