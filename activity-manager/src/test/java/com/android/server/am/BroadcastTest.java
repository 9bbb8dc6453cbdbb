package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.Mockito.when;

import android.content.BroadcastResult;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.net.Uri;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Objects;

/** Who gets a broadcast, and in what order. */
class BroadcastTest extends Fixture {
    private static final String PING = "PING";

    /** A receiver that is registered at run time. It adds its name to an ordered result. */
    private final class Receiver extends Binder implements IIntentReceiver {
        private final String mName;
        private BroadcastResult mLast;

        Receiver(String name) {
            mName = name;
        }

        @Override
        public IBinder asBinder() {
            return this;
        }

        @Override
        public void performReceive(Intent intent, BroadcastResult result) {
            mCalls.add(mName + ".receive");
            mLast = result;
            if (result.token == null) return;
            result.data = Objects.toString(result.data, "") + mName + ";";
            mAnswers.add(() -> mService.finishReceiver(result));
        }
    }

    @BeforeEach
    void bootToHome() {
        boot();
    }

    @Test
    void aBroadcastIsOnlyQueuedAndTheHandlerDeliversIt() {
        register("One", null);
        register("Two", null);

        mService.broadcastIntent(new Intent(PING), null, new BroadcastResult(), null, false);
        assertThat(mCalls).isEmpty();
        settle();

        assertThat(mCalls).containsExactly("One.receive", "Two.receive");
    }

    @Test
    void manifestReceiversTakeTurnsEvenWithoutAnOrder() {
        mPackages.receiver(mPackages.app, "First", PING, 0);
        mPackages.receiver(mPackages.other, "Second", PING, 0);
        mSilent.add("app");
        send(new Intent(PING), null);
        app("app").attach();
        settle();
        assertThat(mCalls).containsExactly("First.receive");

        app("app").die();
        settle();

        assertThat(mCalls).containsExactly("First.receive", "Second.receive");
    }

    @Test
    void anOrderedBroadcastGoesByPriorityAndItsResultReturnsToTheSender() {
        mPackages.receiver(mPackages.app, "Late", PING, 0);
        mPackages.receiver(mPackages.app, "Early", PING, 9);
        register("Registered", null);

        assertThat(sendOrdered()).isEqualTo("Early;Registered;Late;");
    }

    @Test
    void anAbortKeepsAnOrderedBroadcastFromTheRest() {
        mPackages.receiver(mPackages.app, "Aborter", PING, 9);
        mPackages.receiver(mPackages.app, "Late", PING, 0);

        assertThat(sendOrdered()).isEqualTo("Aborter;");
    }

    @Test
    void aForegroundBroadcastDoesNotWaitBehindABackgroundOne() {
        mPackages.receiver(mPackages.app, "Slow", "SLOW", 0);
        mPackages.receiver(mPackages.other, "Urgent", PING, 0);
        mSilent.add("app");
        send(new Intent("SLOW"), null);

        send(new Intent(PING).addFlags(Intent.FLAG_RECEIVER_FOREGROUND), null);

        assertThat(mCalls).containsExactly("Urgent.receive");
    }

    @Test
    void aBroadcastCanBeForRegisteredReceiversOnlyOrForOnePackage() {
        mPackages.receiver(mPackages.app, "Manifest", PING, 0);
        register("Registered", null);
        Intent intent = new Intent(PING).addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY);

        send(intent.setPackage("other"), null);
        assertThat(mCalls).isEmpty();
        send(intent.setPackage("home"), null);

        assertThat(mCalls).containsExactly("Registered.receive");
    }

    @Test
    void anUnregisteredReceiverGetsNothingThatWasStillQueued() {
        Receiver receiver = register("Gone", null);
        mService.broadcastIntent(new Intent(PING), null, new BroadcastResult(), null, false);

        mService.unregisterReceiver(receiver);
        settle();

        assertThat(mCalls).isEmpty();
    }

    @Test
    void aStickyBroadcastReachesThoseWhoRegisterLater() {
        for (int level : new int[] {1, 2}) {
            mService.broadcastIntent(
                    new Intent(PING).putExtra("level", level),
                    null,
                    new BroadcastResult(),
                    null,
                    true);
        }

        register("Latecomer", null);
        settle();

        assertThat(mCalls).containsExactly("Latecomer.receive");
        assertThat(
                        mService.registerReceiver(null, new IntentFilter(PING), null)
                                .getIntExtra("level", 0))
                .isEqualTo(2);
        assertThat(dump("broadcasts")).contains("Action: \"PING\"", "Sticky action PING");
    }

    @Test
    void aStickyBroadcastNeedsAPermissionAndCannotAskForOne() {
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(
                        () ->
                                app("home")
                                        .run(
                                                () ->
                                                        mService.broadcastIntent(
                                                                new Intent(PING),
                                                                null,
                                                                new BroadcastResult(),
                                                                null,
                                                                true)))
                .withMessageContaining("BROADCAST_STICKY");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () ->
                                mService.broadcastIntent(
                                        new Intent(PING),
                                        null,
                                        new BroadcastResult(),
                                        "HEAR",
                                        true));

        assertThat(mService.registerReceiver(null, new IntentFilter(PING), null)).isNull();
    }

    @Test
    void eachSideMayAskForAPermissionOfTheOther() {
        register("Picky", "SPEAK");
        mPackages.receiver(mPackages.app, "Deaf", PING, 0);
        mPackages.receiver(mPackages.other, "Allowed", PING, 0);
        mPackages.grant("HEAR", HOME_UID);
        mPackages.grant("HEAR", OTHER_UID);

        runAs(
                APP_UID,
                1,
                () ->
                        mService.broadcastIntent(
                                new Intent(PING), null, new BroadcastResult(), "HEAR", false));
        settle();

        assertThat(mCalls).containsExactly("Allowed.receive");
        assertThat(log()).contains("requires SPEAK", "to Deaf requires HEAR");
    }

    @Test
    void anAppCannotSendAProtectedBroadcast() {
        when(mPackages.service.isProtectedBroadcast(PING)).thenReturn(true);

        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(() -> app("home").run(() -> send(new Intent(PING), null)))
                .withMessageContaining("not allowed to send broadcast PING");
    }

    @ParameterizedTest
    @ValueSource(strings = {Intent.ACTION_PACKAGE_REMOVED, Intent.ACTION_PACKAGE_CHANGED})
    void theSystemsWordOfAChangedPackageStopsItAndAnAppsDoesNot(String action) {
        open(mPackages.activity(mPackages.app, "A"));
        Intent news = new Intent(action, Uri.parse("package:app"));
        runAs(OTHER_UID, 1, () -> send(news, null));
        assertThat(mKilled).isEmpty();

        runAs(Process.SYSTEM_UID, 1, () -> send(news, null));

        assertThat(mKilled).containsExactly("app");
    }

    private Receiver register(String name, String permission) {
        Receiver receiver = new Receiver(name);
        app("home")
                .run(() -> mService.registerReceiver(receiver, new IntentFilter(PING), permission));
        return receiver;
    }

    private void send(Intent intent, Receiver resultTo) {
        BroadcastResult initial = new BroadcastResult();
        initial.ordered = resultTo != null;
        mService.broadcastIntent(intent, resultTo, initial, null, false);
        settle();
    }

    private String sendOrdered() {
        Receiver sender = new Receiver("Sender");
        send(new Intent(PING), sender);
        return sender.mLast.data;
    }
}
