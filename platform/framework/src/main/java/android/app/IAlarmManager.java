package android.app;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code alarm}. */
@Differs("alarms are exact, so there is no window")
public interface IAlarmManager extends IInterface {
    /** An interval of 0 is once. */
    @Code(1)
    void set(int type, long triggerAtTime, long interval, PendingIntent operation);

    @Code(4)
    void remove(PendingIntent operation);

    @Code(3)
    void setTimeZone(String zone);

    @Code(Code.OURS + 1)
    default void setAlarmClock(AlarmManager.AlarmClockInfo info, PendingIntent operation) {
        set(AlarmManager.RTC_WAKEUP, info.getTriggerTime(), 0, operation);
    }

    @Code(6)
    default AlarmManager.@Nullable AlarmClockInfo getNextAlarmClock() {
        return null;
    }
}
