package android.app;

/** The results of starting an activity. Those below zero are errors. */
public class ActivityManager {
    public static final int START_CANCELED = -6;
    public static final int START_CLASS_NOT_FOUND = -2;
    public static final int START_INTENT_NOT_RESOLVED = -1;
    public static final int START_SUCCESS = 0;
    public static final int START_TASK_TO_FRONT = 2;

    private ActivityManager() {}
}
