package android.app;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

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
    public static final int INTENT_SENDER_SERVICE = 4;

    /** One running process. */
    public static class RunningAppProcessInfo implements Parcelable {
        public static final Creator<RunningAppProcessInfo> CREATOR =
                Parcelables.ofFields(RunningAppProcessInfo.class, RunningAppProcessInfo::new);

        public String processName = "";
        public int pid;
        public int uid;

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    ActivityManager() {}

    /** The largest heap, in megabytes. */
    public int getMemoryClass() {
        return (int) (Runtime.getRuntime().maxMemory() >> 20);
    }

    public List<RunningAppProcessInfo> getRunningAppProcesses() {
        return ActivityManagerNative.getDefault().getRunningAppProcesses();
    }

    public void killBackgroundProcesses(String packageName) {
        ActivityManagerNative.getDefault().killBackgroundProcesses(packageName);
    }
}
