package android.hardware.display;

import android.content.Context;
import android.view.Display;

import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Finds the screen. */
public final class DisplayManager {
    private final Display mDisplay =
            new Display(Required.service(Context.DISPLAY_SERVICE, IDisplayManager.class));

    public DisplayManager(Context context) {}

    public @Nullable Display getDisplay(int displayId) {
        return displayId == Display.DEFAULT_DISPLAY ? mDisplay : null;
    }

    public Display[] getDisplays() {
        return new Display[] {mDisplay};
    }
}
