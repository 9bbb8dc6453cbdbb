package android.view;

/** An app's view of the window manager. Only activities and the status bar have windows. */
public interface WindowManager {
    /** What a window asks for. It is kept, and every window fills the screen all the same. */
    class LayoutParams extends ViewGroup.LayoutParams {
        public static final int FLAG_DIM_BEHIND = 2;
        public static final int FLAG_BLUR_BEHIND = 4;
        public static final int FLAG_KEEP_SCREEN_ON = 128;
        public static final int FLAG_FULLSCREEN = 0x400;
        public static final int FLAG_SECURE = 0x2000;
        public static final int FLAG_SHOW_WHEN_LOCKED = 0x80000;

        public int flags;
        public int softInputMode;

        public LayoutParams() {
            super(MATCH_PARENT, MATCH_PARENT);
        }
    }

    Display getDefaultDisplay();
}
