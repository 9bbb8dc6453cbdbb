package android.os;

import android.app.ActivityManagerNative;
import android.content.Intent;
import android.content.IntentFilter;

/** The names in ACTION_BATTERY_CHANGED, and a way to ask without a receiver. */
public class BatteryManager {
    public static final String EXTRA_LEVEL = "level";
    public static final String EXTRA_SCALE = "scale";
    public static final String EXTRA_STATUS = "status";
    public static final String EXTRA_PLUGGED = "plugged";

    public static final int BATTERY_STATUS_CHARGING = 2;
    public static final int BATTERY_STATUS_DISCHARGING = 3;
    public static final int BATTERY_STATUS_FULL = 5;
    public static final int BATTERY_PLUGGED_AC = 1;
    public static final int BATTERY_PROPERTY_CAPACITY = 4;

    public boolean isCharging() {
        return extra(EXTRA_PLUGGED) != 0;
    }

    /** Integer.MIN_VALUE for any property but the capacity. */
    public int getIntProperty(int id) {
        return id == BATTERY_PROPERTY_CAPACITY ? extra(EXTRA_LEVEL) : Integer.MIN_VALUE;
    }

    private static int extra(String name) {
        Intent sticky =
                ActivityManagerNative.getDefault()
                        .registerReceiver(
                                null, new IntentFilter(Intent.ACTION_BATTERY_CHANGED), null);
        return sticky == null ? 0 : sticky.getIntExtra(name, 0);
    }
}
