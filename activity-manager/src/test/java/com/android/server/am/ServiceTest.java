package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.IServiceConnection;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A service lives while it is started or bound, and comes back after a death if it is wanted. */
class ServiceTest extends Fixture {
    private final ServiceInfo mInfo = mPackages.service(mPackages.app, "S");
    private final IServiceConnection mConnection = mock(IServiceConnection.class);

    @BeforeEach
    void bootToHome() {
        when(mConnection.asBinder()).thenReturn(new Binder());
        boot();
    }

    @Test
    void aServiceIsCreatedOnceAndGetsEachStartInTurn() {
        start("one");
        start("two");
        assertThat(mService.stopService(intentFor(mInfo))).isTrue();

        assertThat(mCalls)
                .containsExactly(
                        "S.create",
                        "S.start(one id=1 flags=0)",
                        "S.start(two id=2 flags=0)",
                        "S.destroy");
    }

    @Test
    void aServiceCannotStopItselfIfItHasBeenStartedAgainSince() {
        start("one");
        start("two");
        IBinder token = mService.mServices.all().get(0);

        assertThat(mService.stopServiceToken(token, 1)).isFalse();
        assertThat(mService.stopServiceToken(token, 2)).isTrue();
        assertThat(mCalls).containsOnlyOnce("S.destroy");
    }

    @Test
    void aClientGetsTheServicesObjectAndKeepsTheServiceAlive() throws RemoteException {
        start("one");
        bind();
        verify(mConnection).connected(mInfo.getComponentName(), app("app").serviceObject);
        mService.stopService(intentFor(mInfo));
        assertThat(dump("services")).contains("startRequested=false", "Client AppBindRecord");

        mService.unbindService(mConnection);

        assertThat(mCalls).endsWith("S.bind", "S.unbind", "S.destroy");
    }

    @Test
    void aServiceThatAskedForItHearsOfTheNextClientInOnRebind() {
        start("one");
        app("app").wantsRebind = true;
        bind();
        mService.unbindService(mConnection);
        settle();

        bind();

        assertThat(mCalls).endsWith("S.bind", "S.unbind", "S.rebind");
    }

    @Test
    void aClientsDeathEndsItsBinding() {
        bind();

        app("home").die();
        settle();

        assertThat(mCalls).containsSubsequence("S.unbind", "S.destroy");
    }

    @Test
    void aBoundServiceIsRankedJustBelowItsClientInFront() {
        bind();

        assertThat(dump("processes")).containsPattern("vis +\\d+:app/u0a1 \\(service\\)");
    }

    @ParameterizedTest
    @CsvSource({
        Service.START_STICKY + ", S.create S.start(null id=2 flags=0)",
        Service.START_REDELIVER_INTENT + ", S.create S.start(work id=1 flags=1)",
        Service.START_NOT_STICKY + ", ''"
    })
    void aKilledServiceComesBackASecondLaterAsItAsked(int mode, String calls) {
        mService.startService(intentFor(mInfo).setAction("work"));
        app("app").startMode = mode;
        settle();
        mCalls.clear();

        app("app").die();
        advance(999);
        assertThat(mCalls).isEmpty();
        advance(1);

        assertThat(String.join(" ", mCalls)).isEqualTo(calls);
    }

    @Test
    void aKilledServiceComesBackForItsClientAfterAWaitThatGrows() throws RemoteException {
        bind();

        for (int delay : new int[] {1000, 4000, 16_000}) {
            app("app").die();
            advance(delay);
            assertThat(mLog)
                    .contains("Scheduling restart of crashed service app/S in " + delay + "ms");
            verify(mConnection).connected(mInfo.getComponentName(), app("app").serviceObject);
        }

        verify(mConnection, times(3)).connected(mInfo.getComponentName(), null);
    }

    @Test
    void aServiceThatHasCrashedTwiceStaysDown() {
        start("one");
        app("app").crash();
        advance(61_000);

        app("app").crash();
        advance(61_000);

        assertThat(log()).contains("Service crashed 2 times, stopping");
        assertThat(dump("services")).contains("(nothing)");
    }

    @Test
    void aServiceThatIsMissingOrGuardedIsNotStarted() {
        mInfo.permission = "SERVE";

        assertThat(mService.startService(new Intent("NOTHING"))).isNull();
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(this::bind)
                .withMessageContaining("requires SERVE");
        assertThat(started()).containsExactly("home");
    }

    @Test
    void onlyAProcessWithARecordCanBind() {
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(() -> mService.bindService(intentFor(mInfo), mConnection, 0))
                .withMessageContaining("Unable to find app for caller");
    }

    private void start(String action) {
        mService.startService(intentFor(mInfo).setAction(action));
        settle();
    }

    private void bind() {
        app("home")
                .run(
                        () ->
                                mService.bindService(
                                        intentFor(mInfo), mConnection, Context.BIND_AUTO_CREATE));
        settle();
    }
}
