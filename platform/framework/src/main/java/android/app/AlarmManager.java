package android.app;

import android.content.Context;

import bootdroid.binder.Required;

/** Has a {@link PendingIntent} sent at a time, whether or not the app is running then. */
public class AlarmManager {
    public static final int RTC_WAKEUP = 0;
    public static final int RTC = 1;
    public static final int ELAPSED_REALTIME_WAKEUP = 2;
    public static final int ELAPSED_REALTIME = 3;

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

    public void cancel(PendingIntent operation) {
        mService.remove(operation);
    }

    public void setTimeZone(String timeZone) {
        mService.setTimeZone(timeZone);
    }
}
