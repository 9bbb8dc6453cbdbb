package com.android.server.am;

/** The activity manager's events. {@code /system/etc/event-log-tags} has their names. */
final class EventLogTags {
    /** The first value of most events. There is one user. */
    static final int USER = 0;

    static final int CONFIGURATION_CHANGED = 2719;
    static final int BOOT_PROGRESS_AMS_READY = 3040;
    static final int BOOT_PROGRESS_ENABLE_SCREEN = 3050;
    static final int AM_FINISH_ACTIVITY = 30001;
    static final int AM_NEW_INTENT = 30003;
    static final int AM_CREATE_TASK = 30004;
    static final int AM_CREATE_ACTIVITY = 30005;
    static final int AM_RESTART_ACTIVITY = 30006;
    static final int AM_RESUME_ACTIVITY = 30007;
    static final int AM_ANR = 30008;
    static final int AM_ACTIVITY_LAUNCH_TIME = 30009;
    static final int AM_PROC_BOUND = 30010;
    static final int AM_PROC_DIED = 30011;
    static final int AM_PAUSE_ACTIVITY = 30013;
    static final int AM_PROC_START = 30014;
    static final int AM_PROC_BAD = 30015;
    static final int AM_PROC_GOOD = 30016;
    static final int AM_DESTROY_ACTIVITY = 30018;
    static final int AM_RELAUNCH_RESUME_ACTIVITY = 30019;
    static final int AM_KILL = 30023;
    static final int AM_CRASH = 30039;
    static final int AM_ACTIVITY_FULLY_DRAWN_TIME = 30042;
    static final int AM_FOCUSED_ACTIVITY = 30043;
    static final int AM_HOME_STACK_MOVED = 30044;

    private EventLogTags() {}
}
