package com.android.server;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.Intent;
import android.os.BatteryManager;
import android.util.EventLog;

import com.android.server.lights.LightsService;

import bootdroid.debug.DumpBinder;
import bootdroid.hardware.Sysfs;

import java.io.PrintWriter;
import java.util.List;

/**
 * The service {@code battery}: follows {@code /sys/class/power_supply}, tells the apps, and sets
 * the LED. After {@code dumpsys battery set}, the files are ignored until {@code dumpsys battery
 * reset}.
 */
public final class BatteryService extends SystemService {
    private static final String DIRECTORY = "/sys/class/power_supply";
    private static final String PERCENTAGE = "100|[0-9]{1,2}";
    private static final int EVENT_BATTERY_LEVEL = 2722;
    private static final int LOW_LEVEL = 15;
    private static final int NEARLY_FULL = 90;

    private int mLevel = 100;
    private boolean mPlugged;
    private boolean mUpdatesStopped;
    private boolean mAnnounced;

    public BatteryService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        Sysfs.follow(DIRECTORY, this::readFiles);
        DumpBinder.publish("battery", this::dump);
    }

    private synchronized void readFiles() {
        if (mUpdatesStopped) return;
        update(
                Integer.parseInt(
                        Sysfs.read(DIRECTORY + "/battery/capacity", PERCENTAGE, "a percentage")),
                Sysfs.read(DIRECTORY + "/ac/online", "[01]", "0 or 1").equals("1"));
    }

    private void update(int level, boolean plugged) {
        if (mAnnounced && level == mLevel && plugged == mPlugged) return;
        boolean wasLow = isLow();
        boolean wasPlugged = mAnnounced ? mPlugged : plugged;
        mLevel = level;
        mPlugged = plugged;
        mAnnounced = true;
        EventLog.writeEvent(EVENT_BATTERY_LEVEL, level);
        int color =
                level <= LOW_LEVEL
                        ? 0xff0000
                        : !plugged ? 0 : level < NEARLY_FULL ? 0xffff00 : 0x00ff00;
        requireNonNull(getLocalService(LightsService.class)).setBatteryColor(color);

        getContext()
                .sendStickyBroadcast(
                        new Intent(Intent.ACTION_BATTERY_CHANGED)
                                .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
                                .putExtra(BatteryManager.EXTRA_LEVEL, level)
                                .putExtra(BatteryManager.EXTRA_SCALE, 100)
                                .putExtra(BatteryManager.EXTRA_STATUS, status())
                                .putExtra(
                                        BatteryManager.EXTRA_PLUGGED,
                                        plugged ? BatteryManager.BATTERY_PLUGGED_AC : 0));
        // These are rare enough to be worth starting an app for.
        if (plugged != wasPlugged) {
            getContext()
                    .sendBroadcast(
                            new Intent(
                                    plugged
                                            ? Intent.ACTION_POWER_CONNECTED
                                            : Intent.ACTION_POWER_DISCONNECTED));
        }
        if (isLow() != wasLow) {
            getContext()
                    .sendBroadcast(
                            new Intent(
                                    isLow()
                                            ? Intent.ACTION_BATTERY_LOW
                                            : Intent.ACTION_BATTERY_OKAY));
        }
    }

    private boolean isLow() {
        return mLevel <= LOW_LEVEL;
    }

    private int status() {
        if (!mPlugged) return BatteryManager.BATTERY_STATUS_DISCHARGING;
        return mLevel == 100
                ? BatteryManager.BATTERY_STATUS_FULL
                : BatteryManager.BATTERY_STATUS_CHARGING;
    }

    private synchronized void dump(PrintWriter out, List<String> args) {
        String command = String.join(" ", args).replaceFirst("^unplug$", "set ac 0");
        if (command.matches("set (level (" + PERCENTAGE + ")|ac [01])")) {
            mUpdatesStopped = true;
            int value = Integer.parseInt(command.split(" ")[2]);
            update(
                    command.startsWith("set level") ? value : mLevel,
                    command.startsWith("set ac") ? value == 1 : mPlugged);
        } else if (command.equals("reset")) {
            mUpdatesStopped = false;
            readFiles();
        } else if (command.isEmpty()) {
            readFiles();
            out.println(
                    "Current Battery Service state:"
                            + (mUpdatesStopped
                                    ? "\n  (UPDATES STOPPED -- use 'reset' to restart)"
                                    : ""));
            out.println(
                    "  AC powered: "
                            + mPlugged
                            + "\n  status: "
                            + status()
                            + "\n  level: "
                            + mLevel
                            + "\n  scale: 100");
        } else {
            throw new IllegalArgumentException(
                    "battery takes: set level 0-100, set ac 0|1, unplug, or reset");
        }
    }
}
