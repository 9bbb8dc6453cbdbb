package com.android.server.pm;

import android.app.ActivityThread;
import android.content.Context;

import com.android.server.SystemService;

import bootdroid.Differs;

/** Has the dex that the scan found translated, once the boot no longer needs the processor. */
@Differs("a SystemService, where Android's is a job that waits for an idle night")
public final class BackgroundDexOptService extends SystemService {
    public BackgroundDexOptService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {}

    @Override
    public void onBootPhase(int phase) {
        if (phase == PHASE_BOOT_COMPLETED
                && ActivityThread.getPackageManager() instanceof PackageManagerService packages) {
            packages.performBootDexOpt();
        }
    }
}
