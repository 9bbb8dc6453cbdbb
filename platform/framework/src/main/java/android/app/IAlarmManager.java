package android.app;

import android.os.IInterface;

import bootdroid.Differs;

/** The service {@code alarm}. */
@Differs("alarms are exact, so there is no window")
public interface IAlarmManager extends IInterface {
    /** An interval of 0 is once. */
    void set(int type, long triggerAtTime, long interval, PendingIntent operation);

    void remove(PendingIntent operation);

    void setTimeZone(String zone);
}
