package android.app;

import android.content.Context;
import android.content.res.Configuration;

import bootdroid.binder.Required;

/** Whether the device is in the hand, on a desk or in a car. */
public class UiModeManager {
    public static final String ACTION_ENTER_CAR_MODE = "android.app.action.ENTER_CAR_MODE";
    public static final String ACTION_EXIT_CAR_MODE = "android.app.action.EXIT_CAR_MODE";
    public static final String ACTION_ENTER_DESK_MODE = "android.app.action.ENTER_DESK_MODE";
    public static final String ACTION_EXIT_DESK_MODE = "android.app.action.EXIT_DESK_MODE";

    private final IUiModeManager mService =
            Required.service(Context.UI_MODE_SERVICE, IUiModeManager.class);

    UiModeManager() {}

    /** One of {@link Configuration}'s types. */
    public int getCurrentModeType() {
        return mService.getCurrentModeType();
    }

    public void enableCarMode(int flags) {
        mService.setCarMode(true);
    }

    public void disableCarMode(int flags) {
        mService.setCarMode(false);
    }
}
