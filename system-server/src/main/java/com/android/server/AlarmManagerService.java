package com.android.server;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.AlarmManager;
import android.app.AlarmManager.AlarmClockInfo;
import android.app.IAlarmManager;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Binder;
import android.os.Handler;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;

/**
 * The service {@code alarm}: sends PendingIntents when they are due. The host does not sleep, so
 * every alarm is a wake-up alarm.
 */
@Differs("public, so that SystemServiceManager can reach it from its own module")
public class AlarmManagerService extends SystemService {
    private static final int MIN_INTERVAL = 60_000;
    private static final int MAX_ALARMS_PER_UID = 500;

    /** Far enough that no sum with it overflows. */
    private static final long NEVER = Long.MAX_VALUE / 4;

    private record Alarm(
            PendingIntent operation,
            int uid,
            long whenElapsed,
            long interval,
            @Nullable AlarmClockInfo alarmClock) {}

    private final Handler mHandler = FgThread.getHandler();
    private final Map<PendingIntent, Alarm> mAlarms = new LinkedHashMap<>();
    private @Nullable AlarmClockInfo mNextAlarmClock;

    public AlarmManagerService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        IntentFilter filter = new IntentFilter(Intent.ACTION_PACKAGE_RESTARTED);
        filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
        filter.addDataScheme("package");
        getContext()
                .registerReceiver(
                        new BroadcastReceiver() {
                            @Override
                            public void onReceive(Context context, Intent intent) {
                                removePackage(
                                        requireNonNull(intent.getData()).getSchemeSpecificPart());
                            }
                        },
                        filter);
        publishBinderService(Context.ALARM_SERVICE, new BinderService());
    }

    private synchronized void schedule(Alarm alarm) {
        cancel(alarm.operation());
        if (mAlarms.values().stream().filter(other -> other.uid() == alarm.uid()).count()
                >= MAX_ALARMS_PER_UID) {
            throw new IllegalStateException(
                    "Maximum limit of concurrent alarms " + MAX_ALARMS_PER_UID + " reached");
        }
        mAlarms.put(alarm.operation(), alarm);
        updateNextAlarmClock();
        mHandler.postAtTime(
                () -> fire(alarm),
                alarm,
                Math.max(alarm.whenElapsed(), SystemClock.uptimeMillis()));
    }

    private synchronized void cancel(PendingIntent operation) {
        Alarm alarm = mAlarms.remove(operation);
        if (alarm != null) mHandler.removeCallbacksAndMessages(alarm);
        updateNextAlarmClock();
    }

    private synchronized void removePackage(@Nullable String packageName) {
        for (PendingIntent operation : List.copyOf(mAlarms.keySet())) {
            if (operation.getCreatorPackage().equals(packageName)) cancel(operation);
        }
    }

    private synchronized void fire(Alarm alarm) {
        if (!mAlarms.remove(alarm.operation(), alarm)) return;
        updateNextAlarmClock();
        Intent count = new Intent().putExtra(Intent.EXTRA_ALARM_COUNT, 1);
        if (!alarm.operation().getTarget().sendFilledIn(0, count, null, null)
                || alarm.interval() == 0) return;
        schedule(
                new Alarm(
                        alarm.operation(),
                        alarm.uid(),
                        SystemClock.elapsedRealtime() + alarm.interval(),
                        alarm.interval(),
                        null));
    }

    private void updateNextAlarmClock() {
        AlarmClockInfo next = null;
        for (Alarm alarm : mAlarms.values()) {
            AlarmClockInfo clock = alarm.alarmClock();
            if (clock != null && (next == null || clock.getTriggerTime() < next.getTriggerTime())) {
                next = clock;
            }
        }
        if (next == mNextAlarmClock) return;
        mNextAlarmClock = next;
        // From the handler, since only the system may send it.
        mHandler.post(
                () ->
                        getContext()
                                .sendBroadcast(
                                        new Intent(AlarmManager.ACTION_NEXT_ALARM_CLOCK_CHANGED)));
    }

    private final class BinderService extends ServiceStub implements IAlarmManager {
        @Override
        public void set(int type, long triggerAtTime, long interval, PendingIntent operation) {
            setImpl(type, triggerAtTime, interval, operation, null);
        }

        @Override
        public void setAlarmClock(AlarmClockInfo info, PendingIntent operation) {
            setImpl(AlarmManager.RTC_WAKEUP, info.getTriggerTime(), 0, operation, info);
        }

        @Override
        public @Nullable AlarmClockInfo getNextAlarmClock() {
            synchronized (AlarmManagerService.this) {
                return mNextAlarmClock;
            }
        }

        private void setImpl(
                int type,
                long triggerAtTime,
                long interval,
                @Nullable PendingIntent operation,
                @Nullable AlarmClockInfo alarmClock) {
            if (operation == null) {
                Slog.w("AlarmManager", "set/setRepeating ignored because there is no intent");
                return;
            }
            if (type < AlarmManager.RTC_WAKEUP || type > AlarmManager.ELAPSED_REALTIME) {
                throw new IllegalArgumentException("Invalid alarm type " + type);
            }
            // Sending an app's own object would be a call that the app could block.
            if (!(operation.getTarget() instanceof Binder)) {
                throw new IllegalArgumentException(
                        "the activity manager has not made this PendingIntent");
            }
            long when = Math.max(0, Math.min(triggerAtTime, NEVER));
            if (type <= AlarmManager.RTC) {
                when += SystemClock.elapsedRealtime() - System.currentTimeMillis();
            }
            schedule(
                    new Alarm(
                            operation,
                            getCallingUid(),
                            when,
                            interval <= 0 ? 0 : Math.min(Math.max(interval, MIN_INTERVAL), NEVER),
                            alarmClock));
        }

        @Override
        public void remove(PendingIntent operation) {
            cancel(operation);
        }

        @Override
        public void setTimeZone(String zone) {
            Permissions.enforce(Manifest.permission.SET_TIME_ZONE);
            SystemProperties.set("persist.sys.timezone", TimeZone.getTimeZone(zone).getID());
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            synchronized (AlarmManagerService.this) {
                out.println("Current Alarm Manager state:\n  Pending alarms: " + mAlarms.size());
                for (Alarm alarm : mAlarms.values()) {
                    out.println(
                            "    Alarm{"
                                    + alarm.operation().getCreatorPackage()
                                    + "} when=+"
                                    + (alarm.whenElapsed() - SystemClock.elapsedRealtime())
                                    + "ms repeatInterval="
                                    + alarm.interval());
                }
            }
        }
    }
}
