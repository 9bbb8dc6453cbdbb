package com.android.server.am;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The activities that Back leads through, the top one last. They may be of several apps. */
final class TaskRecord {
    final int taskId;

    /**
     * Its first activity's. A new activity with the same affinity joins it, where another would get
     * a new task.
     */
    final @Nullable String affinity;

    final ActivityStack stack;
    final List<ActivityRecord> activities = new ArrayList<>();

    /** What it was started with. */
    Intent intent;

    ComponentName realActivity;

    /** Whether Home, and not the task below, comes when this one ends. */
    boolean returnsToHome;

    TaskRecord(int taskId, Intent intent, ActivityInfo info, ActivityStack stack) {
        this.taskId = taskId;
        this.intent = intent;
        this.stack = stack;
        affinity = info.taskAffinity;
        realActivity = ActivityRecord.realActivityOf(info);
    }

    @Nullable ActivityRecord topRunningActivityLocked() {
        for (int i = activities.size() - 1; i >= 0; i--) {
            if (!activities.get(i).finishing) return activities.get(i);
        }
        return null;
    }

    /** The topmost instance. */
    @Nullable ActivityRecord findActivityLocked(ComponentName wanted) {
        ActivityRecord found = null;
        for (ActivityRecord r : activities) {
            if (!r.finishing && r.realActivity.equals(wanted)) found = r;
        }
        return found;
    }

    /** Whether all below it are on their way out. */
    boolean isRoot(ActivityRecord r) {
        return activities.subList(0, activities.indexOf(r)).stream()
                .allMatch(below -> below.finishing);
    }

    /** Finishes this activity and those below it, down to one with another affinity. */
    void finishAffinityLocked(ActivityRecord top) {
        for (int i = activities.indexOf(top); i >= 0; i--) {
            ActivityRecord r = activities.get(i);
            if (!Objects.equals(r.info.taskAffinity, top.info.taskAffinity)) return;
            stack.finishActivityLocked(r, Activity.RESULT_CANCELED, null, "request-affinity");
        }
    }

    /** Finishes the activities from this place up. */
    void performClearTaskAtIndexLocked(int first) {
        for (ActivityRecord r : List.copyOf(activities.subList(first, activities.size()))) {
            stack.finishActivityLocked(r, Activity.RESULT_CANCELED, null, "clear");
        }
    }

    @Override
    public String toString() {
        return "TaskRecord{"
                + Integer.toHexString(hashCode())
                + " #"
                + taskId
                + " A="
                + affinity
                + " U=0 sz="
                + activities.size()
                + "}";
    }
}
