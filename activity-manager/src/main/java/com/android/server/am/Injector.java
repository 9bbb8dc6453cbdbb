package com.android.server.am;

import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.app.INotificationManager;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.ContentResolver;
import android.content.pm.IPackageManager;
import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.SystemClock;
import android.provider.Settings;
import android.util.Slog;

import com.android.server.UiThread;

import bootdroid.Mirrors;
import bootdroid.os.ProcessStat;

import org.jspecify.annotations.Nullable;

/**
 * What the activity manager needs of time, threads and processes. A test overrides it, and so need
 * not wait a timeout out.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/ActivityManagerService.java",
        release = "8.0")
class Injector {
    private final Handler mHandler;

    Injector(Looper looper) {
        mHandler = new Handler(looper);
    }

    Looper looper() {
        return mHandler.getLooper();
    }

    Handler getUiHandler() {
        return UiThread.getHandler();
    }

    long uptimeMillis() {
        return SystemClock.uptimeMillis();
    }

    void postDelayed(Runnable task, long millis) {
        mHandler.postDelayed(task, millis);
    }

    void removeCallbacks(Runnable task) {
        mHandler.removeCallbacks(task);
    }

    IPackageManager packageManager() {
        return ActivityThread.getPackageManager();
    }

    @Nullable String getGlobalSetting(String name) {
        return Settings.Global.getString(resolver(), name);
    }

    void putGlobalSetting(String name, @Nullable String value) {
        Settings.Global.putString(resolver(), name, value);
    }

    private static ContentResolver resolver() {
        return requireNonNull(ActivityThread.currentActivityThread())
                .getSystemContext()
                .getContentResolver();
    }

    /** Shows a foreground service's notification, or with null removes it, outside the lock. */
    void postNotification(String packageName, int id, @Nullable Notification notification) {
        mHandler.post(
                () -> {
                    try {
                        INotificationManager manager = NotificationManager.getService();
                        if (notification == null) {
                            manager.cancelNotificationWithTag(packageName, null, id);
                            return;
                        }
                        notification.flags |= Notification.FLAG_FOREGROUND_SERVICE;
                        // A service cannot stay out of sight by giving no icon.
                        if (notification.icon == 0) {
                            notification.icon = android.R.drawable.sym_def_app_icon;
                        }
                        manager.enqueueNotificationWithTag(packageName, null, id, notification);
                    } catch (IllegalArgumentException | IllegalStateException e) {
                        Slog.w(
                                ActivityManagerService.TAG,
                                "Error showing notification for service: " + e.getMessage());
                    }
                });
    }

    boolean isAlive(int pid) {
        ProcessStat stat = ProcessStat.of(pid);
        return stat != null && !stat.hasEnded();
    }

    void killProcess(int pid) {
        if (pid > 0 && pid != Process.myPid()) Process.killProcessQuiet(pid);
    }
}
