package com.android.systemui.statusbar.phone;

import android.app.INotificationManager;
import android.app.Notification;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.StatusBarManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.BatteryManager;
import android.os.Handler;
import android.os.Looper;
import android.service.notification.INotificationListener;
import android.service.notification.StatusBarNotification;
import android.util.Log;
import android.view.View;
import android.view.ViewRootImpl;

import com.android.internal.statusbar.IStatusBar;
import com.android.internal.statusbar.IStatusBarService;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The status bar: a row with the battery, a row for each notification, and one for a toast. All
 * that it shows is a copy of state in system_server, so a new process shows the same. News comes on
 * Binder threads, and everything else runs on the main thread.
 */
@Mirrors(
        "frameworks/base/packages/SystemUI/src/com/android/systemui/statusbar/phone/PhoneStatusBar.java")
public final class PhoneStatusBar {
    private static final String TAG = "PhoneStatusBar";
    private static final int COLLAPSED_NOTIFICATIONS = 3;

    private record Icon(String pkg, int id, String description) {}

    private final Context mContext;
    private final Handler mHandler = new Handler(Looper.getMainLooper());
    private final Runnable mUpdate = this::updateViews;
    private final IStatusBarService mBarService =
            Required.service(Context.STATUS_BAR_SERVICE, IStatusBarService.class);
    private final INotificationManager mNotificationManager = NotificationManager.getService();
    private final CommandQueue mCommandQueue = new CommandQueue();
    private final ViewRootImpl mWindow;
    private final boolean mSafeMode;

    private final Map<String, Icon> mIcons = new LinkedHashMap<>();
    private String mBattery = "";
    private @Nullable String mToast;
    private int mDisabled;
    private boolean mExpanded;

    public PhoneStatusBar(Context context) {
        mContext = context;
        mWindow = new ViewRootImpl(context, mCommandQueue, key -> false);
        mSafeMode = context.getPackageManager().isSafeMode();
    }

    /** The screen may have turned. */
    public void onConfigurationChanged() {
        mWindow.updateConfiguration();
    }

    public void start() {
        mBarService.registerStatusBar(mCommandQueue);
        mNotificationManager.registerListener(new Listener());
        BroadcastReceiver battery =
                new BroadcastReceiver() {
                    @Override
                    public void onReceive(Context context, Intent intent) {
                        change(() -> setBattery(intent));
                    }
                };
        Intent now =
                mContext.registerReceiver(battery, new IntentFilter(Intent.ACTION_BATTERY_CHANGED));
        if (now != null) setBattery(now);
        updateViews();
        mWindow.show();
    }

    private void setBattery(Intent state) {
        boolean charging =
                state.getIntExtra(BatteryManager.EXTRA_STATUS, 0)
                        == BatteryManager.BATTERY_STATUS_CHARGING;
        mBattery =
                (charging ? "Charging " : "Battery ")
                        + state.getIntExtra(BatteryManager.EXTRA_LEVEL, 0)
                        + "%";
    }

    /** Makes the change on the main thread. Those that come together cost one update. */
    private void change(Runnable change) {
        mHandler.post(
                () -> {
                    change.run();
                    mHandler.removeCallbacks(mUpdate);
                    mHandler.post(mUpdate);
                });
    }

    private void updateViews() {
        StatusBarWindowView view = new StatusBarWindowView(mContext);
        List<StatusBarNotification> all =
                mExpanded || !isDisabled(StatusBarManager.DISABLE_NOTIFICATION_ICONS)
                        ? mNotificationManager.getActiveNotificationsFromListener()
                        : List.of();
        addStatusRow(view);
        int shown = mExpanded ? all.size() : Math.min(all.size(), COLLAPSED_NOTIFICATIONS);
        for (StatusBarNotification each : all.subList(0, shown)) addNotification(view, each);
        if (shown < all.size()) {
            view.addView(view.cell((all.size() - shown) + " more", this::togglePanel));
        } else if (mExpanded && all.isEmpty()) {
            view.addView(view.cell("No notifications", this::togglePanel));
        } else if (mExpanded && all.stream().anyMatch(StatusBarNotification::isClearable)) {
            view.addView(view.cell("Clear all", this::clearAll));
        }
        if (mToast != null) view.addView(view.cell(mToast, null));
        mWindow.setView(view);
    }

    private void addStatusRow(StatusBarWindowView view) {
        List<View> cells = new ArrayList<>();
        boolean info = !isDisabled(StatusBarManager.DISABLE_SYSTEM_INFO);
        cells.add(view.cell(info ? mBattery : "", this::togglePanel));
        for (Icon icon : info ? mIcons.values() : List.<Icon>of()) {
            cells.add(view.withIcon(view.cell(icon.description(), null), icon.pkg(), icon.id()));
        }
        if (mSafeMode) cells.add(view.cell("Safe mode", null));
        view.addRow(cells);
    }

    private void addNotification(StatusBarWindowView view, StatusBarNotification posted) {
        Notification notification = posted.getNotification();
        String title = notification.extras.getString(Notification.EXTRA_TITLE, "");
        String text = notification.extras.getString(Notification.EXTRA_TEXT, "");
        String both = title + (title.isEmpty() || text.isEmpty() ? "" : ": ") + text;
        View row =
                view.withIcon(
                        view.cell(both, () -> onClick(posted)),
                        posted.getPackageName(),
                        notification.icon);
        if (posted.isClearable()) {
            view.addRow(
                    row, view.cell("x", () -> mBarService.onNotificationClear(posted.getKey())));
        } else {
            view.addView(row);
        }
    }

    private void onClick(StatusBarNotification posted) {
        PendingIntent intent = posted.getNotification().contentIntent;
        try {
            if (intent != null) intent.send();
        } catch (PendingIntent.CanceledException | RuntimeException e) {
            // The intent is another app's, whose mistake must not end this one.
            Log.w(TAG, "Sending contentIntent failed: " + e);
        }
        mBarService.onNotificationClick(posted.getKey());
        mBarService.collapsePanels();
    }

    private void clearAll() {
        mBarService.onClearAllNotifications();
        mBarService.collapsePanels();
    }

    private void togglePanel() {
        if (mExpanded) {
            mBarService.collapsePanels();
        } else {
            mBarService.expandNotificationsPanel();
        }
    }

    private boolean isDisabled(int flag) {
        return (mDisabled & flag) != 0;
    }

    private final class Listener extends AidlStub implements INotificationListener {
        @Override
        public void onNotificationRankingUpdate() {
            change(() -> {}); // The update asks for the list.
        }
    }

    private final class CommandQueue extends AidlStub implements IStatusBar {
        @Override
        public void setIcon(String slot, String iconPackage, int iconId, String description) {
            change(() -> mIcons.put(slot, new Icon(iconPackage, iconId, description)));
        }

        @Override
        public void removeIcon(String slot) {
            change(() -> mIcons.remove(slot));
        }

        @Override
        public void disable(int state) {
            change(() -> mDisabled = state);
        }

        @Override
        public void animateExpandNotificationsPanel() {
            change(() -> mExpanded = true);
        }

        @Override
        public void animateCollapsePanels() {
            change(() -> mExpanded = false);
        }

        @Override
        public void showToast(@Nullable String text) {
            change(() -> mToast = text);
        }
    }
}
