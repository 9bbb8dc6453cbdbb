package com.android.server.pm;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;

import com.android.server.SystemService;

import bootdroid.Differs;

/** Has the dex that the scan found translated, once the boot no longer needs the processor. */
@Differs("waits for the end of the boot, where Android's is a job that waits for an idle night")
public final class BackgroundDexOptService extends SystemService {
    public BackgroundDexOptService(Context context) {
        super(context);
    }

    /** There is no JobScheduler to register with, so this listens for BOOT_COMPLETED. */
    public static void schedule(Context context) {
        BackgroundDexOptService job = new BackgroundDexOptService(context);
        context.registerReceiver(
                new BroadcastReceiver() {
                    @Override
                    public void onReceive(Context unused, Intent intent) {
                        job.onBootPhase(PHASE_BOOT_COMPLETED);
                    }
                },
                new IntentFilter(Intent.ACTION_BOOT_COMPLETED));
    }

    @Override
    public void onStart() {}

    @Override
    public void onBootPhase(int phase) {
        if (phase == PHASE_BOOT_COMPLETED
                && getBinderService("package") instanceof PackageManagerService packages) {
            packages.performBootDexOpt();
        }
    }
}
