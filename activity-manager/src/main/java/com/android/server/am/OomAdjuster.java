package com.android.server.am;

import static android.app.ActivityManager.PROCESS_STATE_CACHED_ACTIVITY;
import static android.app.ActivityManager.PROCESS_STATE_CACHED_EMPTY;
import static android.app.ActivityManager.PROCESS_STATE_FOREGROUND_SERVICE;
import static android.app.ActivityManager.PROCESS_STATE_HOME;
import static android.app.ActivityManager.PROCESS_STATE_IMPORTANT_BACKGROUND;
import static android.app.ActivityManager.PROCESS_STATE_IMPORTANT_FOREGROUND;
import static android.app.ActivityManager.PROCESS_STATE_LAST_ACTIVITY;
import static android.app.ActivityManager.PROCESS_STATE_PERSISTENT;
import static android.app.ActivityManager.PROCESS_STATE_RECEIVER;
import static android.app.ActivityManager.PROCESS_STATE_SERVICE;
import static android.app.ActivityManager.PROCESS_STATE_TOP;
import static android.app.ActivityManager.PROCESS_STATE_TOP_SLEEPING;

import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.os.SystemProperties;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Ranks each process by the most important thing in it, and kills the cached ones that are too
 * many. Android also gives the ranks to the kernel's low memory killer; the host's is left alone.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/am/OomAdjuster.java",
        release = "10")
final class OomAdjuster {
    /** A process that another one is using, and the best rank that this can give it. */
    record Use(
            ProcessRecord client,
            ProcessRecord host,
            int bestAdj,
            String type,
            ComponentName target) {}

    private final ActivityManagerService mService;
    private final Timeout mUpdate;

    OomAdjuster(ActivityManagerService service) {
        mService = service;
        mUpdate = new Timeout(service);
    }

    /** Waits until the change that is under way is complete. */
    void scheduleUpdateLocked() {
        if (!mUpdate.isPending()) mUpdate.delay(0, this::updateOomAdjLocked);
    }

    void updateOomAdjLocked() {
        List<ProcessRecord> processes = mService.mProcessList.all();
        for (ProcessRecord app : processes) {
            app.curAdj = ProcessList.UNKNOWN_ADJ;
            app.curProcState = PROCESS_STATE_CACHED_EMPTY;
            app.adjSource = null;
            if (app.persistent) {
                raise(
                        app,
                        app.processName.equals("system")
                                ? ProcessList.SYSTEM_ADJ
                                : ProcessList.PERSISTENT_PROC_ADJ,
                        PROCESS_STATE_PERSISTENT,
                        "fixed");
            }
            if (mService.mInstrumentation.isIn(app)) {
                raise(
                        app,
                        ProcessList.FOREGROUND_APP_ADJ,
                        PROCESS_STATE_FOREGROUND_SERVICE,
                        "instrumentation");
            }
            if (app.thread == null) {
                raise(app, ProcessList.FOREGROUND_APP_ADJ, PROCESS_STATE_CACHED_EMPTY, "starting");
            }
        }
        Set<ProcessRecord> withActivities = rankByActivities();
        for (BroadcastQueue queue : mService.mBroadcastQueues) {
            raise(
                    queue.currentApp,
                    ProcessList.FOREGROUND_APP_ADJ,
                    PROCESS_STATE_RECEIVER,
                    "broadcast");
        }
        for (ServiceRecord service : mService.mServices.all()) {
            if (service.executeNesting > 0) {
                raise(
                        service.app,
                        ProcessList.FOREGROUND_APP_ADJ,
                        PROCESS_STATE_SERVICE,
                        "exec-service");
            }
            if (service.isForeground) {
                raise(
                        service.app,
                        ProcessList.PERCEPTIBLE_APP_ADJ,
                        PROCESS_STATE_FOREGROUND_SERVICE,
                        "fg-service");
            }
            if (service.startRequested) {
                raise(
                        service.app,
                        ProcessList.SERVICE_ADJ,
                        PROCESS_STATE_SERVICE,
                        "started-services");
            }
        }
        rankByClients();
        trim(processes, withActivities);
        for (ProcessRecord app : processes) applyOomAdjLocked(app);
    }

    /** As {@code am send-trim-memory} asks. A level must rise, and fit the process's state. */
    boolean setTrimLevelLocked(ProcessRecord app, int level) {
        updateOomAdjLocked();
        if (level <= app.trimMemoryLevel
                || (level >= ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN && !isInBackground(app))) {
            return false;
        }
        app.trimMemoryLevel = level;
        return app.send(thread -> thread.scheduleTrimMemory(level));
    }

    private void applyOomAdjLocked(ProcessRecord app) {
        if (!isInBackground(app)) {
            if (app.trimMemoryLevel >= ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN) {
                app.trimMemoryLevel = 0;
            }
            return;
        }
        if (app.pendingUiClean) {
            app.send(
                    thread -> thread.scheduleTrimMemory(ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN));
        }
        app.pendingUiClean = false;
        if (app.waitingToKill != null && app.curAdj > ProcessList.PERCEPTIBLE_APP_ADJ) {
            mService.mProcessList.killLocked(app, app.waitingToKill);
        }
    }

    private static boolean isInBackground(ProcessRecord app) {
        return app.curProcState >= PROCESS_STATE_IMPORTANT_BACKGROUND;
    }

    private Set<ProcessRecord> rankByActivities() {
        ActivityStackSupervisor supervisor = mService.mStackSupervisor;
        ActivityRecord top = supervisor.topRunningActivityLocked();
        if (top != null) {
            raise(
                    mService.getProcessRecordLocked(
                            top.info.processName, top.info.applicationInfo.uid),
                    ProcessList.FOREGROUND_APP_ADJ,
                    mService.mSleeping ? PROCESS_STATE_TOP_SLEEPING : PROCESS_STATE_TOP,
                    "top-activity");
        }
        Set<ProcessRecord> withActivities = new HashSet<>();
        for (ActivityRecord r : supervisor.activities()) {
            if (r.app == null) continue;
            withActivities.add(r.app);
            if (r.state != ActivityState.STOPPED) {
                // Stopping is already out of sight, so only the rank stays up until it is done.
                boolean seen =
                        r.state != ActivityState.STOPPING && r.state != ActivityState.DESTROYING;
                r.app.pendingUiClean |= seen;
                raise(
                        r.app,
                        ProcessList.PERCEPTIBLE_APP_ADJ,
                        seen && !mService.mSleeping
                                ? PROCESS_STATE_TOP
                                : PROCESS_STATE_LAST_ACTIVITY,
                        "pause-activity");
            }
            if (r.task.stack.isHomeStack()) {
                raise(r.app, ProcessList.HOME_APP_ADJ, PROCESS_STATE_HOME, "home");
            }
            if (r.app == mService.mPreviousProcess) {
                raise(r.app, ProcessList.PREVIOUS_APP_ADJ, PROCESS_STATE_LAST_ACTIVITY, "previous");
            }
        }
        return withActivities;
    }

    /** A rank passes from client to host, and on from there. */
    private void rankByClients() {
        List<Use> uses = new ArrayList<>(mService.mServices.uses());
        uses.addAll(mService.mProviderMap.uses());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Use use : uses) {
                // A client that is always there does not put its host in front.
                int state =
                        use.client().persistent
                                ? PROCESS_STATE_IMPORTANT_FOREGROUND
                                : use.client().curProcState;
                if (!raise(
                        use.host(),
                        Math.max(use.client().curAdj, use.bestAdj()),
                        state,
                        use.type())) {
                    continue;
                }
                use.host().adjSource = use;
                changed = true;
            }
        }
    }

    /** Half of the limit is for processes with activities, and half for empty ones. */
    private void trim(List<ProcessRecord> processes, Set<ProcessRecord> withActivities) {
        int limit =
                SystemProperties.getInt("ro.sys.fw.bg_apps_limit", ProcessList.MAX_CACHED_APPS) / 2;
        int cached = 0;
        int empty = 0;
        for (ProcessRecord app : processes) {
            if (app.curAdj != ProcessList.UNKNOWN_ADJ) continue;
            boolean hasActivities = withActivities.contains(app);
            int place = hasActivities ? ++cached : ++empty;
            raise(
                    app,
                    Math.min(
                            ProcessList.CACHED_APP_MIN_ADJ + 2 * (place - 1),
                            ProcessList.CACHED_APP_MAX_ADJ),
                    hasActivities ? PROCESS_STATE_CACHED_ACTIVITY : PROCESS_STATE_CACHED_EMPTY,
                    hasActivities ? "cch-act" : "cch-empty");
            if (place > limit) {
                mService.mProcessList.killLocked(
                        app, (hasActivities ? "cached #" : "empty #") + place);
            }
        }
    }

    /** The rank and the state each keep their best. Returns whether either has changed. */
    private static boolean raise(@Nullable ProcessRecord app, int adj, int procState, String type) {
        if (app == null) return false;
        boolean stateChanged = procState < app.curProcState;
        if (stateChanged) app.curProcState = procState;
        if (adj >= app.curAdj) return stateChanged;
        app.curAdj = adj;
        app.adjType = type;
        return true;
    }
}
