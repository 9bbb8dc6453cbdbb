package com.android.server.wm;

import android.app.IActivityManager;
import android.content.ContentResolver;
import android.content.Context;
import android.content.res.Configuration;
import android.database.ContentObserver;
import android.hardware.display.IDisplayManager;
import android.provider.Settings;
import android.util.DisplayMetrics;
import android.view.Display;

import com.android.server.DisplayThread;

import bootdroid.Mirrors;
import bootdroid.binder.Required;

/**
 * Turns the screen as the setting {@code user_rotation} says, and reports the new configuration.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/wm/DisplayRotation.java",
        release = "10")
final class DisplayRotation extends ContentObserver {
    private final ContentResolver mResolver;
    private final IActivityManager mActivityManager;

    DisplayRotation(Context context, IActivityManager activityManager) {
        super(DisplayThread.getHandler());
        mResolver = context.getContentResolver();
        mActivityManager = activityManager;
    }

    void systemReady() {
        mResolver.registerContentObserver(
                Settings.System.getUriFor(Settings.System.USER_ROTATION), false, this);
        onChange(false);
    }

    @Override
    public synchronized void onChange(boolean selfChange) {
        IDisplayManager display = Required.service(Context.DISPLAY_SERVICE, IDisplayManager.class);
        display.setRotation(Settings.System.getInt(mResolver, Settings.System.USER_ROTATION, 0));
        mActivityManager.updateConfiguration(computeNewConfiguration(new Display(display)));
    }

    private static Configuration computeNewConfiguration(Display display) {
        DisplayMetrics metrics = new DisplayMetrics();
        display.getMetrics(metrics);
        Configuration config = new Configuration();
        config.orientation =
                metrics.widthPixels > metrics.heightPixels
                        ? Configuration.ORIENTATION_LANDSCAPE
                        : Configuration.ORIENTATION_PORTRAIT;
        config.screenWidthDp = (int) (metrics.widthPixels / metrics.density);
        config.screenHeightDp = (int) (metrics.heightPixels / metrics.density);
        config.smallestScreenWidthDp = Math.min(config.screenWidthDp, config.screenHeightDp);
        config.densityDpi = metrics.densityDpi;
        return config;
    }
}
