package android.view;

import android.hardware.display.IDisplayManager;
import android.util.DisplayMetrics;

import bootdroid.Differs;

/** The screen. */
public final class Display {
    public static final int DEFAULT_DISPLAY = 0;
    public static final int STATE_OFF = 1;
    public static final int STATE_ON = 2;

    private final IDisplayManager mService;

    @Differs("asks the service each time, where Android keeps a DisplayInfo")
    public Display(IDisplayManager service) {
        mService = service;
    }

    public int getWidth() {
        return mService.getWidth();
    }

    public int getHeight() {
        return mService.getHeight();
    }

    /** In quarter turns. */
    public int getRotation() {
        return mService.getRotation();
    }

    public int getDisplayId() {
        return DEFAULT_DISPLAY;
    }

    public void getMetrics(DisplayMetrics outMetrics) {
        outMetrics.widthPixels = getWidth();
        outMetrics.heightPixels = getHeight();
        outMetrics.densityDpi = DisplayMetrics.DENSITY_XXHIGH;
        outMetrics.density = outMetrics.densityDpi / (float) DisplayMetrics.DENSITY_DEFAULT;
        outMetrics.scaledDensity = outMetrics.density;
    }

    public int getState() {
        return mService.getState();
    }
}
