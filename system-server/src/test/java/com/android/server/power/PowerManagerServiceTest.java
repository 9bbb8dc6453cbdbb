package com.android.server.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.Manifest;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.IPowerManager;
import android.os.PowerManager;
import android.os.SystemProperties;

import com.android.server.MortalBinder;
import com.android.server.SystemContext;
import com.android.server.SystemProcess;
import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sleep, wake locks and the way down. */
class PowerManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final ActivityManagerService mActivityManager = mock(ActivityManagerService.class);
    private final DisplayManagerService mDisplay = mock(DisplayManagerService.class);
    private IPowerManager mPower;

    @BeforeEach
    void start() {
        mSystem.start(PowerManagerService.class).systemReady(mActivityManager, mDisplay);
        mPower = mSystem.service("power", IPowerManager.class);
    }

    @Test
    void sleepTurnsTheScreenOffAndTellsTheActivityManagerAndTheApps() throws Exception {
        mPower.goToSleep();
        mPower.goToSleep();

        assertThat(mPower.isInteractive()).isFalse();
        verify(mDisplay).setOn(false);
        verify(mActivityManager).onWakefulnessChanged(false);
        assertThat(mSystem.context.actionsSent()).containsExactly("SCREEN_OFF");
        assertThat(mSystem.read("/sys/power/state")).isEqualTo("mem");
    }

    @Test
    void aPartialWakeLockKeepsTheProcessorOnUntilItIsReleased() throws Exception {
        Binder lock = new Binder();
        mPower.acquireWakeLock(lock, PowerManager.PARTIAL_WAKE_LOCK, "sync");
        mPower.goToSleep();
        assertThat(mSystem.read("/sys/power/state")).isEqualTo("on");
        assertThat(mSystem.dumpsys("power")).contains("Asleep", "PARTIAL_WAKE_LOCK 'sync'");

        mPower.releaseWakeLock(lock);

        assertThat(mSystem.read("/sys/power/state")).isEqualTo("mem");
    }

    @Test
    void aWakeLockEndsWithItsHolder() throws Exception {
        MortalBinder lock = new MortalBinder();
        mPower.acquireWakeLock(lock, PowerManager.PARTIAL_WAKE_LOCK, "sync");
        mPower.goToSleep();

        lock.die();

        assertThat(mSystem.read("/sys/power/state")).isEqualTo("mem");
    }

    @Test
    void anAppsFullWakeLockMayWakeTheScreenAndTheSystemSendsTheBroadcast() {
        when(mSystem.packages.checkUidPermission(
                        Manifest.permission.WAKE_LOCK, SystemProcess.APP_UID))
                .thenReturn(PackageManager.PERMISSION_GRANTED);
        int flags = PowerManager.FULL_WAKE_LOCK | PowerManager.ACQUIRE_CAUSES_WAKEUP;
        mPower.goToSleep();

        mSystem.asApp(() -> mPower.acquireWakeLock(new Binder(), flags, "alarm"));

        assertThat(mSystem.context.actionsSent()).containsExactly("SCREEN_OFF", "SCREEN_ON");
    }

    @Test
    void eachChangeNeedsItsPermission() {
        mSystem.assertNeeds("WAKE_LOCK", () -> mPower.acquireWakeLock(new Binder(), 1, "sync"));
        mSystem.assertNeeds("DEVICE_POWER", mPower::goToSleep);
        mSystem.assertNeeds("DEVICE_POWER", mPower::wakeUp);
        mSystem.assertNeeds("REBOOT", () -> mPower.reboot(null));
        mSystem.assertNeeds("REBOOT", mPower::shutdown);
    }

    @Test
    void aShutdownIsNotedForTheNextSystemServerThenTheAppsHearOfItAndThenInit() throws Exception {
        mPower.shutdown();

        SystemContext.Broadcast shutdown = mSystem.context.nextBroadcast();
        assertThat(shutdown.intent().getAction()).isEqualTo(Intent.ACTION_SHUTDOWN);
        assertThat(mSystem.nextPropertySet()).isEqualTo("sys.shutdown.requested=0");
        assertThat(SystemProperties.get("sys.powerctl")).isEmpty();

        shutdown.last().onReceive(mSystem.context, shutdown.intent());
        assertThat(mSystem.nextPropertySet()).isEqualTo("sys.powerctl=shutdown");
    }

    @Test
    void aRebootCarriesAsMuchOfItsReasonAsAPropertyHolds() throws Exception {
        mPower.reboot("é".repeat(100));

        SystemContext.Broadcast shutdown = mSystem.context.nextBroadcast();
        shutdown.last().onReceive(mSystem.context, shutdown.intent());
        assertThat(mSystem.nextPropertySet())
                .isEqualTo("sys.shutdown.requested=1" + "?".repeat(64));
        assertThat(mSystem.nextPropertySet()).isEqualTo("sys.powerctl=reboot," + "?".repeat(64));
    }
}
