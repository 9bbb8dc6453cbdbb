package com.android.server.am;

import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.ActivityManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.util.EventLog;
import android.util.Slog;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/**
 * One start of an activity: works out, from the launch mode and the flags, whether a new one is
 * needed and in which task.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/am/ActivityStarter.java",
        release = "7.0")
final class ActivityStarter {
    private final ActivityStackSupervisor mSupervisor;
    private final Intent mIntent;
    private final ActivityInfo mInfo;
    private final ComponentName mActivity;
    private final boolean mSingle;
    private final boolean mForResult;

    /** Where the new activity goes, or null for a new task. */
    private @Nullable TaskRecord mTask;

    ActivityStarter(
            ActivityStackSupervisor supervisor, ActivityRecord r, @Nullable ActivityRecord source) {
        mSupervisor = supervisor;
        mIntent = r.intent;
        mInfo = r.info;
        mActivity = r.realActivity;
        mSingle =
                mInfo.launchMode == LAUNCH_SINGLE_TASK
                        || mInfo.launchMode == LAUNCH_SINGLE_INSTANCE;
        if (r.resultTo != null && has(Intent.FLAG_ACTIVITY_NEW_TASK)) {
            Slog.w(TAG, "Activity is launching as a new task, so cancelling activity result.");
            r.resultTo.deliverResultLocked(r.requestCode, Activity.RESULT_CANCELED, null);
            r.resultTo = null;
        }
        mForResult = r.resultTo != null;
        if (source == null
                || source.finishing
                || source.info.launchMode == LAUNCH_SINGLE_INSTANCE
                || mSingle) {
            mIntent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
        }
        // A result can only go back along a task.
        if (source != null && (mForResult || !has(Intent.FLAG_ACTIVITY_NEW_TASK))) {
            mTask = source.task;
        }
    }

    /** Returns START_SUCCESS if a new activity is needed. */
    int tryExistingActivities() {
        if (mTask == null && (mSingle || !has(Intent.FLAG_ACTIVITY_MULTIPLE_TASK))) {
            mTask = findTask();
            if (mTask != null && bringTaskForward(mTask)) {
                return ActivityManager.START_TASK_TO_FRONT;
            }
        } else if (mTask != null && reuseInTask(mTask)) {
            return ActivityManager.START_DELIVERED_TO_TOP;
        }
        ActivityRecord top =
                mTask != null
                        ? mTask.topRunningActivityLocked()
                        : mSupervisor.topRunningActivityLocked();
        if (top == null || mForResult || !isSingleTop() || !top.realActivity.equals(mActivity)) {
            return ActivityManager.START_SUCCESS;
        }
        top.task.stack.moveTaskToFrontLocked(top.task);
        top.deliverNewIntentLocked(mIntent);
        return ActivityManager.START_DELIVERED_TO_TOP;
    }

    TaskRecord getOrCreateTask(ActivityStack stackForNewTask) {
        if (mTask == null) {
            mTask = new TaskRecord(mSupervisor.getNextTaskId(), mIntent, mInfo, stackForNewTask);
            EventLog.writeEvent(EventLogTags.AM_CREATE_TASK, USER, mTask.taskId);
        }
        return mTask;
    }

    /**
     * The task that this activity began, or else one with its affinity. A singleInstance activity
     * shares with no one.
     */
    private @Nullable TaskRecord findTask() {
        for (ActivityRecord r : mSupervisor.activities()) {
            if (r != r.task.topRunningActivityLocked()) continue;
            boolean exclusive =
                    mInfo.launchMode == LAUNCH_SINGLE_INSTANCE
                            || r.info.launchMode == LAUNCH_SINGLE_INSTANCE;
            boolean affine =
                    mInfo.taskAffinity != null && mInfo.taskAffinity.equals(r.task.affinity);
            if (exclusive
                    ? r.realActivity.equals(mActivity)
                    : affine || r.task.realActivity.equals(mActivity)) {
                return r.task;
            }
        }
        return null;
    }

    /** Returns true if the task, as it now is, answers the start. */
    private boolean bringTaskForward(TaskRecord task) {
        task.stack.moveTaskToFrontLocked(task);
        if (has(Intent.FLAG_ACTIVITY_CLEAR_TASK)) {
            task.performClearTaskAtIndexLocked(0);
            task.intent = mIntent;
            task.realActivity = mActivity;
            return false;
        }
        if (mSingle || has(Intent.FLAG_ACTIVITY_CLEAR_TOP)) return clearTop(task);
        if (!task.realActivity.equals(mActivity)) {
            return has(Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
        }
        ActivityRecord top = requireNonNull(task.topRunningActivityLocked());
        if (isSingleTop() && top.realActivity.equals(mActivity)) {
            top.deliverNewIntentLocked(mIntent);
            return true;
        }
        // So the launcher's icon returns to where the user was, and another intent starts the
        // activity again.
        return mIntent.filterEquals(task.intent);
    }

    private boolean reuseInTask(TaskRecord task) {
        task.stack.moveTaskToFrontLocked(task);
        if (has(Intent.FLAG_ACTIVITY_CLEAR_TOP)) return clearTop(task);
        ActivityRecord existing = task.findActivityLocked(mActivity);
        if (existing == null || !has(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT)) return false;
        task.activities.remove(existing);
        task.activities.add(existing);
        existing.deliverNewIntentLocked(mIntent);
        return true;
    }

    /**
     * Finishes all above the existing instance. That gets the intent, unless it is standard: then
     * it is finished too.
     */
    private boolean clearTop(TaskRecord task) {
        ActivityRecord existing = task.findActivityLocked(mActivity);
        if (existing == null) return false;
        boolean keep = mSingle || isSingleTop();
        task.performClearTaskAtIndexLocked(task.activities.indexOf(existing) + (keep ? 1 : 0));
        if (keep) existing.deliverNewIntentLocked(mIntent);
        return keep;
    }

    private boolean isSingleTop() {
        return has(Intent.FLAG_ACTIVITY_SINGLE_TOP) || mInfo.launchMode == LAUNCH_SINGLE_TOP;
    }

    private boolean has(int flag) {
        return (mIntent.getFlags() & flag) != 0;
    }
}
