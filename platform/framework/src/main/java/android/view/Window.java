package android.view;

/** The frame around an activity's views. Only its way back to the activity is here. */
public abstract class Window {
    private Window() {}

    /** What a window tells its activity, on the main thread. */
    public interface Callback {
        boolean dispatchKeyEvent(KeyEvent event);
    }
}
