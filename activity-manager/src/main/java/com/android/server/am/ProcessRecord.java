package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.IApplicationThread;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.os.Process;
import android.os.RemoteException;
import android.util.EventLog;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * One app process, from the wish for it until its death. The next process of the same name has
 * another record.
 */
final class ProcessRecord {
    /** A one-way call into the app. */
    interface Call {
        void on(IApplicationThread thread) throws RemoteException;
    }

    final String processName;

    /** Of the package that it was started for. */
    final ApplicationInfo info;

    /** With those that share its uid and have run here since. */
    final Set<String> packages = new LinkedHashSet<>();

    final Timeout startTimeout;
    final Timeout startCheck;

    /** 0 until zygote has started it. */
    int pid;

    /** Null until the process has attached, and after its death. */
    @Nullable IApplicationThread thread;

    long startTime;
    boolean persistent;
    boolean killedByAm;
    boolean crashing;
    boolean notResponding;

    int curAdj = ProcessList.UNKNOWN_ADJ;
    String adjType = "";
    int curProcState = ActivityManager.PROCESS_STATE_CACHED_EMPTY;

    /** The use by another process that has given it its rank, if one has. */
    OomAdjuster.@Nullable Use adjSource;

    int trimMemoryLevel;

    /** Whether it has been in front since it was last told that its UI is hidden. */
    boolean pendingUiClean;

    /** Why it is to be killed as soon as it is in the background, if it is. */
    @Nullable String waitingToKill;

    private final Injector mInjector;

    ProcessRecord(ActivityManagerService service, String processName, ApplicationInfo info) {
        this.processName = processName;
        this.info = info;
        packages.add(info.packageName);
        startTimeout = new Timeout(service);
        startCheck = new Timeout(service);
        mInjector = service.mInjector;
    }

    /**
     * A process is known by its name and its uid, so no app can get into another's by naming it.
     */
    static String keyOf(String processName, int uid) {
        return processName + "/" + uid;
    }

    String key() {
        return keyOf(processName, info.uid);
    }

    boolean hosts(ComponentInfo component) {
        return processName.equals(component.processName)
                && info.uid == component.applicationInfo.uid;
    }

    /**
     * Returns whether the call has gone out. A process that cannot be reached is killed, and its
     * death notice does the cleaning up.
     */
    boolean send(Call call) {
        if (thread == null) return false;
        try {
            call.on(thread);
            return true;
        } catch (RemoteException e) {
            Slog.w(TAG, "Cannot reach " + toShortString() + ": " + e.getMessage());
            mInjector.killProcess(pid);
            return false;
        }
    }

    void logStart(String hostingType, @Nullable String hostingName) {
        EventLog.writeEvent(
                EventLogTags.AM_PROC_START,
                USER,
                pid,
                info.uid,
                processName,
                hostingType,
                hostingName);
        Slog.i(TAG, "Start proc " + toShortString() + " for " + hostingType + " " + hostingName);
    }

    RunningAppProcessInfo describe() {
        RunningAppProcessInfo about =
                new RunningAppProcessInfo(processName, pid, packages.toArray(new String[0]));
        about.uid = info.uid;
        about.importance = RunningAppProcessInfo.procStateToImportance(curProcState);
        about.lastTrimLevel = trimMemoryLevel;
        if (about.importance == RunningAppProcessInfo.IMPORTANCE_BACKGROUND) about.lru = curAdj;
        if (adjSource == null) return about;
        about.importanceReasonCode =
                adjSource.type().equals("provider")
                        ? RunningAppProcessInfo.REASON_PROVIDER_IN_USE
                        : RunningAppProcessInfo.REASON_SERVICE_IN_USE;
        about.importanceReasonPid = adjSource.client().pid;
        about.importanceReasonComponent = adjSource.target();
        return about;
    }

    String toShortString() {
        return pid
                + ":"
                + processName
                + "/"
                + (info.uid < Process.FIRST_APPLICATION_UID
                        ? Integer.toString(info.uid)
                        : "u0a" + (info.uid - Process.FIRST_APPLICATION_UID));
    }

    @Override
    public String toString() {
        return "ProcessRecord{" + Integer.toHexString(hashCode()) + " " + toShortString() + "}";
    }
}
