package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.IActivityManager.WaitResult;
import android.app.ResultInfo;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.os.IBinder;
import android.os.Process;
import android.util.EventLog;
import android.util.Slog;

import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/**
 * Decides which activity is in front. At most one is resumed or pausing at any time. A method whose
 * name ends in {@code Locked} needs the activity manager's lock.
 */
public final class ActivityStackSupervisor {
    static final int HOME_STACK_ID = 0;

    private static final int APP_STACK_ID = 1;
    private static final int IDLE_TIMEOUT = 10_000;
    private static final int MAX_LAUNCH_FAILURES = 2;

    final ActivityStack mHomeStack;
    final LaunchObserver mLaunchObserver;
    ActivityStack mFocusedStack;

    /** Set during a step towards resuming, so that a step which starts Home does not nest. */
    boolean inResumeTopActivity;

    private final ActivityManagerService mService;

    /** The one behind. There are only two: Home's, and that of all other apps. */
    private ActivityStack mLastFocusedStack;

    private int mCurTaskId;

    ActivityStackSupervisor(ActivityManagerService service) {
        mService = service;
        mHomeStack = new ActivityStack(HOME_STACK_ID, service, this);
        mFocusedStack = mHomeStack;
        mLastFocusedStack = new ActivityStack(APP_STACK_ID, service, this);
        mLaunchObserver = new LaunchObserver(service.mInjector);
    }

    void startHomeActivity(Intent intent, ActivityInfo info, String reason) {
        if (mHomeStack.topRunningActivityLocked() != null) moveHomeStackToFront(reason);
        startActivityLocked(intent, info, null, -1, Process.ROOT_UID);
        if (inResumeTopActivity) scheduleResumeTopActivities();
    }

    /**
     * Resolves the intent. Where 6.0.1 then waits for {@code am start -W}, the caller does here.
     */
    int startActivityMayWait(
            int callingUid, Intent intent, @Nullable IBinder resultTo, int requestCode) {
        if (!mService.mayStartActivitiesLocked()) {
            throw new IllegalStateException("the system is still booting");
        }
        ActivityInfo info = mService.resolveActivityInfo(intent, PackageManager.MATCH_DEFAULT_ONLY);
        if (info == null) {
            return intent.getComponent() != null
                    ? ActivityManager.START_CLASS_NOT_FOUND
                    : ActivityManager.START_INTENT_NOT_RESOLVED;
        }
        String obstacle = mService.mInjector.packageManager().getLaunchObstacle(info.packageName);
        if (obstacle != null) throw new IllegalStateException(obstacle);
        return startActivityLocked(intent, info, resultTo, requestCode, callingUid);
    }

    /** Only the last is launched now. Each of the others is when the user comes back to it. */
    int startActivities(int callingUid, List<Intent> intents, @Nullable IBinder resultTo) {
        IBinder source = resultTo;
        int result = ActivityManager.START_SUCCESS;
        inResumeTopActivity = true;
        try {
            for (Intent intent : intents) {
                result = startActivityMayWait(callingUid, intent, source, -1);
                if (result < 0) break;
                source = requireNonNull(topRunningActivityLocked()).token;
            }
        } finally {
            inResumeTopActivity = false;
            resumeTopActivitiesLocked();
        }
        return result;
    }

    /**
     * Checks the caller, and returns one of {@link ActivityManager}'s results. {@code resultTo} is
     * the activity that asks, if one does.
     */
    int startActivityLocked(
            Intent given,
            ActivityInfo info,
            @Nullable IBinder resultTo,
            int requestCode,
            int callingUid) {
        Intent intent = new Intent(given).setComponent(info.getComponentName());
        Slog.i(
                TAG,
                "START u0 {"
                        + intent.toShortString()
                        + "} from uid "
                        + callingUid
                        + " on display 0");
        ActivityRecord source = forToken(resultTo);
        boolean forward = (intent.getFlags() & Intent.FLAG_ACTIVITY_FORWARD_RESULT) != 0;
        if (forward && requestCode >= 0) return ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT;
        mService.enforceAccess("starting " + intent, info, info.permission, callingUid);
        // Left out: voice sessions, app ops, the intent firewall, and the hold on app switches.

        // An app cannot make itself Home by asking for it by name.
        boolean home =
                intent.hasCategory(Intent.CATEGORY_HOME)
                        && (given.getComponent() == null || Permissions.isSystem(callingUid));
        ActivityRecord r = new ActivityRecord(mService, intent, info, home);
        if (source != null && forward) {
            r.resultTo = source.resultTo;
            r.requestCode = source.requestCode;
            source.resultTo = null;
        } else if (requestCode >= 0) {
            r.resultTo = source;
            r.requestCode = requestCode;
        }
        return startActivityUncheckedLocked(r, source);
    }

    /** Puts {@code r} in a task, or drops it if an activity that exists answers the start. */
    private int startActivityUncheckedLocked(
            ActivityRecord r, @Nullable ActivityRecord sourceRecord) {
        ActivityStarter starter = new ActivityStarter(this, r, sourceRecord);
        int result = starter.tryExistingActivities();
        if (result != ActivityManager.START_SUCCESS) {
            resumeTopActivitiesLocked();
            return result;
        }
        r.task = starter.getOrCreateTask(computeStackFocus(r));
        r.logEvent(EventLogTags.AM_CREATE_ACTIVITY, r.intent);
        r.task.stack.startActivityLocked(r);
        mService.setFocusedActivityLocked(r);
        return result;
    }

    /** The stack for a new task. */
    private ActivityStack computeStackFocus(ActivityRecord r) {
        return r.isHomeActivity == mFocusedStack.isHomeStack() ? mFocusedStack : mLastFocusedStack;
    }

    int getNextTaskId() {
        return ++mCurTaskId;
    }

    void setFocusedStack(ActivityStack stack, String reason) {
        if (stack == mFocusedStack) return;
        mLastFocusedStack = mFocusedStack;
        mFocusedStack = stack;
        EventLog.writeEvent(
                EventLogTags.AM_HOME_STACK_MOVED,
                USER,
                stack.isHomeStack() ? 1 : 0,
                stack.mStackId,
                stack.mStackId,
                reason);
    }

    void moveHomeStackToFront(String reason) {
        setFocusedStack(mHomeStack, reason);
    }

    @Nullable ActivityRecord topRunningActivityLocked() {
        return mFocusedStack.topRunningActivityLocked();
    }

    /** Returns false if no activity is on its way to being resumed. */
    boolean resumeTopActivitiesLocked() {
        // Left out: the stacks of other displays.
        return mFocusedStack.resumeTopActivityLocked();
    }

    /** A paused activity is stopped when the next is idle, or now if no next one is coming. */
    void resumeTopOrStopPausedLocked() {
        if (!resumeTopActivitiesLocked()) processStoppingActivitiesLocked();
    }

    private void scheduleResumeTopActivities() {
        new Timeout(mService).delay(0, this::resumeTopActivitiesLocked);
    }

    /**
     * With no activity left in front, Home comes back, and is started if need be. Returns false if
     * it cannot be.
     */
    boolean resumeHomeStackTask() {
        moveHomeStackToFront("noMoreActivities");
        if (mHomeStack.topRunningActivityLocked() == null) {
            return mService.startHomeActivityLocked("noMoreActivities");
        }
        scheduleResumeTopActivities();
        return true;
    }

    /** Returns true if the front is free. Otherwise the top is resumed once it is. */
    boolean pauseResumedActivityLocked() {
        for (ActivityRecord r : activities()) {
            if (r.state == ActivityState.RESUMED) r.task.stack.startPausingLocked(r);
            if (r.state == ActivityState.PAUSING) return false;
        }
        return true;
    }

    /** Launches the activity if its process is there. Otherwise starts one, whose attach will. */
    void startSpecificActivityLocked(ActivityRecord r) {
        ActivityInfo info = r.info;
        ProcessRecord app =
                mService.getProcessRecordLocked(info.processName, info.applicationInfo.uid);
        mLaunchObserver.onLaunching(r, app == null);
        if (app != null && app.thread != null) {
            app.packages.add(info.packageName);
            realStartActivityLocked(r, app);
        } else {
            mService.startProcessLocked(
                    info.processName, info.applicationInfo, "activity", info.getComponentName());
        }
    }

    /** Launches the top activity if it was waiting for this process, and returns whether it has. */
    boolean attachApplicationLocked(ProcessRecord app) {
        ActivityRecord top = topRunningActivityLocked();
        if (top == null || top.app != null || !app.hosts(top.info)) return false;
        if (mService.mSleeping || !pauseResumedActivityLocked()) return false;
        return realStartActivityLocked(top, app);
    }

    /** Returns false if the process cannot be reached. Its death then leads to another try. */
    private boolean realStartActivityLocked(ActivityRecord r, ProcessRecord app) {
        // Left out: the orientation, lock task mode and the profiler.
        r.app = app;
        r.configuration = mService.mConfiguration;
        r.logEvent(EventLogTags.AM_RESTART_ACTIVITY);
        r.task.stack.completeResumeLocked(r);
        List<ResultInfo> results = List.copyOf(r.results);
        List<Intent> newIntents = List.copyOf(r.newIntents);
        r.results.clear();
        r.newIntents.clear();
        return app.send(
                thread ->
                        thread.scheduleLaunchActivity(
                                r.intent, r.token, r.info, r.icicle, results, newIntents));
    }

    void scheduleIdleTimeoutLocked(ActivityRecord next) {
        next.timeout.limit(IDLE_TIMEOUT, () -> activityIdleInternalLocked(next.token, true));
    }

    /** Completes when the top activity has drawn, or will not. */
    CompletableFuture<WaitResult> awaitTopActivityLocked(WaitResult result) {
        ActivityRecord top = topRunningActivityLocked();
        return mLaunchObserver.await(
                result, top != null && top.state == ActivityState.RESUMED ? top : null);
    }

    void onWindowsDrawn(ActivityRecord r) {
        synchronized (mService) {
            if (r.state != ActivityState.RESUMED) return;
            // It has run, so what it saved before is out of date.
            r.haveState = false;
            r.icicle = null;
            r.launchFailures = 0;
            mLaunchObserver.onDrawn(r);
        }
    }

    /** Stopping the activities behind has waited until now, so as not to slow the one in front. */
    void activityIdleInternalLocked(IBinder token, boolean fromTimeout) {
        ActivityRecord r = forToken(token);
        if (r == null || r.state != ActivityState.RESUMED) return;
        r.timeout.cancel();
        if (fromTimeout) {
            Slog.w(TAG, "Activity idle timeout for " + r);
            mLaunchObserver.onTimeout(r);
        }
        if (checkFinishBootingLocked() && fromTimeout) {
            Slog.w(TAG, "Finishing the boot although " + r.shortName() + " is still busy");
        }
        processStoppingActivitiesLocked();
        // Left out: the launch's wake lock, and returning the record, which only a profiler needs.
    }

    private void processStoppingActivitiesLocked() {
        for (ActivityRecord r : activities()) {
            if (r.state == ActivityState.PAUSED) r.task.stack.stopActivityLocked(r);
        }
    }

    /** The first activity to be idle sets off the end of the boot. Returns true that one time. */
    private boolean checkFinishBootingLocked() {
        if (!mService.mBooting) return false;
        mService.mBooting = false;
        mService.mBooted = true;
        mService.postFinishBooting();
        return true;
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
            mLaunchObserver.onFailed(r, "its process has died");
            r.task.stack.removeActivityLocked(r, "proc died without state saved");
        }
    }

    /**
     * Also the one below, if it is the same app's and has not stopped: it would only start the
     * crashing one again.
     */
    void finishTopRunningActivityLocked(ProcessRecord app, String why) {
        ActivityRecord top = topRunningActivityLocked();
        if (top == null || top.app != app) return;
        mLaunchObserver.onFailed(top, why);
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
            mLaunchObserver.onFailed(r, reason);
            r.task.stack.removeActivityLocked(r, reason);
        }
    }

    @Nullable ActivityRecord forToken(@Nullable IBinder token) {
        for (ActivityRecord r : activities()) {
            if (r.token == token) return r;
        }
        return null;
    }

    /** A copy, from the top down. */
    List<ActivityRecord> activities() {
        List<ActivityRecord> all = new ArrayList<>();
        for (ActivityStack stack : List.of(mLastFocusedStack, mFocusedStack)) {
            for (TaskRecord task : stack.mTaskHistory) all.addAll(task.activities);
        }
        Collections.reverse(all);
        return all;
    }
}
