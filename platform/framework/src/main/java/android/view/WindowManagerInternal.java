package android.view;

import android.os.IBinder;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** What the activity manager asks of the window manager, whose module lies above its own. */
@Differs("6.0.1's activity manager calls WindowManagerService itself, which makes a cycle")
public abstract class WindowManagerInternal {
    /**
     * Lets the holder of {@code token} add a window. {@code onDrawn} runs, under no lock, whenever
     * it draws.
     */
    public abstract void addAppToken(IBinder token, String title, Runnable onDrawn);

    public abstract void removeAppToken(IBinder token);

    /**
     * Puts the app's window in front. It gets the focus when it has drawn. With null, none has it.
     */
    public abstract void setFocusedApp(@Nullable IBinder token);

    public abstract List<ViewState> getViews(IBinder token);

    /** Home is idle, so the screen may be turned on. */
    public abstract void enableScreenAfterBoot();

    /**
     * Shows a label in the app's place until it has drawn. The default is for an older subclass.
     */
    public void setAppStartingWindow(IBinder token, String packageName, String label) {}
}
