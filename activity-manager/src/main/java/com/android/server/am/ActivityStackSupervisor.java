package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Process;
import android.util.EventLog;
import android.util.Slog;

import com.android.server.am.ActivityRecord.ActivityState;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Decides which activity is in front. At most one is resumed or pausing at any time. A method whose
 * name ends in {@code Locked} needs the activity manager's lock.
 */
public final class ActivityStackSupervisor {
    private static final int IDLE_TIMEOUT_MSG = 100;
    private static final int PAUSE_TIMEOUT_MSG = 101;
    private static final int IDLE_TIMEOUT = 10_000;
    private static final int PAUSE_TIMEOUT = 500;

    private final ActivityManagerService mService;
    private final Handler mTimeouts;
    private final ActivityStack mHomeStack = new ActivityStack(0, this);
    private final ActivityStack mAppStack = new ActivityStack(1, this);
    private ActivityStack mFocusedStack = mHomeStack;
    private int mLastTaskId;

    ActivityStackSupervisor(ActivityManagerService service, Looper looper) {
        mService = service;
        mTimeouts = new TimeoutHandler(looper);
    }

    void startHomeActivity(Intent intent, ActivityInfo info) {
        startActivityLocked(intent, info, Process.ROOT_UID, new CompletableFuture<>());
    }

    /** Returns a start result. {@code shown} completes when the activity is, or never will be. */
    int startActivityLocked(
            Intent intent, ActivityInfo info, int callingUid, CompletableFuture<WaitResult> shown) {
        intent.setComponent(new ComponentName(info.packageName, info.name));
        Slog.i(
                TAG,
                "START u0 {"
                        + intent.toShortString()
                        + "} from uid "
                        + callingUid
                        + " on display 0");
        if (!info.exported
                && callingUid > Process.SYSTEM_UID
                && callingUid != info.applicationInfo.uid) {
            throw new SecurityException(
                    "Permission Denial: starting "
                            + intent
                            + " not exported from uid "
                            + info.applicationInfo.uid);
        }
        return startActivityUncheckedLocked(intent, info, shown);
    }

    /** As with FLAG_ACTIVITY_NEW_TASK: an app's task is reused, and not started a second time. */
    private int startActivityUncheckedLocked(
            Intent intent, ActivityInfo info, CompletableFuture<WaitResult> shown) {
        TaskRecord task = findTaskLocked(info.packageName);
        if (task != null && task.activities.get(0).info.name.equals(info.name)) {
            task.top().addWaiter(shown);
            if (task.top().state == ActivityState.RESUMED) {
                task.top().report(ActivityManager.START_TASK_TO_FRONT, false, -1);
            }
            task.stack.moveTaskToFrontLocked(task);
            return ActivityManager.START_TASK_TO_FRONT;
        }
        if (task == null) {
            Set<String> categories = intent.getCategories();
            boolean home = categories != null && categories.contains(Intent.CATEGORY_HOME);
            task = new TaskRecord(++mLastTaskId, info.packageName, home ? mHomeStack : mAppStack);
        }
        ActivityRecord r = new ActivityRecord(intent, info, task);
        r.addWaiter(shown);
        EventLog.writeEvent(
                EventLogTags.AM_CREATE_ACTIVITY,
                USER,
                r.hashCode(),
                task.taskId,
                r.shortName(),
                intent.getAction(),
                null,
                null,
                intent.getFlags());
        mService.windowManager().addAppToken(r.token, r.shortName(), () -> onWindowsDrawn(r));
        task.stack.startActivityLocked(r);
        return ActivityManager.START_SUCCESS;
    }

    void setFocusedStack(ActivityStack stack) {
        mFocusedStack = stack;
    }

    void resumeTopActivitiesLocked() {
        mFocusedStack.resumeTopActivityLocked();
    }

    /** With no activity left in front, Home comes back, and is started if need be. */
    void resumeHomeStackTask() {
        mFocusedStack = mHomeStack;
        if (mHomeStack.tasks.isEmpty()) {
            mService.startHomeActivityLocked();
        } else {
            resumeTopActivitiesLocked();
        }
    }

    /** Returns true if the front is free. Otherwise the caller is run again once it is. */
    boolean pauseResumedActivityLocked() {
        ActivityRecord r = find(any -> any.state == ActivityState.RESUMED);
        if (r != null) {
            r.state = ActivityState.PAUSING;
            EventLog.writeEvent(EventLogTags.AM_PAUSE_ACTIVITY, USER, r.hashCode(), r.shortName());
            requireNonNull(r.app).send(thread -> thread.schedulePauseActivity(r.token));
            mTimeouts.sendMessageDelayed(
                    mTimeouts.obtainMessage(PAUSE_TIMEOUT_MSG, r.token), PAUSE_TIMEOUT);
        }
        return find(any -> any.state == ActivityState.PAUSING) == null;
    }

    void activityPausedLocked(IBinder token, boolean timeout) {
        ActivityRecord r = find(any -> any.token.equals(token));
        if (r == null || r.state != ActivityState.PAUSING) return;
        if (timeout) Slog.w(TAG, "Activity pause timeout for " + r);
        mTimeouts.removeMessages(PAUSE_TIMEOUT_MSG, token);
        r.state = ActivityState.PAUSED;
        resumeTopActivitiesLocked();
    }

    /** Launches the activity if its process is there, and otherwise leaves that to the attach. */
    void startSpecificActivityLocked(ActivityRecord r) {
        ProcessRecord app =
                mService.startProcessLocked(r.info.applicationInfo, "activity", r.component);
        if (app.thread != null) realStartActivityLocked(r, app);
    }

    void attachApplicationLocked(ProcessRecord app) {
        ActivityRecord top = mFocusedStack.topRunningActivityLocked();
        if (top != null
                && top.app == null
                && top.info.packageName.equals(app.info.packageName)
                && pauseResumedActivityLocked()) {
            realStartActivityLocked(top, app);
        }
    }

    private void realStartActivityLocked(ActivityRecord r, ProcessRecord app) {
        r.app = app;
        EventLog.writeEvent(
                EventLogTags.AM_RESTART_ACTIVITY, USER, r.hashCode(), r.task.taskId, r.shortName());
        app.send(thread -> thread.scheduleLaunchActivity(r.intent, r.token, r.info));
        completeResumeLocked(r);
    }

    void completeResumeLocked(ActivityRecord r) {
        r.state = ActivityState.RESUMED;
        mService.windowManager().setFocusedApp(r.token);
        mTimeouts.sendMessageDelayed(
                mTimeouts.obtainMessage(IDLE_TIMEOUT_MSG, r.token), IDLE_TIMEOUT);
    }

    /** Stopping the activities behind has waited until now, so as not to slow the one in front. */
    void activityIdleInternalLocked(IBinder token, boolean timeout) {
        mTimeouts.removeMessages(IDLE_TIMEOUT_MSG, token);
        ActivityRecord r = find(any -> any.token.equals(token));
        if (r == null) return;
        r.report(
                timeout ? ActivityManager.START_SUCCESS : ActivityManager.START_TASK_TO_FRONT,
                timeout,
                -1);
        if (r.state != ActivityState.RESUMED) return;
        checkFinishBootingLocked();
        for (ActivityRecord behind : activities()) {
            if (behind.state != ActivityState.PAUSED) continue;
            behind.state = ActivityState.STOPPED;
            requireNonNull(behind.app).send(thread -> thread.scheduleStopActivity(behind.token));
        }
    }

    private void checkFinishBootingLocked() {
        if (!mService.booting) return;
        mService.booting = false;
        mService.postFinishBooting();
    }

    /** Android keeps an activity that has saved its state. Here all go with their process. */
    void handleAppDiedLocked(ProcessRecord app) {
        for (ActivityRecord r : activities()) {
            if (!r.info.packageName.equals(app.info.packageName)) continue;
            r.task.stack.removeActivityLocked(r);
            r.report(ActivityManager.START_CANCELED, false, -1);
            mService.windowManager().removeAppToken(r.token);
        }
        resumeTopActivitiesLocked();
    }

    void dumpActivitiesLocked(PrintWriter out) {
        out.println("ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)");
        for (ActivityStack stack :
                List.of(mFocusedStack, mFocusedStack.equals(mHomeStack) ? mAppStack : mHomeStack)) {
            if (!stack.tasks.isEmpty()) out.println("  Stack #" + stack.stackId + ":");
            for (int t = stack.tasks.size() - 1; t >= 0; t--) {
                TaskRecord task = stack.tasks.get(t);
                out.println("    Task id #" + task.taskId);
                for (int i = task.activities.size() - 1; i >= 0; i--) {
                    ActivityRecord r = task.activities.get(i);
                    out.println(
                            "      * Hist #"
                                    + i
                                    + ": "
                                    + r
                                    + "\n          "
                                    + r.intent
                                    + "\n          state="
                                    + r.state
                                    + " app="
                                    + r.app);
                }
            }
        }
        out.println("  mResumedActivity: " + find(any -> any.state == ActivityState.RESUMED));
    }

    private void onWindowsDrawn(ActivityRecord r) {
        synchronized (mService) {
            r.windowsDrawnLocked();
        }
    }

    private @Nullable TaskRecord findTaskLocked(String affinity) {
        ActivityRecord r = find(any -> any.task.affinity.equals(affinity));
        return r == null ? null : r.task;
    }

    private @Nullable ActivityRecord find(Predicate<ActivityRecord> wanted) {
        for (ActivityRecord r : activities()) {
            if (wanted.test(r)) return r;
        }
        return null;
    }

    private List<ActivityRecord> activities() {
        List<ActivityRecord> all = new ArrayList<>();
        for (ActivityStack stack : List.of(mHomeStack, mAppStack)) {
            for (TaskRecord task : stack.tasks) all.addAll(task.activities);
        }
        return all;
    }

    /** An app that does not answer is treated as if it had. */
    private final class TimeoutHandler extends Handler {
        TimeoutHandler(Looper looper) {
            super(looper);
        }

        @Override
        public void handleMessage(Message msg) {
            IBinder token = (IBinder) requireNonNull(msg.obj);
            synchronized (mService) {
                if (msg.what == PAUSE_TIMEOUT_MSG) {
                    activityPausedLocked(token, true);
                } else {
                    activityIdleInternalLocked(token, true);
                }
            }
        }
    }
}
