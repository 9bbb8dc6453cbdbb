package com.android.server.notification;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.ActivityThread;
import android.app.INotificationManager;
import android.app.Notification;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.PackageInfo;
import android.os.Binder;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.RemoteException;
import android.service.notification.INotificationListener;
import android.service.notification.StatusBarNotification;
import android.util.Slog;

import com.android.server.LocalServices;
import com.android.server.SystemService;
import com.android.server.statusbar.StatusBarManagerInternal;

import bootdroid.binder.Required;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;
import bootdroid.ui.internal.Labels;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The service {@code notification}: keeps the apps' notifications and toasts, which SystemUI shows.
 * Calls come on Binder threads, and toasts time out on the main thread. Android's also plays
 * sounds, blinks the LED and has do-not-disturb.
 */
public class NotificationManagerService extends SystemService {
    static final String TAG = "NotificationService";
    static final int MAX_PACKAGE_NOTIFICATIONS = 50;

    /** So many fit one transaction, however long their texts are. */
    private static final int MAX_SHOWN = 100;

    private static final Comparator<StatusBarNotification> RANKING =
            Comparator.comparing(
                    StatusBarNotification::getNotification,
                    Comparator.<Notification>comparingInt(n -> n.priority)
                            .thenComparingLong(n -> n.when)
                            .reversed());

    private final StatusBarManagerInternal mStatusBar;
    private final ToastQueue mToastQueue;

    // Guarded by this.
    private final List<StatusBarNotification> mNotificationList = new ArrayList<>();
    private @Nullable INotificationListener mListener;

    public NotificationManagerService(Context context) {
        super(context);
        mStatusBar =
                requireNonNull(
                        LocalServices.getService(StatusBarManagerInternal.class),
                        "there is no status bar service");
        mToastQueue = new ToastQueue(mStatusBar, new Handler(Looper.getMainLooper()));
    }

    @Override
    public void onStart() {
        mStatusBar.setNotificationDelegate(new Delegate());
        IntentFilter filter = new IntentFilter(Intent.ACTION_PACKAGE_RESTARTED);
        filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
        filter.addAction(Intent.ACTION_PACKAGE_CHANGED);
        filter.addDataScheme("package");
        getContext().registerReceiver(new PackageReceiver(), filter);
        publishBinderService(Context.NOTIFICATION_SERVICE, new BinderService());
    }

    private synchronized void enqueue(StatusBarNotification posted) {
        String pkg = posted.getPackageName();
        mNotificationList.removeIf(named(pkg, posted.getTag(), posted.getId()));
        if (find(ofPackage(pkg)).size() >= MAX_PACKAGE_NOTIFICATIONS) {
            Slog.e(
                    TAG,
                    "Package has already posted "
                            + MAX_PACKAGE_NOTIFICATIONS
                            + " notifications.  Not showing more.  package="
                            + pkg);
            return;
        }
        mNotificationList.add(0, posted);
        mNotificationList.sort(RANKING);
        tellListener();
    }

    private synchronized List<StatusBarNotification> find(Predicate<StatusBarNotification> which) {
        return mNotificationList.stream().filter(which).toList();
    }

    /** Returns those that have gone. */
    private synchronized List<StatusBarNotification> cancel(
            Predicate<StatusBarNotification> which) {
        List<StatusBarNotification> gone = find(which);
        if (mNotificationList.removeIf(which)) tellListener();
        return gone;
    }

    private void tellListener() {
        try {
            if (mListener != null) mListener.onNotificationRankingUpdate();
        } catch (RemoteException e) {
            // SystemUI has died, or has such calls waiting. Either way it will ask for the list.
        }
    }

    private static Predicate<StatusBarNotification> ofPackage(String pkg) {
        return each -> each.getPackageName().equals(pkg);
    }

    private static Predicate<StatusBarNotification> named(
            String pkg, @Nullable String tag, int id) {
        return ofPackage(pkg).and(each -> each.getId() == id && Objects.equals(each.getTag(), tag));
    }

    /** An app cannot hide that it has a service in the foreground. */
    private static Predicate<StatusBarNotification> mayCancel() {
        boolean system = Permissions.isSystem(Binder.getCallingUid());
        return each -> system || !isOfService(each);
    }

    private static boolean isOfService(StatusBarNotification posted) {
        return (posted.getNotification().flags & Notification.FLAG_FOREGROUND_SERVICE) != 0;
    }

    private static void checkCallerIsSystemOrSameApp(String pkg) {
        int uid = Binder.getCallingUid();
        Required.value(pkg);
        if (!Permissions.isSystem(uid)
                && !ActivityThread.getPackageManager().getPackagesForUid(uid).contains(pkg)) {
            throw new SecurityException("Permission Denial: uid " + uid + " does not own " + pkg);
        }
    }

    /** One that the activity manager has not made could keep its sender waiting for ever. */
    private static void checkGenuine(@Nullable PendingIntent intent) {
        if (intent != null && !(intent.getTarget().asBinder() instanceof Binder)) {
            throw new IllegalArgumentException(
                    "Invalid notification (a PendingIntent is not the system's)");
        }
    }

    /** An app that has been stopped, disabled or removed leaves nothing in the status bar. */
    private final class PackageReceiver extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            if (intent.getBooleanExtra(Intent.EXTRA_DONT_KILL_APP, false)) return;
            String pkg = String.valueOf(requireNonNull(intent.getData()).getSchemeSpecificPart());
            cancel(ofPackage(pkg));
            mToastQueue.cancelIf(toast -> toast.pkg().equals(pkg));
        }
    }

    private final class Delegate implements NotificationDelegate {
        @Override
        public void onNotificationClick(String key) {
            cancel(
                    each ->
                            each.getKey().equals(key)
                                    && (each.getNotification().flags
                                                    & Notification.FLAG_AUTO_CANCEL)
                                            != 0);
        }

        @Override
        public void onNotificationClear(String key) {
            clear(each -> each.getKey().equals(key));
        }

        @Override
        public void onClearAll() {
            clear(each -> true);
        }

        private void clear(Predicate<StatusBarNotification> which) {
            for (StatusBarNotification gone :
                    cancel(which.and(StatusBarNotification::isClearable))) {
                PendingIntent intent = gone.getNotification().deleteIntent;
                if (intent != null) intent.getTarget().send();
            }
        }
    }

    private final class BinderService extends ServiceStub implements INotificationManager {
        @Override
        public void enqueueNotificationWithTag(
                String pkg, @Nullable String tag, int id, Notification notification) {
            checkCallerIsSystemOrSameApp(pkg);
            // A caller in this process could go on changing its own object.
            Notification copy = Required.value(notification).clone();
            if (copy.icon == 0) {
                throw new IllegalArgumentException(
                        "Invalid notification (no valid small icon): " + copy);
            }
            if (tag != null && tag.length() > Labels.MAX_LENGTH) {
                throw new IllegalArgumentException(
                        "A notification's tag may have " + Labels.MAX_LENGTH + " characters");
            }
            checkGenuine(copy.contentIntent);
            checkGenuine(copy.deleteIntent);
            copy.priority =
                    Math.max(
                            Notification.PRIORITY_MIN,
                            Math.min(copy.priority, Notification.PRIORITY_MAX));
            if (!Permissions.isSystem(getCallingUid())) {
                // An update stays the service's, and no other notification becomes one.
                copy.flags &= ~Notification.FLAG_FOREGROUND_SERVICE;
                if (!find(named(pkg, tag, id).and(NotificationManagerService::isOfService))
                        .isEmpty()) {
                    copy.flags |= Notification.FLAG_FOREGROUND_SERVICE;
                }
            }
            if ((copy.flags & Notification.FLAG_FOREGROUND_SERVICE) != 0) {
                copy.flags |= Notification.FLAG_ONGOING_EVENT | Notification.FLAG_NO_CLEAR;
            }
            PackageInfo owner = ActivityThread.getPackageManager().getPackageInfo(pkg);
            int uid = owner == null ? getCallingUid() : owner.applicationInfo.uid;
            enqueue(new StatusBarNotification(pkg, id, tag, uid, copy));
        }

        @Override
        public void cancelNotificationWithTag(String pkg, @Nullable String tag, int id) {
            checkCallerIsSystemOrSameApp(pkg);
            cancel(named(pkg, tag, id).and(mayCancel()));
        }

        @Override
        public void cancelAllNotifications(String pkg) {
            checkCallerIsSystemOrSameApp(pkg);
            cancel(ofPackage(pkg).and(mayCancel()));
        }

        @Override
        public List<StatusBarNotification> getAppActiveNotifications(String pkg) {
            checkCallerIsSystemOrSameApp(pkg);
            return find(ofPackage(pkg));
        }

        @Override
        public void enqueueToast(String pkg, IBinder token, String text, int duration) {
            checkCallerIsSystemOrSameApp(pkg);
            mToastQueue.enqueue(
                    new ToastQueue.ToastRecord(
                            pkg, Required.value(token), Labels.cut(text), duration));
        }

        @Override
        public void cancelToast(String pkg, IBinder token) {
            checkCallerIsSystemOrSameApp(pkg);
            mToastQueue.cancelIf(toast -> toast.is(pkg, token));
        }

        @Override
        public void registerListener(INotificationListener listener) {
            Permissions.enforce(Manifest.permission.STATUS_BAR_SERVICE);
            synchronized (NotificationManagerService.this) {
                mListener = Required.value(listener);
                tellListener();
            }
        }

        @Override
        public List<StatusBarNotification> getActiveNotificationsFromListener() {
            Permissions.enforce(Manifest.permission.STATUS_BAR_SERVICE);
            return find(each -> true).stream().limit(MAX_SHOWN).toList();
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("Current Notification Manager state:");
            mToastQueue.dump(out);
            out.println("  Notification List:");
            for (StatusBarNotification each : find(any -> true)) {
                Notification notification = each.getNotification();
                out.println(
                        "    NotificationRecord(key=" + each.getKey() + ": " + notification + ")");
                for (String extra : List.of(Notification.EXTRA_TITLE, Notification.EXTRA_TEXT)) {
                    out.println("      " + extra + "=" + notification.extras.get(extra));
                }
            }
        }
    }
}
