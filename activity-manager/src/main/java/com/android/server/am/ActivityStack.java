package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import android.util.EventLog;

import com.android.server.am.ActivityRecord.ActivityState;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/** A pile of tasks, the top one last. Home has one stack, and all other apps share another. */
final class ActivityStack {
    final int stackId;
    final List<TaskRecord> tasks = new ArrayList<>();

    private final ActivityStackSupervisor mSupervisor;

    ActivityStack(int stackId, ActivityStackSupervisor supervisor) {
        this.stackId = stackId;
        mSupervisor = supervisor;
    }

    @Nullable ActivityRecord topRunningActivityLocked() {
        return tasks.isEmpty() ? null : tasks.get(tasks.size() - 1).top();
    }

    void startActivityLocked(ActivityRecord r) {
        r.task.activities.add(r);
        moveTaskToFrontLocked(r.task);
    }

    void moveTaskToFrontLocked(TaskRecord task) {
        tasks.remove(task);
        tasks.add(task);
        mSupervisor.setFocusedStack(this);
        mSupervisor.resumeTopActivitiesLocked();
    }

    void removeActivityLocked(ActivityRecord r) {
        r.task.activities.remove(r);
        if (r.task.activities.isEmpty()) tasks.remove(r.task);
    }

    /** Takes one step towards a resumed top activity. Each answer from an app leads here again. */
    void resumeTopActivityLocked() {
        ActivityRecord next = topRunningActivityLocked();
        if (next == null) {
            mSupervisor.resumeHomeStackTask();
        } else if (next.state != ActivityState.RESUMED) {
            resumeTopActivityInnerLocked(next);
        }
    }

    private void resumeTopActivityInnerLocked(ActivityRecord next) {
        // The old activity lets go of the screen before the next, or even its process, is started.
        if (!mSupervisor.pauseResumedActivityLocked()) return;
        if (next.app == null) {
            mSupervisor.startSpecificActivityLocked(next);
        } else {
            EventLog.writeEvent(
                    EventLogTags.AM_RESUME_ACTIVITY,
                    USER,
                    next.hashCode(),
                    next.task.taskId,
                    next.shortName());
            next.app.send(thread -> thread.scheduleResumeActivity(next.token));
            mSupervisor.completeResumeLocked(next);
        }
    }
}
