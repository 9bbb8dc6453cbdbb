package com.android.server.am;

import static com.android.server.am.ActivityManagerService.TAG;
import static com.android.server.am.EventLogTags.USER;

import android.app.IActivityManager.WaitResult;
import android.util.EventLog;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.os.DurableFiles;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Times each launch until its window is drawn, for the log and for {@code am start -W}. If an
 * activity starts another before it has drawn, the total time runs on from the first.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/am/ActivityMetricsLogger.java",
        release = "7.0")
final class LaunchObserver {
    private record Waiter(WaitResult result, CompletableFuture<WaitResult> done) {}

    private final Injector mInjector;
    private final List<Waiter> mWaiters = new ArrayList<>();

    /** The activity that is on its way to the screen. */
    private @Nullable ActivityRecord mComing;

    private String mLaunchState = "HOT";
    private long mThisStart;
    private long mTotalStart;

    LaunchObserver(Injector injector) {
        mInjector = injector;
    }

    /** {@code shown} is the activity in front, if it is resumed. */
    CompletableFuture<WaitResult> await(WaitResult result, @Nullable ActivityRecord shown) {
        if (shown != null && shown != mComing) {
            result.who = shown.info.getComponentName();
            return CompletableFuture.completedFuture(result);
        }
        Waiter waiter = new Waiter(result, new CompletableFuture<>());
        mWaiters.add(waiter);
        return waiter.done();
    }

    void onLaunching(ActivityRecord r, boolean newProcess) {
        begin(r, newProcess ? "COLD" : "WARM");
        r.fullyDrawnStartTime = mThisStart;
    }

    void onResumed(ActivityRecord r) {
        begin(r, "HOT");
    }

    void onDrawn(ActivityRecord r) {
        if (r != mComing) return;
        long thisTime = mInjector.uptimeMillis() - mThisStart;
        long totalTime = mInjector.uptimeMillis() - mTotalStart;
        if (!mLaunchState.equals("HOT")) {
            EventLog.writeEvent(
                    EventLogTags.AM_ACTIVITY_LAUNCH_TIME,
                    USER,
                    r.hashCode(),
                    r.shortName(),
                    thisTime,
                    totalTime);
            Slog.i(
                    TAG,
                    "Displayed "
                            + r.shortName()
                            + ": "
                            + format(thisTime)
                            + (thisTime == totalTime ? "" : " (total " + format(totalTime) + ")"));
        }
        report(
                r,
                result -> {
                    result.thisTime = thisTime;
                    result.totalTime = totalTime;
                    result.launchState = mLaunchState;
                });
    }

    /** Only an activity's first report counts. */
    void onFullyDrawn(ActivityRecord r) {
        if (r.fullyDrawnStartTime == 0) return;
        long time = mInjector.uptimeMillis() - r.fullyDrawnStartTime;
        r.fullyDrawnStartTime = 0;
        EventLog.writeEvent(
                EventLogTags.AM_ACTIVITY_FULLY_DRAWN_TIME,
                USER,
                r.hashCode(),
                r.shortName(),
                time,
                time);
        Slog.i(TAG, "Fully drawn " + r.shortName() + ": " + format(time));
    }

    void onTimeout(ActivityRecord r) {
        report(r, result -> result.timeout = true);
    }

    void onFailed(ActivityRecord r, String why) {
        report(r, result -> result.failure = why + DurableFiles.noteOnFullDisk(""));
    }

    private void begin(ActivityRecord r, String launchState) {
        if (r == mComing) return;
        mThisStart = mInjector.uptimeMillis();
        if (mComing == null) mTotalStart = mThisStart;
        if (mComing == null || !mLaunchState.equals("COLD")) mLaunchState = launchState;
        mComing = r;
    }

    private void report(ActivityRecord r, Consumer<WaitResult> outcome) {
        if (r != mComing) return;
        mComing = null;
        for (Waiter waiter : mWaiters) {
            waiter.result().who = r.info.getComponentName();
            outcome.accept(waiter.result());
            waiter.done().complete(waiter.result());
        }
        mWaiters.clear();
    }

    private static String format(long millis) {
        return "+" + (millis < 1000 ? "" : millis / 1000 + "s") + millis % 1000 + "ms";
    }
}
