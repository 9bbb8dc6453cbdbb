package android.content;

import android.app.Activity;
import android.app.ActivityManagerNative;
import android.app.SystemServiceRegistry;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.graphics.drawable.Drawable;
import android.os.Binder;
import android.os.Bundle;
import android.os.Environment;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.StrictMode;
import android.os.UserHandle;
import android.util.Log;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.util.Objects;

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
    public static final String LAYOUT_INFLATER_SERVICE = "layout_inflater";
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

    /** The service's process gets no rank from its client. */
    public static final int BIND_WAIVE_PRIORITY = 0x20;

    // With either of these, the service's process may rank as high as the app in front.
    public static final int BIND_ABOVE_CLIENT = 0x8;
    public static final int BIND_IMPORTANT = 0x40;

    // These have no effect here.
    public static final int BIND_DEBUG_UNBIND = 2;
    public static final int BIND_NOT_FOREGROUND = 4;
    public static final int BIND_ALLOW_OOM_MANAGEMENT = 16;
    public static final int BIND_ADJUST_WITH_ACTIVITY = 128;

    public static final int MODE_PRIVATE = 0;
    public static final int MODE_WORLD_READABLE = 1;
    public static final int MODE_WORLD_WRITEABLE = 2;
    public static final int MODE_APPEND = 0x8000;
    public static final int MODE_MULTI_PROCESS = 4;

    public static final int CONTEXT_INCLUDE_CODE = 1;
    public static final int CONTEXT_IGNORE_SECURITY = 2;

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

    public final String getString(int resId, Object... formatArgs) {
        return getResources().getString(resId, formatArgs);
    }

    public final CharSequence getText(int resId) {
        return getResources().getText(resId);
    }

    public final int getColor(int id) {
        return getResources().getColor(id);
    }

    public final Drawable getDrawable(int id) {
        return getResources().getDrawable(id);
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
        enforce(
                checkCallingOrSelfPermission(permission),
                message,
                "Neither user "
                        + Binder.getCallingUid()
                        + " nor current process has "
                        + permission);
    }

    public void registerComponentCallbacks(ComponentCallbacks callback) {
        getApplicationContext().registerComponentCallbacks(callback);
    }

    public void unregisterComponentCallbacks(ComponentCallbacks callback) {
        getApplicationContext().unregisterComponentCallbacks(callback);
    }

    // The rest are abstract in 6.0.1. Here each has a body, so that an older subclass still
    // compiles.
    // Those that only throw are ContextImpl's.

    // Files. Each is a path of the host, and a directory is made when it is asked for.

    public AssetManager getAssets() {
        return getResources().getAssets();
    }

    public String getPackageCodePath() {
        return getApplicationInfo().sourceDir;
    }

    public String getPackageResourcePath() {
        return getApplicationInfo().publicSourceDir;
    }

    public File getCacheDir() {
        return dataDirectory("cache");
    }

    public File getCodeCacheDir() {
        return dataDirectory("code_cache");
    }

    public File getNoBackupFilesDir() {
        return dataDirectory("no_backup");
    }

    public File getDir(String name, int mode) {
        return dataDirectory(plainName("app_" + name));
    }

    /** Returns null if it cannot be made. */
    public @Nullable File getExternalFilesDir(@Nullable String type) {
        return externalDirectory(type == null ? "files" : "files/" + type);
    }

    public @Nullable File getExternalCacheDir() {
        return externalDirectory("cache");
    }

    public File getFileStreamPath(String name) {
        return new File(getFilesDir(), plainName(name));
    }

    public FileInputStream openFileInput(String name) throws FileNotFoundException {
        StrictMode.noteDiskRead();
        return new FileInputStream(getFileStreamPath(name));
    }

    /** Of the modes, only MODE_APPEND has an effect. */
    public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
        StrictMode.noteDiskWrite();
        return new FileOutputStream(getFileStreamPath(name), (mode & MODE_APPEND) != 0);
    }

    public boolean deleteFile(String name) {
        StrictMode.noteDiskWrite();
        return getFileStreamPath(name).delete();
    }

    public String[] fileList() {
        return Objects.requireNonNullElse(getFilesDir().list(), new String[0]);
    }

    // Components.

    /** There are no animations, so the options have no effect. */
    public void startActivity(Intent intent, @Nullable Bundle options) {
        startActivity(intent);
    }

    public void startActivities(Intent[] intents) {
        throw new UnsupportedOperationException();
    }

    public void startActivities(Intent[] intents, @Nullable Bundle options) {
        startActivities(intents);
    }

    public void startIntentSender(
            IntentSender intent,
            @Nullable Intent fillInIntent,
            int flagsMask,
            int flagsValues,
            int extraFlags)
            throws IntentSender.SendIntentException {
        Intent fillIn = fillInIntent == null ? new Intent() : new Intent(fillInIntent);
        intent.sendIntent(this, 0, fillIn.addFlags(flagsValues & flagsMask), null, null);
    }

    public void sendStickyOrderedBroadcast(
            Intent intent,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        throw new UnsupportedOperationException();
    }

    public void removeStickyBroadcast(Intent intent) {
        ActivityManagerNative.getDefault().unbroadcastIntent(intent);
    }

    public void sendBroadcastAsUser(Intent intent, UserHandle user) {
        sendBroadcastAsUser(intent, user, null);
    }

    /** There is one user. */
    public void sendBroadcastAsUser(
            Intent intent, UserHandle user, @Nullable String receiverPermission) {
        sendBroadcast(intent, receiverPermission);
    }

    public void sendOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        sendOrderedBroadcast(
                intent,
                receiverPermission,
                resultReceiver,
                scheduler,
                initialCode,
                initialData,
                initialExtras);
    }

    /** There is no profiler, so the file is not written. */
    public boolean startInstrumentation(
            ComponentName className, @Nullable String profileFile, @Nullable Bundle arguments) {
        return ActivityManagerNative.getDefault().startInstrumentation(className, arguments, null);
    }

    /** All contexts of a package get the same object for one name. */
    public SharedPreferences getSharedPreferences(String name, int mode) {
        throw new UnsupportedOperationException();
    }

    /** A context with another package's resources and, if the flags ask for it, its code. */
    public Context createPackageContext(String packageName, int flags)
            throws PackageManager.NameNotFoundException {
        throw new UnsupportedOperationException();
    }

    public @Nullable String getSystemServiceName(Class<?> serviceClass) {
        String name = SystemServiceRegistry.getSystemServiceName(serviceClass);
        return name.isEmpty() ? null : name;
    }

    // Permissions.

    /**
     * Outside a call from another process, this denies: the caller would be this process itself.
     */
    public int checkCallingPermission(String permission) {
        int granted = checkCallingOrSelfPermission(permission);
        return Binder.getCallingPid() == Process.myPid()
                ? PackageManager.PERMISSION_DENIED
                : granted;
    }

    public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
        enforce(
                checkPermission(permission, pid, uid),
                message,
                "uid " + uid + " does not have " + permission);
    }

    public void enforceCallingPermission(String permission, @Nullable String message) {
        enforce(
                checkCallingPermission(permission),
                message,
                "uid " + Binder.getCallingUid() + " does not have " + permission);
    }

    private static void enforce(int result, @Nullable String message, String denial) {
        if (result == PackageManager.PERMISSION_GRANTED) return;
        throw new SecurityException((message == null ? "" : message + ": ") + denial + ".");
    }

    private static String plainName(String name) {
        if (name.contains("/")) {
            throw new IllegalArgumentException("File " + name + " contains a path separator");
        }
        return name;
    }

    private File dataDirectory(String name) {
        File directory = new File(getApplicationInfo().dataDir, name);
        if (getApplicationInfo().dataDir.isEmpty()) {
            throw new IllegalStateException("Not supported in system context");
        }
        if (!directory.mkdirs() && !directory.isDirectory()) {
            Log.w("ContextImpl", "Unable to create " + directory);
        }
        return directory;
    }

    private @Nullable File externalDirectory(String name) {
        File directory =
                new File(
                        Environment.getExternalStorageDirectory(),
                        "Android/data/" + getPackageName() + "/" + name);
        return directory.mkdirs() || directory.isDirectory() ? directory : null;
    }
}
