package com.android.server.am;

import android.Manifest;
import android.app.ActivityManager.RecentTaskInfo;
import android.content.Intent;
import android.os.Process;

import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/**
 * What the list of recent apps would show and do. Android's also keeps the tasks that have ended.
 */
final class RecentTasks {
    private final ActivityManagerService mService;

    RecentTasks(ActivityManagerService service) {
        mService = service;
    }

    List<RecentTaskInfo> listLocked(int maxNum, int callingUid) {
        boolean seesAll = callingUid < Process.FIRST_APPLICATION_UID;
        List<RecentTaskInfo> infos = new ArrayList<>();
        for (TaskRecord task : tasks()) {
            if (infos.size() >= maxNum) break;
            if (!seesAll && !task.stack.isHomeStack() && !isOwn(task, callingUid)) continue;
            List<ActivityRecord> running =
                    task.activities.stream().filter(r -> !r.finishing).toList();
            RecentTaskInfo info = new RecentTaskInfo();
            info.id = task.taskId;
            info.persistentId = task.taskId;
            info.baseIntent = task.intent.cloneFilter();
            info.baseActivity = running.get(0).info.getComponentName();
            info.topActivity = running.get(running.size() - 1).info.getComponentName();
            info.numActivities = running.size();
            infos.add(info);
        }
        return infos;
    }

    void moveToFrontLocked(int taskId, int callingUid) {
        TaskRecord task = find(taskId, callingUid, Manifest.permission.REORDER_TASKS);
        if (task == null) return;
        task.stack.moveTaskToFrontLocked(task);
        mService.mStackSupervisor.resumeTopActivitiesLocked();
    }

    /**
     * Finishes the activities, tells the app's services, and ends its processes if nothing needs
     * them.
     */
    boolean removeLocked(int taskId, int callingUid) {
        TaskRecord task = find(taskId, callingUid, Manifest.permission.REMOVE_TASKS);
        if (task == null) return false;
        String packageName = task.realActivity.getPackageName();
        task.performClearTaskAtIndexLocked(0);
        mService.mStackSupervisor.resumeTopActivitiesLocked();
        mService.mServices.cleanUpRemovedTaskLocked(packageName, new Intent(task.intent));
        // An app that removes its own task, as finishAndRemoveTask does, keeps its process.
        if (isOwn(task, callingUid)) return true;
        List<ProcessRecord> processes =
                mService.mProcessList.all().stream()
                        .filter(app -> app.packages.contains(packageName) && !app.persistent)
                        .toList();
        if (processes.stream().anyMatch(this::isNeeded)) return true;
        for (ProcessRecord app : processes) app.waitingToKill = "remove task";
        mService.mOomAdjuster.scheduleUpdateLocked();
        return true;
    }

    private boolean isNeeded(ProcessRecord app) {
        return mService.mStackSupervisor.activities().stream()
                        .anyMatch(r -> r.app == app && !r.finishing)
                || mService.mServices.all().stream().anyMatch(r -> r.app == app && r.isForeground);
    }

    /** Another app's task takes the permission. */
    private @Nullable TaskRecord find(int taskId, int callingUid, String permission) {
        for (TaskRecord task : tasks()) {
            if (task.taskId != taskId) continue;
            if (!isOwn(task, callingUid)) Permissions.enforce(permission);
            return task;
        }
        return null;
    }

    private boolean isOwn(TaskRecord task, int uid) {
        return mService.mInjector
                .packageManager()
                .getPackagesForUid(uid)
                .contains(task.realActivity.getPackageName());
    }

    /** From the front to the back. */
    private List<TaskRecord> tasks() {
        return mService.mStackSupervisor.activities().stream()
                .filter(r -> !r.finishing)
                .map(r -> r.task)
                .distinct()
                .toList();
    }
}
