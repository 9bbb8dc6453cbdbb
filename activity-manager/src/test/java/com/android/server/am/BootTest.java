package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import android.Manifest;
import android.app.ActivityThread;
import android.content.BroadcastResult;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.Uri;
import android.os.Process;

import org.junit.jupiter.api.Test;

/** From {@code systemReady} to BOOT_COMPLETED. Read this first. */
class BootTest extends Fixture {
    @Test
    void setSystemProcessPublishesTheServiceAndRecordsSystemServerAsPersistent() {
        ActivityThread system = mock(ActivityThread.class, RETURNS_DEEP_STUBS);
        ApplicationInfo android = mPackages.install("android", Process.SYSTEM_UID);
        when(system.getSystemContext().getApplicationInfo()).thenReturn(android);
        mActivityThread.when(ActivityThread::currentActivityThread).thenReturn(system);

        mService.setSystemProcess();

        assertThat(mPublished).containsEntry("activity", mService);
        assertThat(dump("processes"))
                .containsPattern("PERS .* sys +" + Process.myPid() + ":system/1000");
    }

    @Test
    void systemReadyStartsHomeThroughProcessStartWithTheseArguments() {
        mPackages.install("home", HOME_UID, /* inet */ 3003);

        mService.systemReady(() -> {});

        int[] gids = {
            /* shared */
            50_000, /* everybody */ 9997, 3003
        };
        mZygote.verify(
                () ->
                        Process.start(
                                "android.app.ActivityThread",
                                "home",
                                HOME_UID,
                                HOME_UID,
                                gids,
                                0,
                                0,
                                23,
                                "default",
                                "jvm",
                                null,
                                "/data/user/0/home",
                                null));
    }

    @Test
    void systemReadyRunsItsCallbackThenStartsPersistentAppsThenHome() {
        mPackages.makePersistent(mPackages.other);

        mService.systemReady(() -> mLog.add("the callback"));

        assertThat(log())
                .containsSubsequence(
                        "System now ready",
                        "boot_progress_ams_ready",
                        "the callback",
                        "other/u0a2 for added application",
                        "START u0 {act=android.intent.action.MAIN cat=[android.intent.category.HOME] flg=0x10000000 cmp=home/Home} from uid 0",
                        "home/u0a0 for activity home/Home");
    }

    @Test
    void aSecondSystemReadyOnlyRunsItsCallback() {
        boot();

        mService.systemReady(() -> mLog.add("the callback"));

        assertThat(mLog).containsExactly("the callback");
    }

    @Test
    void homeHasTheFocusBeforeItsProcessAttachesAndIsLaunchedAfter() {
        mService.systemReady(() -> {});
        settle();

        assertThat(mLog)
                .filteredOn(line -> line.matches("(am|boot)_.*"))
                .map(line -> line.replaceFirst("\\[.*", ""))
                .containsExactly(
                        "boot_progress_ams_ready",
                        "am_create_task",
                        "am_create_activity",
                        "am_proc_start",
                        "am_focused_activity",
                        "am_proc_bound",
                        "am_restart_activity",
                        "am_activity_launch_time",
                        "boot_progress_enable_screen");
    }

    @Test
    void homesFirstIdleEnablesTheScreen() {
        mSilent.add("home");
        mService.systemReady(() -> {});
        app("home").attach();
        settle();
        verify(mWindows, never()).enableScreenAfterBoot();

        mService.activityIdle(top().token);
        settle();

        verify(mWindows).enableScreenAfterBoot();
    }

    @Test
    void aHomeThatIsNeverIdleHoldsTheBootForTenSeconds() {
        mSilent.add("home");
        mService.systemReady(() -> {});
        app("home").attach();
        advance(9_999);
        verify(mWindows, never()).enableScreenAfterBoot();

        advance(1);

        verify(mWindows).enableScreenAfterBoot();
        assertThat(mLog).contains("Finishing the boot although home/Home is still busy");
    }

    @Test
    void theBootEndsOnlyWhenTheScreenIsOnWithPhase1000ThePropertyAndTheBroadcast() {
        mPackages.receiver(mPackages.app, "Allowed", Intent.ACTION_BOOT_COMPLETED, 0);
        mPackages.receiver(mPackages.other, "WithoutPermission", Intent.ACTION_BOOT_COMPLETED, 0);
        mPackages.grant(Manifest.permission.RECEIVE_BOOT_COMPLETED, APP_UID);
        doAnswer(call -> assertThat(mProperties).doesNotContainKey("sys.boot_completed"))
                .when(mSystemServices)
                .startBootPhase(anyInt());
        mService.systemReady(() -> {});
        settle();
        verifyNoInteractions(mSystemServices);

        mService.bootAnimationComplete();
        settle();

        verify(mSystemServices).startBootPhase(1000);
        assertThat(mProperties)
                .containsEntry("sys.boot_completed", "1")
                .containsEntry("dev.bootcomplete", "1");
        assertThat(mCalls).containsExactly("Home.launch", "Allowed.receive");
    }

    @Test
    void aScreenThatIsOnEarlyStillWaitsForHome() {
        mService.systemReady(() -> {});
        mService.bootAnimationComplete();
        verifyNoInteractions(mSystemServices);

        settle();

        verify(mSystemServices).startBootPhase(1000);
    }

    @Test
    void aProcessThatIsWantedBeforeSystemReadyIsOnHoldUntilTheBootEnds() {
        mService.startService(intentFor(mPackages.service(mPackages.app, "Early")));
        mService.systemReady(() -> {});
        settle();
        assertThat(started()).containsExactly("home");

        mService.bootAnimationComplete();

        assertThat(started()).containsExactly("home", "app");
        assertThat(log()).contains("for on-hold app/Early");
    }

    @Test
    void safeModeStopsEvenABroadcastThatHasFoundItsReceiversAlready() {
        mPackages.home.flags |= ApplicationInfo.FLAG_SYSTEM;
        mPackages.receiver(mPackages.app, "OnHold", "EARLY", 3);
        mPackages.receiver(mPackages.other, "Queued", "EARLY", 2);
        mPackages.receiver(mPackages.home, "OfTheSystem", "EARLY", 1);
        mService.broadcastIntent(new Intent("EARLY"), null, new BroadcastResult(), null, false);
        settle();

        mService.enterSafeMode();
        mService.systemReady(() -> {});
        settle();
        mService.bootAnimationComplete();
        settle();

        verify(mPackages.service).enterSafeMode();
        assertThat(started()).containsExactly("home");
        assertThat(mCalls).containsExactlyInAnyOrder("Home.launch", "OfTheSystem.receive");
    }

    @Test
    void onceAppsRunItIsTooLateForSafeMode() {
        boot();

        mService.enterSafeMode();

        verify(mPackages.service, never()).enterSafeMode();
    }

    @Test
    void noActivityStartsBeforeHome() {
        assertThatIllegalStateException()
                .isThrownBy(() -> open(mPackages.activity(mPackages.app, "A")))
                .withMessageContaining("still booting");
        mService.goHome();

        assertThat(started()).isEmpty();
    }

    @Test
    void withoutAHomeNothingStartsUntilOneIsInstalled() {
        mPackages.homeActivity = null;
        mService.systemReady(() -> {});
        assertThat(log()).contains("No Home app");
        assertThat(started()).isEmpty();

        mPackages.homeActivity = mPackages.activity(mPackages.other, "NewHome");
        Intent added = new Intent(Intent.ACTION_PACKAGE_ADDED, Uri.parse("package:other"));
        runAs(
                Process.SYSTEM_UID,
                1,
                () -> mService.broadcastIntent(added, null, new BroadcastResult(), null, false));
        settle();

        assertThat(mCalls).containsExactly("NewHome.launch");
    }
}
