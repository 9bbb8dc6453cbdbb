package android.view;

import android.hardware.display.IDisplayManager;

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

    public int getState() {
        return mService.getState();
    }
}
