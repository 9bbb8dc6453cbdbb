package android.hardware.input;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

/** Injects input, for a caller with INJECT_EVENTS. */
public final class InputManager {
    private final IInputManager mIm = Required.service(Context.INPUT_SERVICE, IInputManager.class);

    private InputManager() {}

    public static InputManager getInstance() {
        return new InputManager();
    }

    @Differs("stands for two calls of injectInputEvent")
    public boolean injectKey(int keyCode) {
        return mIm.injectKey(keyCode);
    }

    @Differs("stands for two calls of injectInputEvent")
    public boolean injectTap(int x, int y) {
        return mIm.injectTap(x, y);
    }
}
