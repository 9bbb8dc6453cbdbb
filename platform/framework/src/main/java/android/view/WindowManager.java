package android.view;

/** An app's view of the window manager. Only activities have windows. */
public interface WindowManager {
    Display getDefaultDisplay();
}
