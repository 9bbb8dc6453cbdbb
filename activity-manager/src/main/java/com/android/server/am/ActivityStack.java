package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.util.EventLog;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A pile of tasks, the top one last, and the steps of each activity's life. Home has one stack, and
 * all other apps share another. No step waits for an app: it sends a request, and the answer or a
 * timeout leads to the next.
 */
final class ActivityStack {
    private static final int PAUSE_TIMEOUT = 500;
    private static final int STOP_TIMEOUT = 10_000;
    private static final int DESTROY_TIMEOUT = 10_000;

    final int mStackId;
    final List<TaskRecord> mTaskHistory = new ArrayList<>();

    private final ActivityManagerService mService;
    private final ActivityStackSupervisor mStackSupervisor;

    ActivityStack(int stackId, ActivityManagerService service, ActivityStackSupervisor supervisor) {
        mStackId = stackId;
        mService = service;
        mStackSupervisor = supervisor;
    }

    boolean isHomeStack() {
        return mStackId == ActivityStackSupervisor.HOME_STACK_ID;
    }

    @Nullable ActivityRecord topRunningActivityLocked() {
        for (int i = mTaskHistory.size() - 1; i >= 0; i--) {
            ActivityRecord top = mTaskHistory.get(i).topRunningActivityLocked();
            if (top != null) return top;
        }
        return null;
    }

    void startActivityLocked(ActivityRecord r) {
        r.task.activities.add(r);
        moveTaskToFrontLocked(r.task);
        int onHome = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_TASK_ON_HOME;
        r.task.returnsToHome |= (r.intent.getFlags() & onHome) == onHome;
        mService.windowManager()
                .addAppToken(
                        r.token,
                        r.info.getComponentName().flattenToString(),
                        () -> mStackSupervisor.onWindowsDrawn(r));
        // So that the user sees an answer while a process starts, or another task comes.
        if (r.task.activities.size() == 1
                || mService.getProcessRecordLocked(r.info.processName, r.info.applicationInfo.uid)
                        == null) {
            String label = Objects.toString(r.info.nonLocalizedLabel, r.info.name);
            mService.windowManager().setAppStartingWindow(r.token, r.info.packageName, label);
        }
        mStackSupervisor.resumeTopActivitiesLocked();
    }

    void moveTaskToFrontLocked(TaskRecord task) {
        boolean fromHome = mStackSupervisor.mFocusedStack.isHomeStack();
        if (mTaskHistory.indexOf(task) != mTaskHistory.size() - 1) passOnWayHome(task);
        task.returnsToHome |= fromHome;
        mTaskHistory.remove(task);
        mTaskHistory.add(task);
        mStackSupervisor.setFocusedStack(this, "startedActivity");
    }

    void moveTaskToBackLocked(TaskRecord task) {
        passOnWayHome(task);
        mTaskHistory.remove(task);
        mTaskHistory.add(0, task);
        task.returnsToHome = true;
        if (topRunningActivityLocked() == task.topRunningActivityLocked()) {
            mStackSupervisor.moveHomeStackToFront("moveTaskToBack");
        }
        mStackSupervisor.resumeTopActivitiesLocked();
    }

    /** Takes one step towards a resumed top activity. Returns false if there is none to take. */
    boolean resumeTopActivityLocked() {
        if (mStackSupervisor.inResumeTopActivity) return false;
        mStackSupervisor.inResumeTopActivity = true;
        try {
            return resumeTopActivityInnerLocked();
        } finally {
            mStackSupervisor.inResumeTopActivity = false;
        }
    }

    private boolean resumeTopActivityInnerLocked() {
        ActivityRecord next = topRunningActivityLocked();
        if (next == null) return mStackSupervisor.resumeHomeStackTask() && !mService.mSleeping;
        if (next.state == ActivityState.RESUMED && !mService.mSleeping) return false;
        // The old activity lets go of the screen before the next, or even its process, is started.
        if (!mStackSupervisor.pauseResumedActivityLocked()) return true;
        if (mService.mSleeping) return false;

        // Left out: transitions.
        if (next.app == null) {
            mService.setPackageStopped(next.info.packageName, false);
            mStackSupervisor.startSpecificActivityLocked(next);
        } else {
            completeResumeLocked(next);
            if (!ensureActivityConfigurationLocked(next)) return true;
            next.sendMailLocked();
            next.logEvent(EventLogTags.AM_RESUME_ACTIVITY);
            next.send(thread -> thread.scheduleResumeActivity(next.token));
        }
        return true;
    }

    /** Comes before the app is told, which could otherwise draw before it has the focus. */
    void completeResumeLocked(ActivityRecord next) {
        next.state = ActivityState.RESUMED;
        requireNonNull(next.app).waitingToKill = null;
        mService.setFocusedActivityLocked(next);
        mStackSupervisor.mLaunchObserver.onResumed(next);
        mService.windowManager().setFocusedApp(next.token);
        mService.reportUsage(next, true);
        mService.updateLruProcessLocked(requireNonNull(next.app));
        mStackSupervisor.scheduleIdleTimeoutLocked(next);
    }

    /**
     * For the activity in front. Returns false if it had to be recreated, which also resumes it.
     * That is so unless its manifest says that it deals with all that has changed.
     */
    boolean ensureActivityConfigurationLocked(ActivityRecord r) {
        int changes = r.configuration.diff(mService.mConfiguration);
        r.configuration = mService.mConfiguration;
        if (changes == 0) return true;
        if ((changes & ~r.info.configChanges) == 0) {
            r.send(thread -> thread.scheduleActivityConfigurationChanged(r.token));
            return true;
        }
        r.logEvent(EventLogTags.AM_RELAUNCH_RESUME_ACTIVITY);
        r.send(
                thread ->
                        thread.scheduleRelaunchActivity(
                                r.token,
                                List.copyOf(r.results),
                                List.copyOf(r.newIntents),
                                changes));
        r.results.clear();
        r.newIntents.clear();
        return false;
    }

    void startPausingLocked(ActivityRecord r) {
        r.state = ActivityState.PAUSING;
        EventLog.writeEvent(EventLogTags.AM_PAUSE_ACTIVITY, USER, r.hashCode(), r.shortName());
        mService.reportUsage(r, false);
        mService.windowManager().setFocusedApp(null);
        r.send(thread -> thread.schedulePauseActivity(r.token, r.finishing));
        r.timeout.limit(
                PAUSE_TIMEOUT,
                () -> {
                    Slog.w(TAG, "Activity pause timeout for " + r);
                    activityPausedLocked(r);
                });
    }

    void activityPausedLocked(ActivityRecord r) {
        if (r.state != ActivityState.PAUSING) return;
        r.timeout.cancel();
        r.state = ActivityState.PAUSED;
        mStackSupervisor.resumeTopOrStopPausedLocked();
    }

    /** For a paused activity that can no longer be seen. */
    void stopActivityLocked(ActivityRecord r) {
        if (r.isNoHistory() && !mService.mSleeping) {
            finishActivityLocked(r, Activity.RESULT_CANCELED, null, "no-history");
        }
        if (r.finishing) {
            destroyActivityLocked(r, "finish-idle");
            return;
        }
        r.state = ActivityState.STOPPING;
        r.send(thread -> thread.scheduleStopActivity(r.token));
        r.timeout.limit(
                STOP_TIMEOUT,
                () -> {
                    Slog.w(TAG, "Activity stop timeout for " + r);
                    activityStoppedLocked(r, null);
                });
    }

    void activityStoppedLocked(ActivityRecord r, @Nullable Bundle state) {
        if (r.state != ActivityState.STOPPING) return;
        r.timeout.cancel();
        r.state = ActivityState.STOPPED;
        if (state != null) {
            r.icicle = state;
            r.haveState = true;
        }
        ActivityRecord top = mStackSupervisor.topRunningActivityLocked();
        if (top != null && top.app != r.app && !isHomeStack()) mService.mPreviousProcess = r.app;
        mService.mOomAdjuster.scheduleUpdateLocked();
    }

    /**
     * The caller then resumes the top. An activity that may still be seen is destroyed only when
     * the next is idle.
     */
    boolean finishActivityLocked(
            ActivityRecord r, int resultCode, @Nullable Intent data, String reason) {
        if (r.finishing) return false;
        markFinishing(r, resultCode, data, reason);
        switch (r.state) {
            case RESUMED -> startPausingLocked(r);
            case PAUSING, PAUSED -> {}
            default -> destroyActivityLocked(r, "finish-imm");
        }
        return true;
    }

    void activityDestroyedLocked(ActivityRecord r) {
        if (r.state == ActivityState.DESTROYING) removeActivityLocked(r, "activityDestroyed");
    }

    /** Forgets the activity, whatever its state. */
    void removeActivityLocked(ActivityRecord r, String reason) {
        if (!r.finishing) markFinishing(r, Activity.RESULT_CANCELED, null, reason);
        detachLocked(r);
        r.task.activities.remove(r);
        if (r.task.activities.isEmpty()) mTaskHistory.remove(r.task);
        mService.windowManager().removeAppToken(r.token);
    }

    /** Leaves the record without an activity. */
    void detachLocked(ActivityRecord r) {
        if (r.state == ActivityState.RESUMED) {
            mService.reportUsage(r, false);
            mService.windowManager().setFocusedApp(null);
        }
        r.timeout.cancel();
        r.state = ActivityState.DESTROYED;
        r.app = null;
        mService.mOomAdjuster.scheduleUpdateLocked();
    }

    private void markFinishing(
            ActivityRecord r, int resultCode, @Nullable Intent data, String reason) {
        r.finishing = true;
        r.logEvent(EventLogTags.AM_FINISH_ACTIVITY, reason);
        if (r.resultTo != null && !r.resultTo.finishing) {
            r.resultTo.deliverResultLocked(r.requestCode, resultCode, data);
        }
        r.resultTo = null;
        if (r.task.topRunningActivityLocked() == null) passOnWayHome(r.task);
    }

    private void destroyActivityLocked(ActivityRecord r, String reason) {
        r.logEvent(EventLogTags.AM_DESTROY_ACTIVITY, reason);
        if (r.app == null) {
            removeActivityLocked(r, reason);
            return;
        }
        r.state = ActivityState.DESTROYING;
        r.send(thread -> thread.scheduleDestroyActivity(r.token));
        r.timeout.limit(
                DESTROY_TIMEOUT,
                () -> {
                    Slog.w(TAG, "Activity destroy timeout for " + r);
                    activityDestroyedLocked(r);
                });
    }

    /**
     * A task that leaves its place leaves its way home to the one above. With none above, Home
     * comes now.
     */
    private void passOnWayHome(TaskRecord task) {
        if (!task.returnsToHome || isHomeStack()) return;
        task.returnsToHome = false;
        for (TaskRecord above :
                mTaskHistory.subList(mTaskHistory.indexOf(task) + 1, mTaskHistory.size())) {
            if (above.topRunningActivityLocked() == null) continue;
            above.returnsToHome = true;
            return;
        }
        mStackSupervisor.moveHomeStackToFront("finishActivity");
    }
}
