package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.ActivityManager;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.IBinder;
import android.os.Process;
import android.util.EventLog;
import android.util.Slog;

import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Decides which activity is in front. At most one is resumed or pausing at any time. A method whose
 * name ends in {@code Locked} needs the activity manager's lock.
 */
public final class ActivityStackSupervisor {
    static final int HOME_STACK_ID = 0;

    private static final int IDLE_TIMEOUT = 10_000;
    private static final int MAX_LAUNCH_FAILURES = 2;

    final ActivityStack homeStack;
    final ActivityStack appStack;
    final LaunchObserver launches;
    ActivityStack focusedStack;
    boolean sleeping;

    /** The app that the user was in before, and is likely to go back to. */
    @Nullable ProcessRecord previousProcess;

    private final ActivityManagerService mService;
    private @Nullable ActivityRecord mFocusedActivity;
    private int mLastTaskId;

    ActivityStackSupervisor(ActivityManagerService service) {
        mService = service;
        homeStack = new ActivityStack(HOME_STACK_ID, service, this);
        appStack = new ActivityStack(1, service, this);
        focusedStack = homeStack;
        launches = new LaunchObserver(service.injector);
    }

    void startHomeActivity(Intent intent, ActivityInfo info) {
        startActivityLocked(intent, info, Process.ROOT_UID, null, -1);
    }

    /**
     * Returns one of {@link ActivityManager}'s results. {@code source} is the activity that asks,
     * if one does.
     */
    int startActivityLocked(
            Intent given,
            ActivityInfo info,
            int callingUid,
            @Nullable ActivityRecord source,
            int requestCode) {
        Intent intent = new Intent(given).setComponent(info.getComponentName());
        Slog.i(
                TAG,
                "START u0 {"
                        + intent.toShortString()
                        + "} from uid "
                        + callingUid
                        + " on display 0");
        mService.enforceAccess("starting " + intent, info, info.permission, callingUid);
        if ((intent.getFlags() & Intent.FLAG_ACTIVITY_FORWARD_RESULT) != 0 && requestCode >= 0) {
            return ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT;
        }
        // An app cannot make itself Home by asking for it by name.
        boolean home =
                intent.hasCategory(Intent.CATEGORY_HOME)
                        && (given.getComponent() == null || Permissions.isSystem(callingUid));
        return startActivityUncheckedLocked(
                new ActivityStarter(mService, intent, info, source, requestCode), home);
    }

    private int startActivityUncheckedLocked(ActivityStarter starter, boolean home) {
        int result = starter.tryExistingActivities();
        if (result != ActivityManager.START_SUCCESS) {
            resumeTopActivitiesLocked();
            return result;
        }
        ActivityRecord r = starter.createActivity(home ? homeStack : appStack);
        r.task.stack.startActivityLocked(r);
        return result;
    }

    int nextTaskId() {
        return ++mLastTaskId;
    }

    void setFocusedStack(ActivityStack stack, String reason) {
        if (stack == focusedStack) return;
        focusedStack = stack;
        EventLog.writeEvent(
                EventLogTags.AM_HOME_STACK_MOVED,
                USER,
                stack.isHomeStack() ? 1 : 0,
                stack.stackId,
                stack.stackId,
                reason);
    }

    void moveHomeStackToFront(String reason) {
        setFocusedStack(homeStack, reason);
    }

    @Nullable ActivityRecord topRunningActivityLocked() {
        return focusedStack.topRunningActivityLocked();
    }

    void resumeTopActivitiesLocked() {
        focusedStack.resumeTopActivityLocked();
    }

    /** With no activity left in front, Home comes back, and is started if need be. */
    void resumeHomeStackTask() {
        moveHomeStackToFront("noMoreActivities");
        if (homeStack.topRunningActivityLocked() != null) {
            resumeTopActivitiesLocked();
        } else {
            mService.startHomeActivityLocked();
        }
    }

    /** Returns true if the front is free. Otherwise the top is resumed once it is. */
    boolean pauseResumedActivityLocked() {
        for (ActivityRecord r : activities()) {
            if (r.state == ActivityState.RESUMED) r.task.stack.startPausingLocked(r);
            if (r.state == ActivityState.PAUSING) return false;
        }
        return true;
    }

    /** Launches the activity if its process is there, and otherwise leaves that to the attach. */
    void startSpecificActivityLocked(ActivityRecord r) {
        ProcessRecord running =
                mService.processes.get(r.info.processName, r.info.applicationInfo.uid);
        launches.onLaunching(r, running == null);
        ProcessRecord app = mService.startProcessLocked(r.info, "activity");
        if (app != null && app.thread != null) realStartActivityLocked(r, app);
    }

    void attachApplicationLocked(ProcessRecord app) {
        ActivityRecord top = topRunningActivityLocked();
        if (top != null
                && top.app == null
                && app.hosts(top.info)
                && !sleeping
                && pauseResumedActivityLocked()) {
            realStartActivityLocked(top, app);
        }
    }

    private void realStartActivityLocked(ActivityRecord r, ProcessRecord app) {
        r.app = app;
        r.logEvent(EventLogTags.AM_RESTART_ACTIVITY);
        completeResumeLocked(r);
        app.send(
                thread ->
                        thread.scheduleLaunchActivity(
                                r.intent,
                                r.token,
                                r.info,
                                r.icicle,
                                List.copyOf(r.results),
                                List.copyOf(r.newIntents)));
        r.results.clear();
        r.newIntents.clear();
    }

    /** Comes before the app is told, which could otherwise draw before it has the focus. */
    void completeResumeLocked(ActivityRecord r) {
        r.state = ActivityState.RESUMED;
        if (r != mFocusedActivity) {
            EventLog.writeEvent(EventLogTags.AM_FOCUSED_ACTIVITY, USER, r.shortName());
        }
        mFocusedActivity = r;
        launches.onResumed(r);
        mService.windowManager().setFocusedApp(r.token);
        mService.reportUsage(r, true);
        mService.markUsedLocked(requireNonNull(r.app));
        r.timeout.limit(
                IDLE_TIMEOUT,
                () -> {
                    Slog.w(TAG, "Activity idle timeout for " + r);
                    launches.onTimeout(r);
                    activityIdleInternalLocked(r);
                });
    }

    void onWindowsDrawn(ActivityRecord r) {
        synchronized (mService) {
            if (r.state != ActivityState.RESUMED) return;
            // It has run, so what it saved before is out of date.
            r.haveState = false;
            r.icicle = null;
            r.launchFailures = 0;
            launches.onDrawn(r);
        }
    }

    /** Stopping the activities behind has waited until now, so as not to slow the one in front. */
    void activityIdleInternalLocked(ActivityRecord r) {
        if (r.state != ActivityState.RESUMED) return;
        r.timeout.cancel();
        checkFinishBootingLocked();
        processStoppingActivitiesLocked();
    }

    void processStoppingActivitiesLocked() {
        for (ActivityRecord r : activities()) {
            if (r.state == ActivityState.PAUSED) r.task.stack.stopActivityLocked(r);
        }
    }

    private void checkFinishBootingLocked() {
        if (!mService.booting) return;
        mService.booting = false;
        mService.postFinishBooting();
    }

    /**
     * An activity that has saved its state keeps its place, and is created again when the user
     * comes back to it.
     */
    void handleAppDiedLocked(ProcessRecord app) {
        ActivityRecord top = topRunningActivityLocked();
        for (ActivityRecord r : activities()) {
            if (r.app != app && !(r == top && app.hosts(r.info))) continue;
            if (r == top) r.launchFailures++;
            if (r.haveState && !r.finishing && r.launchFailures <= MAX_LAUNCH_FAILURES) {
                r.task.stack.detachLocked(r);
                continue;
            }
            if (!r.finishing) Slog.w(TAG, "Force removing " + r + ": app died, no saved state");
            launches.onFailed(r, "its process has died");
            r.task.stack.removeActivityLocked(r, "proc died without state saved");
        }
        if (previousProcess == app) previousProcess = null;
    }

    /**
     * Also the one below, if it is the same app's and has not stopped: it would only start the
     * crashing one again.
     */
    void finishTopRunningActivityLocked(ProcessRecord app, String why) {
        ActivityRecord top = topRunningActivityLocked();
        if (top == null || top.app != app) return;
        launches.onFailed(top, why);
        for (ActivityRecord r : activities()) {
            boolean visible = r.state == ActivityState.PAUSING || r.state == ActivityState.PAUSED;
            if (r.finishing || (r != top && !(r.app == app && visible))) continue;
            Slog.w(TAG, "  Force finishing activity " + r.shortName());
            r.task.stack.finishActivityLocked(r, Activity.RESULT_CANCELED, null, "crashed");
        }
    }

    /** For activities whose process is gone or about to be. */
    void removeActivitiesLocked(Predicate<ActivityRecord> unwanted, String reason) {
        for (ActivityRecord r : activities()) {
            if (!unwanted.test(r)) continue;
            Slog.i(TAG, "  Force finishing activity " + r);
            launches.onFailed(r, reason);
            r.task.stack.removeActivityLocked(r, reason);
        }
    }

    @Nullable ActivityRecord forToken(@Nullable IBinder token) {
        for (ActivityRecord r : activities()) {
            if (r.token == token) return r;
        }
        return null;
    }

    /** The front one first. */
    List<ActivityStack> stacks() {
        return List.of(focusedStack, focusedStack == homeStack ? appStack : homeStack);
    }

    /** A copy, from the top down. */
    List<ActivityRecord> activities() {
        List<ActivityRecord> all = new ArrayList<>();
        for (ActivityStack stack : List.of(stacks().get(1), focusedStack)) {
            for (TaskRecord task : stack.tasks) all.addAll(task.activities);
        }
        Collections.reverse(all);
        return all;
    }
}
