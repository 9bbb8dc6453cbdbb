package android.app;

import android.content.Context;
import android.service.notification.StatusBarNotification;

import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Puts an app's notifications in the status bar. Each is known by a tag and an id. */
public class NotificationManager {
    private final INotificationManager mService = getService();
    private final String mPackage;

    NotificationManager(Context context) {
        mPackage = context.getPackageName();
    }

    public static INotificationManager getService() {
        return Required.service(Context.NOTIFICATION_SERVICE, INotificationManager.class);
    }

    public void notify(int id, Notification notification) {
        notify(null, id, notification);
    }

    /** Replaces the app's notification with the same tag and id. */
    public void notify(@Nullable String tag, int id, Notification notification) {
        mService.enqueueNotificationWithTag(mPackage, tag, id, notification);
    }

    public void cancel(int id) {
        cancel(null, id);
    }

    public void cancel(@Nullable String tag, int id) {
        mService.cancelNotificationWithTag(mPackage, tag, id);
    }

    public void cancelAll() {
        mService.cancelAllNotifications(mPackage);
    }

    /** This app's. */
    public StatusBarNotification[] getActiveNotifications() {
        return mService.getAppActiveNotifications(mPackage).toArray(new StatusBarNotification[0]);
    }
}
