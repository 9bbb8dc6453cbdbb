package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.AlarmManager;
import android.app.IAlarmManager;
import android.app.PendingIntent;
import android.content.IIntentSender;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.SystemClock;

import bootdroid.binder.AidlStub;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Alarms, which outlive the process that has set them but not its package. */
class AlarmManagerServiceTest {
    private static final long HOUR = 3_600_000;

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private IAlarmManager mAlarms;

    /** The activity manager's end of a PendingIntent. */
    private static final class Sender extends AidlStub implements IIntentSender {
        final PendingIntent operation = pendingIntentOf(this);
        final AtomicInteger sent = new AtomicInteger();
        private final String mPackage;

        Sender(String creator) {
            mPackage = creator;
        }

        @Override
        public boolean send() {
            sent.incrementAndGet();
            return true;
        }

        @Override
        public void cancel() {}

        @Override
        public String getCreatorPackage() {
            return mPackage;
        }
    }

    @BeforeEach
    void start() {
        mSystem.start(AlarmManagerService.class);
        mAlarms = mSystem.service("alarm", IAlarmManager.class);
    }

    @Test
    void anAlarmIsSentOnceWhenItIsDueByEitherClock() throws Exception {
        Sender elapsed = new Sender("a.app");
        Sender wall = new Sender("a.app");
        Sender later = new Sender("a.app");

        mAlarms.set(
                AlarmManager.ELAPSED_REALTIME, SystemClock.elapsedRealtime(), 0, elapsed.operation);
        mAlarms.set(AlarmManager.RTC, System.currentTimeMillis() - HOUR, 0, wall.operation);
        mAlarms.set(AlarmManager.RTC, System.currentTimeMillis() + HOUR, 0, later.operation);
        SystemProcess.drain(FgThread.getHandler());

        assertThat(List.of(elapsed, wall, later))
                .map(sender -> sender.sent.get())
                .containsExactly(1, 1, 0);
        assertThat(mSystem.dumpsys("alarm")).contains("Pending alarms: 1");
    }

    @Test
    void aRepeatingAlarmWaitsAtLeastAMinute() throws Exception {
        Sender sender = new Sender("a.app");

        mAlarms.set(AlarmManager.ELAPSED_REALTIME, 0, 1, sender.operation);
        SystemProcess.drain(FgThread.getHandler());

        assertThat(sender.sent).hasValue(1);
        assertThat(mSystem.dumpsys("alarm")).contains("repeatInterval=60000");
    }

    @Test
    void anAlarmIsReplacedByItsLikeAndEndedByACancelOrAForceStop() throws Exception {
        Sender kept = new Sender("a.kept");
        Sender cancelled = new Sender("a.cancelled");
        for (Sender sender : List.of(kept, kept, cancelled, new Sender("a.stopped"))) {
            setForNever(sender);
        }

        mAlarms.remove(cancelled.operation);
        mSystem.context.deliver(
                new Intent(
                        Intent.ACTION_PACKAGE_RESTARTED,
                        Uri.fromParts("package", "a.stopped", null)));

        assertThat(mSystem.dumpsys("alarm")).contains("Pending alarms: 1", "Alarm{a.kept}");
    }

    @Test
    void aUidMayHave500Alarms() {
        for (int i = 0; i < 500; i++) mSystem.asApp(() -> setForNever(new Sender("a.app")));

        assertThatThrownBy(() -> mSystem.asApp(() -> setForNever(new Sender("a.app"))))
                .hasMessageContaining("concurrent alarms 500");
        setForNever(new Sender("another.uid"));
    }

    @Test
    void anAlarmNeedsATypeAndAPendingIntentOfTheActivityManagers() {
        PendingIntent forged = pendingIntentOf(new Binder());

        assertThatThrownBy(() -> mAlarms.set(9, 0, 0, new Sender("a.app").operation))
                .hasMessage("Invalid alarm type 9");
        assertThatThrownBy(() -> mAlarms.set(AlarmManager.RTC, 0, 0, forged))
                .hasMessageContaining("has not made this PendingIntent");
    }

    @Test
    void theTimeZoneIsAPersistentProperty() throws Exception {
        mSystem.assertNeeds("SET_TIME_ZONE", () -> mAlarms.setTimeZone("Asia/Tokyo"));

        mAlarms.setTimeZone("Europe/Oslo");

        assertThat(mSystem.nextPropertySet()).isEqualTo("persist.sys.timezone=Europe/Oslo");
    }

    private static PendingIntent pendingIntentOf(IBinder target) {
        Parcel parcel = Parcel.obtain();
        parcel.writeStrongBinder(target);
        parcel.setDataPosition(0);
        return PendingIntent.CREATOR.createFromParcel(parcel);
    }

    private void setForNever(Sender sender) {
        mAlarms.set(AlarmManager.ELAPSED_REALTIME, Long.MAX_VALUE, 0, sender.operation);
    }
}
