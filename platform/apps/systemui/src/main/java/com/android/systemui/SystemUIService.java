package com.android.systemui;

import android.app.Service;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.IBinder;
import android.util.Log;

import com.android.systemui.power.PowerUI;
import com.android.systemui.statusbar.phone.PhoneStatusBar;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/**
 * What {@code SystemServer.startSystemUi} starts. It starts the parts of SystemUI, which then live
 * as long as the process. The service is sticky, so a new process gets it again.
 */
@Mirrors("frameworks/base/packages/SystemUI/src/com/android/systemui/SystemUIService.java")
public class SystemUIService extends Service {
    private static boolean sServicesStarted;
    private static @Nullable PhoneStatusBar sStatusBar;

    @Override
    public void onCreate() {
        if (sServicesStarted) return;
        sServicesStarted = true;
        try {
            sStatusBar = new PhoneStatusBar(getApplication());
            sStatusBar.start();
            new PowerUI(getApplication()).start();
        } catch (SecurityException e) {
            // A framework-res.apk of the user's may lack the permission. A crash would repeat for
            // ever.
            Log.e("SystemUIService", "There will be no status bar: " + e.getMessage());
        }
    }

    @Override
    public void onConfigurationChanged(Configuration newConfig) {
        if (sStatusBar != null) sStatusBar.onConfigurationChanged();
    }

    /** A force-stop ends the service but not the process, whose next death would end the bar. */
    @Override
    public void onDestroy() {
        startService(new Intent(this, SystemUIService.class));
    }

    @Override
    public @Nullable IBinder onBind(Intent intent) {
        return null;
    }
}
