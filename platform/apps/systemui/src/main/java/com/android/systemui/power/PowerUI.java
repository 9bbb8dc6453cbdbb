package com.android.systemui.power;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.app.NotificationManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.BatteryManager;

import bootdroid.Mirrors;

/** Has a notification up while the battery is low and not charging. It posts as any app would. */
@Mirrors("frameworks/base/packages/SystemUI/src/com/android/systemui/power/PowerUI.java")
public final class PowerUI extends BroadcastReceiver {
    private static final String TAG_NOTIFICATION = "low_battery";
    private static final int LOW_LEVEL = 15;

    private final Context mContext;

    public PowerUI(Context context) {
        mContext = context;
    }

    public void start() {
        mContext.registerReceiver(this, new IntentFilter(Intent.ACTION_BATTERY_CHANGED));
    }

    @Override
    public void onReceive(Context context, Intent intent) {
        NotificationManager notifications =
                requireNonNull(mContext.getSystemService(NotificationManager.class));
        int level = intent.getIntExtra(BatteryManager.EXTRA_LEVEL, 100);
        if (level > LOW_LEVEL || intent.getIntExtra(BatteryManager.EXTRA_PLUGGED, 0) != 0) {
            notifications.cancel(TAG_NOTIFICATION, 0);
            return;
        }
        notifications.notify(
                TAG_NOTIFICATION,
                0,
                new Notification.Builder(mContext)
                        .setSmallIcon(
                                mContext.getResources()
                                        .getIdentifier("battery_low", "drawable", null))
                        .setContentTitle("Battery is low")
                        .setContentText(level + "% left")
                        .setPriority(Notification.PRIORITY_MAX)
                        .build());
    }
}
