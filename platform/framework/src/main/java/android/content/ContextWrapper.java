package android.content;

import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;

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

    public @Nullable Context getBaseContext() {
        return mBase;
    }

    @Override
    public String getPackageName() {
        return base().getPackageName();
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return base().getApplicationInfo();
    }

    @Override
    public Context getApplicationContext() {
        return base().getApplicationContext();
    }

    @Override
    public ClassLoader getClassLoader() {
        return base().getClassLoader();
    }

    @Override
    public Looper getMainLooper() {
        return base().getMainLooper();
    }

    @Override
    public PackageManager getPackageManager() {
        return base().getPackageManager();
    }

    @Override
    public ContentResolver getContentResolver() {
        return base().getContentResolver();
    }

    @Override
    public Resources getResources() {
        return base().getResources();
    }

    @Override
    public File getFilesDir() {
        return base().getFilesDir();
    }

    @Override
    public @Nullable Object getSystemService(String name) {
        return base().getSystemService(name);
    }

    @Override
    public void startActivity(Intent intent) {
        base().startActivity(intent);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        return base().startService(service);
    }

    @Override
    public boolean stopService(Intent service) {
        return base().stopService(service);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection conn, int flags) {
        return base().bindService(service, conn, flags);
    }

    @Override
    public void unbindService(ServiceConnection conn) {
        base().unbindService(conn);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
        base().sendBroadcast(intent, receiverPermission);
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
        base().sendOrderedBroadcast(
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
        base().sendStickyBroadcast(intent);
    }

    @Override
    public @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler) {
        return base().registerReceiver(receiver, filter, broadcastPermission, scheduler);
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        base().unregisterReceiver(receiver);
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        return base().checkPermission(permission, pid, uid);
    }

    @Override
    public AssetManager getAssets() {
        return base().getAssets();
    }

    @Override
    public String getPackageCodePath() {
        return base().getPackageCodePath();
    }

    @Override
    public String getPackageResourcePath() {
        return base().getPackageResourcePath();
    }

    @Override
    public File getCacheDir() {
        return base().getCacheDir();
    }

    @Override
    public File getCodeCacheDir() {
        return base().getCodeCacheDir();
    }

    @Override
    public File getNoBackupFilesDir() {
        return base().getNoBackupFilesDir();
    }

    @Override
    public File getDir(String name, int mode) {
        return base().getDir(name, mode);
    }

    @Override
    public @Nullable File getExternalFilesDir(@Nullable String type) {
        return base().getExternalFilesDir(type);
    }

    @Override
    public @Nullable File getExternalCacheDir() {
        return base().getExternalCacheDir();
    }

    @Override
    public File getFileStreamPath(String name) {
        return base().getFileStreamPath(name);
    }

    @Override
    public FileInputStream openFileInput(String name) throws FileNotFoundException {
        return base().openFileInput(name);
    }

    @Override
    public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
        return base().openFileOutput(name, mode);
    }

    @Override
    public boolean deleteFile(String name) {
        return base().deleteFile(name);
    }

    @Override
    public String[] fileList() {
        return base().fileList();
    }

    @Override
    public void startActivities(Intent[] intents) {
        base().startActivities(intents);
    }

    @Override
    public void startIntentSender(
            IntentSender intent,
            @Nullable Intent fillInIntent,
            int flagsMask,
            int flagsValues,
            int extraFlags)
            throws IntentSender.SendIntentException {
        base().startIntentSender(intent, fillInIntent, flagsMask, flagsValues, extraFlags);
    }

    @Override
    public void sendStickyOrderedBroadcast(
            Intent intent,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        base().sendStickyOrderedBroadcast(
                        intent, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Override
    public void removeStickyBroadcast(Intent intent) {
        base().removeStickyBroadcast(intent);
    }

    @Override
    public void sendBroadcastAsUser(Intent intent, UserHandle user) {
        base().sendBroadcastAsUser(intent, user);
    }

    @Override
    public void sendBroadcastAsUser(
            Intent intent, UserHandle user, @Nullable String receiverPermission) {
        base().sendBroadcastAsUser(intent, user, receiverPermission);
    }

    @Override
    public void sendOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        base().sendOrderedBroadcastAsUser(
                        intent,
                        user,
                        receiverPermission,
                        resultReceiver,
                        scheduler,
                        initialCode,
                        initialData,
                        initialExtras);
    }

    @Override
    public boolean startInstrumentation(
            ComponentName className, @Nullable String profileFile, @Nullable Bundle arguments) {
        return base().startInstrumentation(className, profileFile, arguments);
    }

    @Override
    public SharedPreferences getSharedPreferences(String name, int mode) {
        return base().getSharedPreferences(name, mode);
    }

    @Override
    public Context createPackageContext(String packageName, int flags)
            throws PackageManager.NameNotFoundException {
        return base().createPackageContext(packageName, flags);
    }

    @Override
    public @Nullable String getSystemServiceName(Class<?> serviceClass) {
        return base().getSystemServiceName(serviceClass);
    }

    @Override
    public int checkCallingPermission(String permission) {
        return base().checkCallingPermission(permission);
    }

    @Override
    public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
        base().enforcePermission(permission, pid, uid, message);
    }

    @Override
    public void enforceCallingPermission(String permission, @Nullable String message) {
        base().enforceCallingPermission(permission, message);
    }

    private Context base() {
        return requireNonNull(mBase, "a component has no context in its constructor; use onCreate");
    }
}
