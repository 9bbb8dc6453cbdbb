package com.android.server.am;

import android.view.ViewState;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * {@code dumpsys activity}, laid out as on a device, less the fields that have no counterpart here.
 * Needs the lock.
 */
@Mirrors("frameworks/base/services/core/java/com/android/server/am/ActivityManagerService.java")
final class ActivityManagerDump {
    private final ActivityManagerService mService;
    private final PrintWriter mOut;
    private @Nullable String mPackage;

    ActivityManagerDump(ActivityManagerService service, PrintWriter out) {
        mService = service;
        mOut = out;
    }

    /** Takes {@code [-a] [SECTION [PACKAGE]]}. There is nothing more for -a to show. */
    void dump(List<String> args) {
        Deque<String> words = new ArrayDeque<>(args);
        words.remove("-a");
        String section = Objects.toString(words.poll(), "");
        if (section.matches("a|activities|p|processes|s|services")) mPackage = words.poll();
        if (!words.isEmpty()) {
            throw new IllegalArgumentException("Unknown argument: " + words.pop());
        }
        dump(section);
    }

    private boolean isShown(String packageName) {
        return mPackage == null || packageName.equals(mPackage);
    }

    private void dump(String section) {
        switch (section) {
            case "" -> {
                for (String each :
                        List.of("broadcasts", "providers", "services", "activities", "processes")) {
                    dump(each);
                    mOut.println();
                }
            }
            case "a", "activities" -> dumpActivities();
            case "b", "broadcasts" -> dumpBroadcasts();
            case "p", "processes" -> dumpProcesses();
            case "prov", "providers" -> dumpProviders();
            case "s", "services" -> dumpServices();
            case "top" -> dumpTop();
            default ->
                    throw new IllegalArgumentException(
                            "Bad activity command: "
                                    + section
                                    + " (there are activities, broadcasts, processes, providers, services and top)");
        }
    }

    private void dumpActivities() {
        mOut.println(
                "ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)\nDisplay #0 (activities from top to bottom):");
        ActivityStack stack = null;
        TaskRecord task = null;
        ActivityRecord resumed = null;
        for (ActivityRecord r : mService.mStackSupervisor.activities()) {
            if (!isShown(r.info.packageName)) continue;
            if (r.task.stack != stack) mOut.println("  Stack #" + r.task.stack.mStackId + ":");
            if (r.task != task) {
                mOut.println(
                        "    Task id #"
                                + r.task.taskId
                                + "\n    * "
                                + r.task
                                + "\n      intent={"
                                + r.task.intent.toShortString()
                                + "}");
            }
            stack = r.task.stack;
            task = r.task;
            mOut.println("      * Hist #" + task.activities.indexOf(r) + ": " + r);
            mOut.println(
                    "          packageName="
                            + r.info.packageName
                            + " processName="
                            + r.info.processName
                            + "\n          app="
                            + r.app
                            + "\n          "
                            + r.intent);
            mOut.println(
                    "          haveState="
                            + r.haveState
                            + " launchMode="
                            + r.info.launchMode
                            + "\n          state="
                            + r.state
                            + " finishing="
                            + r.finishing);
            if (r.state == ActivityState.RESUMED) resumed = r;
        }
        mOut.println(
                "\n    mResumedActivity: "
                        + resumed
                        + "\n\n  mFocusedActivity: "
                        + mService.mStackSupervisor.topRunningActivityLocked());
        mOut.println(
                "  mSleeping="
                        + mService.mSleeping
                        + "\n  mConfiguration: "
                        + mService.mConfiguration);
    }

    private void dumpTop() {
        ActivityRecord r = mService.mStackSupervisor.topRunningActivityLocked();
        if (r == null) return;
        mOut.println("TASK " + r.task.affinity + " id=" + r.task.taskId);
        mOut.println(
                "  ACTIVITY "
                        + r.shortName()
                        + " "
                        + Integer.toHexString(r.hashCode())
                        + " pid="
                        + (r.app == null ? "(not running)" : r.app.pid)
                        + "\n    View Hierarchy:");
        for (ViewState view : mService.windowManager().getViews(r.token)) {
            mOut.println("  ".repeat(3 + Math.min(Math.max(view.depth, 0), 64)) + view);
        }
    }

    private void dumpProcesses() {
        mService.mOomAdjuster.updateOomAdjLocked();
        List<ProcessRecord> processes =
                mService.mProcessList.all().stream()
                        .filter(app -> app.packages.stream().anyMatch(this::isShown))
                        .toList();
        mOut.println(
                "ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)\n  All known processes:");
        for (ProcessRecord app : processes) {
            mOut.println(
                    "  "
                            + (app.persistent ? "*PERS*" : "*APP*")
                            + " UID "
                            + app.info.uid
                            + " "
                            + app);
            mOut.println(
                    "    packageList={"
                            + String.join(", ", app.packages)
                            + "}\n    oom: cur="
                            + app.curAdj
                            + " curProcState="
                            + app.curProcState
                            + " trimMemoryLevel="
                            + app.trimMemoryLevel);
        }
        mOut.println("\n  Process LRU list (sorted by oom_adj, " + processes.size() + " total):");
        for (ProcessRecord app :
                processes.stream().sorted(Comparator.comparingInt(each -> each.curAdj)).toList()) {
            mOut.printf(
                    "    %s #%2d: %-6s %s (%s)%n",
                    app.persistent ? "PERS" : "Proc",
                    processes.indexOf(app),
                    labelOf(app.curAdj),
                    app.toShortString(),
                    app.adjType);
        }
        if (!mService.mAppErrors.badProcesses.isEmpty()) mOut.println("\n  Bad processes:");
        for (String key : mService.mAppErrors.badProcesses) {
            mOut.println("    Bad process " + key.replace("/", " uid "));
        }
    }

    private void dumpServices() {
        List<ServiceRecord> services =
                mService.mServices.all().stream().filter(r -> isShown(r.info.packageName)).toList();
        mOut.println(
                "ACTIVITY MANAGER SERVICES (dumpsys activity services)\n"
                        + (services.isEmpty() ? "  (nothing)" : "  User 0 active services:"));
        for (ServiceRecord r : services) {
            mOut.println(
                    "  * "
                            + r
                            + "\n    packageName="
                            + r.info.packageName
                            + "\n    processName="
                            + r.info.processName
                            + "\n    app="
                            + r.app);
            mOut.println(
                    "    startRequested="
                            + r.startRequested
                            + " stopIfKilled="
                            + r.stopIfKilled
                            + " lastStartId="
                            + r.lastStartId);
            mOut.println(
                    "    executeNesting="
                            + r.executeNesting
                            + " restartDelay="
                            + r.restartDelay
                            + " crashCount="
                            + r.crashCount);
            if (r.isForeground) {
                mOut.println("    isForeground=true foregroundId=" + r.foregroundId);
            }
            if (!r.bindings.isEmpty()) mOut.println("    Bindings:");
            for (ServiceRecord.IntentBindRecord binding : r.bindings) {
                mOut.println(
                        "    * IntentBindRecord{"
                                + Integer.toHexString(binding.hashCode())
                                + "}:\n      intent={"
                                + binding.intent.toShortString()
                                + "}");
                mOut.println(
                        "      requested="
                                + binding.requested
                                + " received="
                                + (binding.binder != null)
                                + " hasBound="
                                + binding.hasBound
                                + " doRebind="
                                + binding.doRebind);
                for (ServiceRecord.ConnectionRecord bound : binding.connections) {
                    mOut.println("      * Client AppBindRecord{" + bound.client() + "}");
                }
            }
        }
    }

    private void dumpProviders() {
        mOut.println("ACTIVITY MANAGER CONTENT PROVIDERS (dumpsys activity providers)");
        for (ContentProviderHelper.ContentProviderRecord r :
                mService.mProviderMap.records.values()) {
            mOut.println(
                    "  * ContentProviderRecord{u0 "
                            + r.info().getComponentName().flattenToShortString()
                            + "}\n    proc="
                            + r.host()
                            + "\n    authority="
                            + r.info().authority);
            for (ProcessRecord client : r.clients()) {
                mOut.println("      -> " + client.toShortString());
            }
        }
    }

    private void dumpBroadcasts() {
        mOut.println(
                "ACTIVITY MANAGER BROADCAST STATE (dumpsys activity broadcasts)\n  Registered Receivers:");
        for (BroadcastFilter filter : mService.mBroadcastController.registered) {
            mOut.println("  * " + filter);
            filter.filter()
                    .actionsIterator()
                    .forEachRemaining(action -> mOut.println("      Action: \"" + action + "\""));
        }
        for (BroadcastQueue queue : mService.mBroadcastQueues) {
            if (!queue.ordered.isEmpty()) {
                mOut.println("\n  Active ordered broadcasts [" + queue.name + "]:");
            }
            for (BroadcastRecord r : queue.ordered) {
                mOut.println("    " + r + "\n      " + r.intent);
            }
            mOut.println("\n  Historical broadcasts summary [" + queue.name + "]:");
            int number = 0;
            for (String intent : queue.history) mOut.println("  #" + number++ + ": " + intent);
        }
        mOut.println("\n  Sticky broadcasts for user -1:");
        for (BroadcastRecord r : mService.mBroadcastController.sticky) {
            mOut.println(
                    "  * Sticky action "
                            + r.intent.getAction()
                            + ":\n    Intent: "
                            + r.intent.toShortString());
        }
    }

    private static String labelOf(int adj) {
        return switch (adj) {
            case ProcessList.SYSTEM_ADJ -> "sys";
            case ProcessList.PERSISTENT_PROC_ADJ -> "pers";
            case ProcessList.FOREGROUND_APP_ADJ -> "fore";
            case ProcessList.VISIBLE_APP_ADJ -> "vis";
            case ProcessList.PERCEPTIBLE_APP_ADJ -> "prcp";
            case ProcessList.SERVICE_ADJ -> "svc";
            case ProcessList.HOME_APP_ADJ -> "home";
            case ProcessList.PREVIOUS_APP_ADJ -> "prev";
            default ->
                    adj == ProcessList.CACHED_APP_MIN_ADJ
                            ? "cch"
                            : "cch+" + (adj - ProcessList.CACHED_APP_MIN_ADJ);
        };
    }
}
