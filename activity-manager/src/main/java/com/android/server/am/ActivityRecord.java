package com.android.server.am;

import static com.android.server.am.EventLogTags.USER;

import android.app.ResultInfo;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.util.EventLog;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * system_server's side of one activity. It exists before the activity and its process, and may
 * outlive both.
 */
final class ActivityRecord {
    /** What the app and the window manager know this activity by. No other process can forge it. */
    final IBinder token = new Binder();

    final Intent intent;
    final ActivityInfo info;

    /** The class that runs, which for an alias is its target. */
    final ComponentName realActivity;

    final boolean isHomeActivity;

    /** Set once, before the record joins a stack. */
    @SuppressWarnings("NullAway.Init")
    TaskRecord task;

    /** For the answer that the present state waits for. */
    final Timeout timeout;

    // These wait until the activity is next resumed.
    final List<ResultInfo> results = new ArrayList<>();
    final List<Intent> newIntents = new ArrayList<>();

    @Nullable ActivityRecord resultTo;
    int requestCode;

    ActivityState state = ActivityState.INITIALIZING;
    boolean finishing;

    /** Null until it is launched, and after its process has died. */
    @Nullable ProcessRecord app;

    /** Whether it could be created again, from {@link #icicle}, with nothing lost. */
    boolean haveState = true;

    @Nullable Bundle icicle;

    /** What the activity in the app was made with, or last told of. */
    Configuration configuration = new Configuration();

    /** When its launch began, until it has called reportFullyDrawn. Otherwise 0. */
    long fullyDrawnStartTime;

    /** How often a process has died on it since it last ran. */
    int launchFailures;

    ActivityRecord(ActivityManagerService service, Intent intent, ActivityInfo info, boolean home) {
        this.intent = intent;
        this.info = info;
        isHomeActivity = home;
        realActivity = realActivityOf(info);
        timeout = new Timeout(service);
    }

    static ComponentName realActivityOf(ActivityInfo info) {
        return new ComponentName(
                info.packageName, Objects.toString(info.targetActivity, info.name));
    }

    boolean isNoHistory() {
        return (intent.getFlags() & Intent.FLAG_ACTIVITY_NO_HISTORY) != 0
                || (info.flags & ActivityInfo.FLAG_NO_HISTORY) != 0;
    }

    void send(ProcessRecord.Call call) {
        if (app != null) app.send(call);
    }

    void deliverNewIntentLocked(Intent newIntent) {
        logEvent(EventLogTags.AM_NEW_INTENT, newIntent);
        newIntents.add(newIntent);
        if (state == ActivityState.RESUMED) sendMailLocked();
    }

    void deliverResultLocked(int request, int resultCode, @Nullable Intent data) {
        results.add(new ResultInfo(request, resultCode, data));
        if (state == ActivityState.RESUMED) sendMailLocked();
    }

    void sendMailLocked() {
        if (!results.isEmpty()) {
            send(thread -> thread.scheduleSendResult(token, List.copyOf(results)));
        }
        if (!newIntents.isEmpty()) {
            send(thread -> thread.scheduleNewIntent(token, List.copyOf(newIntents)));
        }
        results.clear();
        newIntents.clear();
    }

    void logEvent(int tag) {
        EventLog.writeEvent(tag, USER, hashCode(), task.taskId, shortName());
    }

    void logEvent(int tag, String reason) {
        EventLog.writeEvent(tag, USER, hashCode(), task.taskId, shortName(), reason);
    }

    void logEvent(int tag, Intent with) {
        Uri data = with.getData();
        EventLog.writeEvent(
                tag,
                USER,
                hashCode(),
                task.taskId,
                shortName(),
                with.getAction(),
                with.getType(),
                data == null ? null : data.toSafeString(),
                with.getFlags());
    }

    String shortName() {
        return info.getComponentName().flattenToShortString();
    }

    @Override
    public String toString() {
        return "ActivityRecord{"
                + Integer.toHexString(hashCode())
                + " u0 "
                + shortName()
                + " t"
                + task.taskId
                + (finishing ? " f}" : "}");
    }
}
