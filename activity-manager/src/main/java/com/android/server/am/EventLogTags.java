package com.android.server.am;

/** The activity manager's events. {@code /system/etc/event-log-tags} has their names. */
final class EventLogTags {
    /** The first value of most events. There is one user. */
    static final int USER = 0;

    static final int BOOT_PROGRESS_AMS_READY = 3040;
    static final int BOOT_PROGRESS_ENABLE_SCREEN = 3050;
    static final int AM_CREATE_ACTIVITY = 30005;
    static final int AM_RESTART_ACTIVITY = 30006;
    static final int AM_RESUME_ACTIVITY = 30007;
    static final int AM_ACTIVITY_LAUNCH_TIME = 30009;
    static final int AM_PROC_BOUND = 30010;
    static final int AM_PROC_DIED = 30011;
    static final int AM_PAUSE_ACTIVITY = 30013;
    static final int AM_PROC_START = 30014;
    static final int AM_CRASH = 30039;

    private EventLogTags() {}
}
