package android.app;

import android.Manifest;
import android.content.Context;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

/**
 * Has a {@link PendingIntent} sent at a time, whether or not the app is running then. Every alarm
 * is exact here.
 */
public class AlarmManager {
    public static final int RTC_WAKEUP = 0;
    public static final int RTC = 1;
    public static final int ELAPSED_REALTIME_WAKEUP = 2;
    public static final int ELAPSED_REALTIME = 3;

    public static final long INTERVAL_FIFTEEN_MINUTES = 900000L;
    public static final long INTERVAL_HALF_HOUR = 1800000L;
    public static final long INTERVAL_HOUR = 3600000L;
    public static final long INTERVAL_HALF_DAY = 43200000L;
    public static final long INTERVAL_DAY = 86400000L;

    public static final String ACTION_NEXT_ALARM_CLOCK_CHANGED =
            "android.app.action.NEXT_ALARM_CLOCK_CHANGED";

    /** An alarm that the user has set, and may be shown. */
    public static final class AlarmClockInfo implements Parcelable {
        public static final Creator<AlarmClockInfo> CREATOR =
                Parcelables.creator(
                        AlarmClockInfo.class,
                        in ->
                                new AlarmClockInfo(
                                        in.readLong(), in.readTypedObject(PendingIntent.CREATOR)));

        private final long mTriggerTime;
        private final @Nullable PendingIntent mShowIntent;

        public AlarmClockInfo(long triggerTime, @Nullable PendingIntent showIntent) {
            mTriggerTime = triggerTime;
            mShowIntent = showIntent;
        }

        public long getTriggerTime() {
            return mTriggerTime;
        }

        public @Nullable PendingIntent getShowIntent() {
            return mShowIntent;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            dest.writeLong(mTriggerTime);
            dest.writeTypedObject(mShowIntent, flags);
        }
    }

    private final IAlarmManager mService =
            Required.service(Context.ALARM_SERVICE, IAlarmManager.class);

    AlarmManager() {}

    /** Replaces an alarm with the same operation. */
    public void set(int type, long triggerAtMillis, PendingIntent operation) {
        setRepeating(type, triggerAtMillis, 0, operation);
    }

    public void setExact(int type, long triggerAtMillis, PendingIntent operation) {
        set(type, triggerAtMillis, operation);
    }

    public void setRepeating(
            int type, long triggerAtMillis, long intervalMillis, PendingIntent operation) {
        mService.set(type, triggerAtMillis, intervalMillis, operation);
    }

    public void setAndAllowWhileIdle(int type, long triggerAtMillis, PendingIntent operation) {
        set(type, triggerAtMillis, operation);
    }

    public void setExactAndAllowWhileIdle(int type, long triggerAtMillis, PendingIntent operation) {
        set(type, triggerAtMillis, operation);
    }

    public void setWindow(
            int type, long windowStartMillis, long windowLengthMillis, PendingIntent operation) {
        set(type, windowStartMillis, operation);
    }

    public void setInexactRepeating(
            int type, long triggerAtMillis, long intervalMillis, PendingIntent operation) {
        setRepeating(type, triggerAtMillis, intervalMillis, operation);
    }

    public void setAlarmClock(AlarmClockInfo info, PendingIntent operation) {
        mService.setAlarmClock(info, operation);
    }

    /** The earliest of all apps'. */
    public @Nullable AlarmClockInfo getNextAlarmClock() {
        return mService.getNextAlarmClock();
    }

    /** Always throws: the clock is the host's. */
    public void setTime(long millis) {
        Permissions.enforce(Manifest.permission.SET_TIME);
        throw new UnsupportedOperationException(
                "the device's clock is the host's, and is never set");
    }

    public void cancel(PendingIntent operation) {
        mService.remove(operation);
    }

    public void setTimeZone(String timeZone) {
        mService.setTimeZone(timeZone);
    }
}
