package android.app;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.Debug;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.Process;
import android.os.SystemProperties;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;
import bootdroid.os.internal.HostMemory;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/**
 * An app's view of the activity manager, and the results of starting an activity. Those below zero
 * are errors.
 */
public class ActivityManager {
    public static final int START_CANCELED = -6;
    public static final int START_FORWARD_AND_REQUEST_CONFLICT = -3;
    public static final int START_CLASS_NOT_FOUND = -2;
    public static final int START_INTENT_NOT_RESOLVED = -1;
    public static final int START_SUCCESS = 0;
    public static final int START_TASK_TO_FRONT = 2;
    public static final int START_DELIVERED_TO_TOP = 3;

    public static final int BROADCAST_SUCCESS = 0;
    public static final int BROADCAST_STICKY_CANT_HAVE_PERMISSION = -1;

    public static final int INTENT_SENDER_BROADCAST = 1;
    public static final int INTENT_SENDER_ACTIVITY = 2;
    public static final int INTENT_SENDER_ACTIVITY_RESULT = 3;
    public static final int INTENT_SENDER_SERVICE = 4;

    // What a process is doing. Its oom_adj says only how soon it would be killed.
    public static final int PROCESS_STATE_PERSISTENT = 0;
    public static final int PROCESS_STATE_TOP = 2;
    public static final int PROCESS_STATE_FOREGROUND_SERVICE = 4;
    public static final int PROCESS_STATE_TOP_SLEEPING = 5;
    public static final int PROCESS_STATE_IMPORTANT_FOREGROUND = 6;
    public static final int PROCESS_STATE_IMPORTANT_BACKGROUND = 7;
    public static final int PROCESS_STATE_SERVICE = 10;
    public static final int PROCESS_STATE_RECEIVER = 11;
    public static final int PROCESS_STATE_HOME = 12;
    public static final int PROCESS_STATE_LAST_ACTIVITY = 13;
    public static final int PROCESS_STATE_CACHED_ACTIVITY = 14;
    public static final int PROCESS_STATE_CACHED_EMPTY = 16;

    /** One running process. */
    public static class RunningAppProcessInfo implements Parcelable {
        public static final Creator<RunningAppProcessInfo> CREATOR =
                Parcelables.ofFields(RunningAppProcessInfo.class, RunningAppProcessInfo::new);

        public static final int IMPORTANCE_FOREGROUND = 100;
        public static final int IMPORTANCE_FOREGROUND_SERVICE = 125;
        public static final int IMPORTANCE_TOP_SLEEPING = 150;
        public static final int IMPORTANCE_VISIBLE = 200;
        public static final int IMPORTANCE_PERCEPTIBLE = 130;
        public static final int IMPORTANCE_SERVICE = 300;
        public static final int IMPORTANCE_BACKGROUND = 0x190;
        public static final int IMPORTANCE_EMPTY = 500;
        public static final int IMPORTANCE_GONE = 1000;

        public static final int REASON_UNKNOWN = 0;
        public static final int REASON_PROVIDER_IN_USE = 1;
        public static final int REASON_SERVICE_IN_USE = 2;

        public String processName = "";
        public int pid;
        public int uid;
        public String[] pkgList = {};
        public int lastTrimLevel;
        public int importance = IMPORTANCE_FOREGROUND;

        /** Among the processes in the background, a higher one was used longer ago. */
        public int lru;

        // Who has made it so important, if another process has.
        public int importanceReasonCode;
        public int importanceReasonPid;
        public @Nullable ComponentName importanceReasonComponent;

        public RunningAppProcessInfo() {}

        public RunningAppProcessInfo(String pProcessName, int pPid, String[] pArr) {
            processName = pProcessName;
            pid = pPid;
            pkgList = pArr;
        }

        public static int procStateToImportance(int procState) {
            return switch (procState) {
                case PROCESS_STATE_PERSISTENT, PROCESS_STATE_TOP -> IMPORTANCE_FOREGROUND;
                case PROCESS_STATE_FOREGROUND_SERVICE -> IMPORTANCE_FOREGROUND_SERVICE;
                case PROCESS_STATE_TOP_SLEEPING -> IMPORTANCE_TOP_SLEEPING;
                case PROCESS_STATE_IMPORTANT_FOREGROUND -> IMPORTANCE_VISIBLE;
                case PROCESS_STATE_IMPORTANT_BACKGROUND -> IMPORTANCE_PERCEPTIBLE;
                case PROCESS_STATE_SERVICE, PROCESS_STATE_RECEIVER -> IMPORTANCE_SERVICE;
                default -> IMPORTANCE_BACKGROUND;
            };
        }

        public void readFromParcel(Parcel source) {
            AidlValues.readFields(this, source);
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** One service that is started or bound. */
    public static class RunningServiceInfo implements Parcelable {
        public static final Creator<RunningServiceInfo> CREATOR =
                Parcelables.ofFields(RunningServiceInfo.class, RunningServiceInfo::new);

        public static final int FLAG_STARTED = 1;
        public static final int FLAG_FOREGROUND = 2;

        public @Nullable ComponentName service;
        public String process = "";

        /** 0 while it has no process. */
        public int pid;

        public int uid;
        public boolean started;
        public boolean foreground;
        public int flags;
        public int clientCount;
        public int crashCount;
        public long activeSince;

        public void readFromParcel(Parcel source) {
            AidlValues.readFields(this, source);
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** One task. None is remembered once its last activity has finished. */
    public static class RecentTaskInfo implements Parcelable {
        public static final Creator<RecentTaskInfo> CREATOR =
                Parcelables.ofFields(RecentTaskInfo.class, RecentTaskInfo::new);

        public int id;
        public int persistentId;
        public @Nullable Intent baseIntent;
        public @Nullable ComponentName baseActivity;
        public @Nullable ComponentName topActivity;
        public int numActivities;

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** The older view of a task. */
    public static class RunningTaskInfo implements Parcelable {
        public static final Creator<RunningTaskInfo> CREATOR =
                Parcelables.ofFields(RunningTaskInfo.class, RunningTaskInfo::new);

        public int id;
        public @Nullable ComponentName baseActivity;
        public @Nullable ComponentName topActivity;
        public int numActivities;

        public void readFromParcel(Parcel source) {
            AidlValues.readFields(this, source);
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** A process that has crashed or hung. */
    public static class ProcessErrorStateInfo implements Parcelable {
        public static final Creator<ProcessErrorStateInfo> CREATOR =
                Parcelables.ofFields(ProcessErrorStateInfo.class, ProcessErrorStateInfo::new);

        public static final int NO_ERROR = 0;
        public static final int CRASHED = 1;
        public static final int NOT_RESPONDING = 2;

        public int condition;
        public String processName = "";
        public int pid;
        public int uid;

        public void readFromParcel(Parcel source) {
            AidlValues.readFields(this, source);
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** The host's memory, in bytes. Nothing is killed for lack of it, so it is never low. */
    public static class MemoryInfo implements Parcelable {
        public static final Creator<MemoryInfo> CREATOR =
                Parcelables.ofFields(MemoryInfo.class, MemoryInfo::new);

        public long totalMem;
        public long availMem;
        public long threshold;
        public boolean lowMemory;

        public void readFromParcel(Parcel source) {
            AidlValues.readFields(this, source);
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    /** One of the app's own tasks. */
    public static class AppTask {
        private final RecentTaskInfo mInfo;

        private AppTask(RecentTaskInfo info) {
            mInfo = info;
        }

        /** As it was when the list was asked for. */
        public RecentTaskInfo getTaskInfo() {
            return mInfo;
        }

        public void moveToFront() {
            ActivityManagerNative.getDefault().moveTaskToFront(mInfo.id);
        }

        public void finishAndRemoveTask() {
            ActivityManagerNative.getDefault().removeTask(mInfo.id);
        }
    }

    private final Context mContext;

    ActivityManager(Context context) {
        mContext = context;
    }

    /** The largest heap, in megabytes. */
    public int getMemoryClass() {
        return (int) (Runtime.getRuntime().maxMemory() >> 20);
    }

    /** The same, since a heap's limit is fixed before the fork. */
    public int getLargeMemoryClass() {
        return getMemoryClass();
    }

    public boolean isLowRamDevice() {
        return SystemProperties.get("ro.config.low_ram").equals("true");
    }

    public void getMemoryInfo(MemoryInfo outInfo) {
        outInfo.totalMem = HostMemory.bytesOf("MemTotal");
        outInfo.availMem = HostMemory.bytesOf("MemAvailable");
    }

    public Debug.MemoryInfo[] getProcessMemoryInfo(int[] pids) {
        return ActivityManagerNative.getDefault()
                .getProcessMemoryInfo(pids)
                .toArray(new Debug.MemoryInfo[0]);
    }

    /** Fills in this process's pid, uid, importance and last trim level. */
    public static void getMyMemoryState(RunningAppProcessInfo outState) {
        for (RunningAppProcessInfo each :
                ActivityManagerNative.getDefault().getRunningAppProcesses()) {
            if (each.pid != Process.myPid()) continue;
            Parcel copy = Parcel.obtain();
            each.writeToParcel(copy, 0);
            copy.setDataPosition(0);
            outState.readFromParcel(copy);
            copy.recycle();
        }
    }

    public List<RunningAppProcessInfo> getRunningAppProcesses() {
        return ActivityManagerNative.getDefault().getRunningAppProcesses();
    }

    /** Returns null if there is none. */
    public @Nullable List<ProcessErrorStateInfo> getProcessesInErrorState() {
        List<ProcessErrorStateInfo> errors =
                ActivityManagerNative.getDefault().getProcessesInErrorState();
        return errors.isEmpty() ? null : errors;
    }

    public List<RunningServiceInfo> getRunningServices(int maxNum) {
        return ActivityManagerNative.getDefault().getServices(maxNum);
    }

    public List<RecentTaskInfo> getRecentTasks(int maxNum, int flags) {
        return ActivityManagerNative.getDefault().getRecentTasks(maxNum);
    }

    public List<RunningTaskInfo> getRunningTasks(int maxNum) {
        List<RunningTaskInfo> tasks = new ArrayList<>();
        for (RecentTaskInfo each : getRecentTasks(maxNum, 0)) {
            RunningTaskInfo task = new RunningTaskInfo();
            task.id = each.id;
            task.baseActivity = each.baseActivity;
            task.topActivity = each.topActivity;
            task.numActivities = each.numActivities;
            tasks.add(task);
        }
        return tasks;
    }

    public List<AppTask> getAppTasks() {
        List<AppTask> tasks = new ArrayList<>();
        for (RecentTaskInfo each : getRecentTasks(Integer.MAX_VALUE, 0)) {
            if (each.baseActivity != null
                    && each.baseActivity.getPackageName().equals(mContext.getPackageName())) {
                tasks.add(new AppTask(each));
            }
        }
        return tasks;
    }

    public void moveTaskToFront(int taskId, int flags) {
        ActivityManagerNative.getDefault().moveTaskToFront(taskId);
    }

    public void killBackgroundProcesses(String packageName) {
        ActivityManagerNative.getDefault().killBackgroundProcesses(packageName);
    }
}
