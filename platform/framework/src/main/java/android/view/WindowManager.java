package android.view;

/** An app's view of the window manager. Only activities and the status bar have windows. */
public interface WindowManager {
    Display getDefaultDisplay();
}
