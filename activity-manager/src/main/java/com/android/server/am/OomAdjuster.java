package com.android.server.am;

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
    record Use(ProcessRecord client, ProcessRecord host, int bestAdj, String type) {}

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
            if (app.persistent) {
                raise(
                        app,
                        app.processName.equals("system")
                                ? ProcessList.SYSTEM_ADJ
                                : ProcessList.PERSISTENT_PROC_ADJ,
                        "fixed");
            }
            if (app.thread == null) raise(app, ProcessList.FOREGROUND_APP_ADJ, "starting");
        }
        Set<ProcessRecord> withActivities = rankByActivities();
        for (BroadcastQueue queue : mService.mBroadcastQueues) {
            raise(queue.currentApp, ProcessList.FOREGROUND_APP_ADJ, "broadcast");
        }
        for (ServiceRecord service : mService.mServices.all()) {
            if (service.executeNesting > 0) {
                raise(service.app, ProcessList.FOREGROUND_APP_ADJ, "exec-service");
            }
            if (service.startRequested) {
                raise(service.app, ProcessList.SERVICE_ADJ, "started-services");
            }
        }
        rankByClients();
        trim(processes, withActivities);
    }

    private Set<ProcessRecord> rankByActivities() {
        ActivityStackSupervisor supervisor = mService.mStackSupervisor;
        ActivityRecord top = supervisor.topRunningActivityLocked();
        if (top != null) {
            raise(
                    mService.getProcessRecordLocked(
                            top.info.processName, top.info.applicationInfo.uid),
                    ProcessList.FOREGROUND_APP_ADJ,
                    "top-activity");
        }
        Set<ProcessRecord> withActivities = new HashSet<>();
        for (ActivityRecord r : supervisor.activities()) {
            if (r.app == null) continue;
            withActivities.add(r.app);
            if (r.state != ActivityState.STOPPED) {
                raise(r.app, ProcessList.PERCEPTIBLE_APP_ADJ, "pause-activity");
            }
            if (r.task.stack.isHomeStack()) raise(r.app, ProcessList.HOME_APP_ADJ, "home");
            if (r.app == mService.mPreviousProcess) {
                raise(r.app, ProcessList.PREVIOUS_APP_ADJ, "previous");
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
                changed |=
                        raise(use.host(), Math.max(use.client().curAdj, use.bestAdj()), use.type());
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
                    hasActivities ? "cch-act" : "cch-empty");
            if (place > limit) {
                mService.mProcessList.killLocked(
                        app, (hasActivities ? "cached #" : "empty #") + place);
            }
        }
    }

    private static boolean raise(@Nullable ProcessRecord app, int adj, String type) {
        if (app == null || adj >= app.curAdj) return false;
        app.curAdj = adj;
        app.adjType = type;
        return true;
    }
}
