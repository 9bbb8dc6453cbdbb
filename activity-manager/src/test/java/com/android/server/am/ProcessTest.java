package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.isNull;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import android.app.IApplicationThread;
import android.content.BroadcastResult;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The life of an app's process: its start, its attach, its rank and its death. */
class ProcessTest extends Fixture {
    private final ActivityInfo mMain = mPackages.activity(mPackages.app, "A");

    @Test
    void aNewProcessIsBoundToItsAppWithTheCommonServicesBeforeItsActivityIsLaunched()
            throws RemoteException {
        Map<String, IBinder> common =
                Map.of("package", new Binder(), "window", new Binder(), "alarm", new Binder());
        mPublished.putAll(common);
        mPublished.put("power", new Binder());
        boot();

        open(mMain);

        IApplicationThread thread = app("app").thread;
        InOrder order = inOrder(thread);
        order.verify(thread)
                .bindApplication(
                        "app",
                        mPackages.app,
                        List.of(),
                        null,
                        null,
                        null,
                        0,
                        mService.getConfiguration(),
                        common);
        order.verify(thread)
                .scheduleLaunchActivity(any(), eq(top().token), eq(mMain), isNull(), any(), any());
    }

    @Test
    void anAttachGetsWhatWaitsInTheOrderActivityServiceBroadcast() {
        mPackages.receiver(mPackages.app, "R", "PING", 0);
        mSilent.add("app");
        boot();
        mService.broadcastIntent(new Intent("PING"), null, new BroadcastResult(), null, false);
        mService.startService(intentFor(mPackages.service(mPackages.app, "S")));
        open(mMain);

        app("app").attach();

        assertThat(mCalls).containsSubsequence("A.launch", "S.create", "R.receive");
        assertThat(started()).containsExactly("home", "app");
    }

    @Test
    void anAttachIsServedUnderTheSystemsIdentityAndNotTheApps() {
        List<Integer> seen = new ArrayList<>();
        boot();
        doAnswer(
                        call -> {
                            seen.add(Binder.getCallingUid());
                            return List.of();
                        })
                .when(mPackages.service)
                .queryContentProviders("app", APP_UID);

        open(mMain);

        assertThat(seen).containsExactly(Process.myUid());
    }

    @Test
    void aProcessThatNobodyAskedForIsKilledWhenItAttaches() {
        FakeApp stranger = new FakeApp(this, "stranger", APP_UID, 5_555_555);

        stranger.attach();

        assertThat(mKilled).containsExactly("pid 5555555");
        verifyNoInteractions(stranger.thread);
    }

    @Test
    void anActivityWhoseProcessIsRunningNeedsNoZygote() {
        boot();
        mService.startService(intentFor(mPackages.service(mPackages.app, "S")));
        settle();

        open(mMain);

        assertThat(mCalls).contains("A.launch");
        assertThat(started()).containsExactly("home", "app");
    }

    @Test
    void aProcessIsKnownByItsNameAndItsUid() {
        ActivityInfo intruder = mPackages.activity(mPackages.other, "Intruder");
        intruder.processName = "app";
        boot();

        open(mMain);
        open(intruder);

        assertThat(mApps)
                .map(app -> app.name + "/" + app.uid)
                .containsExactly("home/10000", "app/10001", "app/10002");
    }

    @ParameterizedTest
    @CsvSource({"false, 10000", "true, 1200000"})
    void aProcessThatNeverAttachesIsKilledAndHomeComesBack(boolean wrapped, int limit) {
        boot();
        mUsingWrapper = wrapped;
        mSilent.add("app");
        open(mMain);
        advance(limit - 1);
        assertThat(mKilled).isEmpty();

        advance(1);

        assertThat(mKilled).containsExactly("app");
        assertThat(log()).contains("failed to attach", "start timeout");
        assertThat(mCalls).containsExactly("Home.pause", "Home.resume");
    }

    @Test
    void anActivityWhoseProcessDiesBeforeAttachingGetsThreeTries() {
        boot();
        mSilent.add("app");
        open(mMain);

        for (int tries = 0; tries < 3; tries++) {
            app("app").die();
            advance(200);
        }

        assertThat(started()).containsExactly("home", "app", "app", "app");
        assertThat(tasks()).isEqualTo("Home");
    }

    @Test
    void aProcessThatCannotBeBoundIsKilled() throws RemoteException {
        boot();
        mSilent.add("app");
        open(mMain);
        doThrow(new RemoteException("too large"))
                .when(app("app").thread)
                .bindApplication(any(), any(), any(), any(), any(), any(), anyInt(), any(), any());

        app("app").attach();

        assertThat(mKilled).containsExactly("app");
        assertThat(mCalls).doesNotContain("A.launch");
    }

    @Test
    void aStartThatFailsIsReportedAndHomeComesBack() {
        boot();
        when(mPackages.service.getPackageInfo("app")).thenReturn(null);

        open(mMain);
        advance(1000);

        assertThat(mLog).contains("Failure starting process app: it is not installed");
        assertThat(mCalls).containsExactly("Home.pause", "Home.resume");
    }

    @Test
    void homeIsStartedAgainWhenNoActivityIsLeft() {
        boot();

        app("home").die();
        settle();

        assertThat(log())
                .containsSubsequence(
                        "Process home (pid 5000001) has died", "am_proc_died", "am_proc_start");
        assertThat(mCalls).containsExactly("Home.launch");
    }

    @Test
    void aPersistentProcessOutlastsAForceStopAndIsRestartedAtMostOnceASecond() {
        mPackages.makePersistent(mPackages.other);
        boot();
        mService.forceStopPackage("other");
        assertThat(mKilled).isEmpty();

        app("other").die();
        advance(999);
        assertThat(started()).containsExactly("other", "home");
        advance(1);

        assertThat(log()).contains("other/u0a2 for restart");
        assertThat(dump("processes")).containsPattern("PERS .* pers +\\d+:other");
    }

    @Test
    void aForceStopKillsThePackageForgetsItsComponentsAndSaysSo() {
        mPackages.receiver(mPackages.other, "Listener", Intent.ACTION_PACKAGE_RESTARTED, 0);
        boot();
        open(mMain);
        mService.startService(intentFor(mPackages.service(mPackages.app, "S")));
        settle();

        mService.forceStopPackage("app");
        advance(60_000);

        verify(mPackages.service).setPackageStoppedState("app", true);
        assertThat(started()).containsExactly("home", "app", "other");
        assertThat(mKilled).containsExactly("app");
        assertThat(tasks()).isEqualTo("Home");
        assertThat(mCalls).contains("Listener.receive");
    }

    @Test
    void aForceStopNeedsItsPermissionAndAPackageThatExists() {
        boot();

        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(() -> app("home").run(() -> mService.forceStopPackage("app")));
        assertThatIllegalArgumentException().isThrownBy(() -> mService.forceStopPackage("none"));
    }

    @Test
    void aProcessIsRankedByTheMostImportantThingInIt() {
        ApplicationInfo worker = mPackages.install("worker", 10_003);
        boot();
        mService.startService(intentFor(mPackages.service(worker, "S")));
        open(mMain);
        open(mPackages.activity(mPackages.other, "B"));

        assertThat(mService.mProcessList.all())
                .map(app -> app.processName + "=" + app.curAdj)
                .containsExactlyInAnyOrder("other=0", "worker=5", "home=6", "app=7");
    }

    @Test
    void theLeastRecentlyUsedEmptyProcessesBeyondSixteenAreKilled() {
        for (int i = 0; i < 18; i++) {
            mPackages.receiver(mPackages.install("app" + i, 10_010 + i), "R", "PING", 0);
        }
        boot();

        mService.broadcastIntent(new Intent("PING"), null, new BroadcastResult(), null, false);
        settle();

        assertThat(mKilled).containsExactlyInAnyOrder("app0", "app1");
    }

    @Test
    void onlyAProcessInTheBackgroundCanBeKilledAsSuch() {
        boot();
        open(mMain);
        mService.killBackgroundProcesses("app");
        assertThat(mKilled).isEmpty();

        mService.goHome();
        settle();
        mService.killAllBackgroundProcesses();
        assertThat(mKilled).as("the previous app is not a cached one").isEmpty();
        mService.killBackgroundProcesses("app");

        assertThat(mKilled).containsExactly("app");
    }

    @Test
    void anAppSeesOnlyItsOwnProcesses() {
        boot();
        open(mMain);

        assertThat(mService.getRunningAppProcesses())
                .map(info -> info.processName)
                .containsExactly("app", "home");
        assertThat(app("app").call(mService::getRunningAppProcesses))
                .map(info -> info.pid)
                .containsExactly(app("app").pid);
    }
}
