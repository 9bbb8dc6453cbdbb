package com.android.server;

import android.content.Context;
import android.os.Binder;

import bootdroid.hardware.Sysfs;

import java.io.FileDescriptor;
import java.io.PrintWriter;

/**
 * The service {@code battery}: reports the charge, which is a file under {@code /sys} that the user
 * may edit.
 */
public final class BatteryService extends SystemService {
    private static final String CAPACITY = "/sys/class/power_supply/battery/capacity";

    public BatteryService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishBinderService(
                "battery",
                new Binder() {
                    @Override
                    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
                        out.println(
                                "Current Battery Service state:\n  level: "
                                        + Sysfs.read(CAPACITY, "100|[0-9]{1,2}", "a percentage")
                                        + "\n  scale: 100");
                    }
                });
    }
}
