package android.app;

import android.os.IBinder;
import android.os.IInterface;
import android.service.notification.INotificationListener;
import android.service.notification.StatusBarNotification;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** The service {@code notification}. A caller must own the package that it names. */
@Differs("one user and one listener, and a toast is its text, as from Android 11")
public interface INotificationManager extends IInterface {
    @Code(1)
    void cancelAllNotifications(String pkg);

    /** A token that is in the queue already keeps its place. */
    @Code(2)
    void enqueueToast(String pkg, IBinder token, String text, int duration);

    @Code(3)
    void cancelToast(String pkg, IBinder token);

    @Code(4)
    void enqueueNotificationWithTag(
            String pkg, @Nullable String tag, int id, Notification notification);

    @Code(5)
    void cancelNotificationWithTag(String pkg, @Nullable String tag, int id);

    /** For SystemUI. It takes the place of the listener before it. */
    @Code(16)
    void registerListener(INotificationListener listener);

    /** For SystemUI: the first 100 of all apps, in the order to show them. */
    @Code(21)
    List<StatusBarNotification> getActiveNotificationsFromListener();

    @Code(45)
    List<StatusBarNotification> getAppActiveNotifications(String pkg);
}
