package com.android.server.am;

import java.util.ArrayList;
import java.util.List;

/** The activities of one app, the top one last. A task's affinity is always its package. */
final class TaskRecord {
    final int taskId;
    final String affinity;
    final ActivityStack stack;
    final List<ActivityRecord> activities = new ArrayList<>();

    TaskRecord(int taskId, String affinity, ActivityStack stack) {
        this.taskId = taskId;
        this.affinity = affinity;
        this.stack = stack;
    }

    ActivityRecord top() {
        return activities.get(activities.size() - 1);
    }
}
