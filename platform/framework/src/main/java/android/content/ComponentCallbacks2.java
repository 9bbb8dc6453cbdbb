package android.content;

/** Adds the activity manager's advice on how much memory to give up. */
public interface ComponentCallbacks2 extends ComponentCallbacks {
    static final int TRIM_MEMORY_COMPLETE = 80;
    static final int TRIM_MEMORY_MODERATE = 60;
    static final int TRIM_MEMORY_BACKGROUND = 40;
    static final int TRIM_MEMORY_UI_HIDDEN = 20;
    static final int TRIM_MEMORY_RUNNING_CRITICAL = 15;
    static final int TRIM_MEMORY_RUNNING_LOW = 10;
    static final int TRIM_MEMORY_RUNNING_MODERATE = 5;

    /** From TRIM_MEMORY_UI_HIDDEN up, the process is in the background. */
    void onTrimMemory(int level);
}
