package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import android.app.ActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.SystemClock;
import android.util.EventLog;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** system_server's side of one activity. It exists before the activity, and before its process. */
final class ActivityRecord {
    /**
     * INITIALIZING until it is launched. Then RESUMED, PAUSING, PAUSED, STOPPED, and round again.
     */
    enum ActivityState {
        INITIALIZING,
        RESUMED,
        PAUSING,
        PAUSED,
        STOPPED
    }

    /** What the app and the window manager know this activity by. No other process can forge it. */
    final IBinder token = new Binder();

    final Intent intent;
    final ActivityInfo info;
    final TaskRecord task;
    final ComponentName component;
    ActivityState state = ActivityState.INITIALIZING;

    /** Null until it is launched. */
    @Nullable ProcessRecord app;

    private final long mStartTime = SystemClock.uptimeMillis();
    private final List<CompletableFuture<WaitResult>> mWaiters = new ArrayList<>();

    ActivityRecord(Intent intent, ActivityInfo info, TaskRecord task) {
        this.info = info;
        this.task = task;
        component = new ComponentName(info.packageName, info.name);
        this.intent = intent.setComponent(component);
    }

    /** For {@code am start -W}. */
    void addWaiter(CompletableFuture<WaitResult> waiter) {
        mWaiters.add(waiter);
    }

    /** Ends the wait of all who wait for this activity to be shown. */
    void report(int result, boolean timeout, long launchTime) {
        for (CompletableFuture<WaitResult> waiter : mWaiters) {
            WaitResult outcome = new WaitResult(result);
            outcome.who = component;
            outcome.timeout = timeout;
            outcome.thisTime = launchTime;
            outcome.totalTime = launchTime;
            waiter.complete(outcome);
        }
        mWaiters.clear();
    }

    void windowsDrawnLocked() {
        long time = SystemClock.uptimeMillis() - mStartTime;
        EventLog.writeEvent(
                EventLogTags.AM_ACTIVITY_LAUNCH_TIME, USER, hashCode(), shortName(), time, time);
        Slog.i(
                ActivityManagerService.TAG,
                "Displayed "
                        + shortName()
                        + ": +"
                        + (time < 1000 ? "" : time / 1000 + "s")
                        + time % 1000
                        + "ms");
        report(ActivityManager.START_SUCCESS, false, time);
    }

    String shortName() {
        return component.flattenToShortString();
    }

    @Override
    public String toString() {
        return "ActivityRecord{"
                + Integer.toHexString(hashCode())
                + " u0 "
                + shortName()
                + " t"
                + task.taskId
                + "}";
    }
}
