package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import android.app.ActivityManager;
import android.app.PendingIntent;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.pm.ServiceInfo;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.util.List;

/** A PendingIntent lets its holder act once, or many times, as its creator. */
class PendingIntentTest extends Fixture {
    private final ServiceInfo mPrivate = mPackages.service(mPackages.home, "Private");

    @BeforeEach
    void bootToHome() {
        mPrivate.exported = false;
        boot();
    }

    @Test
    void itIsSentWithItsCreatorsRightsAndNotItsHolders() {
        IIntentSender sender = create(0);

        assertThat(callAs(APP_UID, 1, sender::send)).isTrue();

        assertThat(mCalls).contains("Private.create");
        assertThat(sender.getCreatorPackage()).isEqualTo("home");
    }

    @Test
    void itCanStartAnActivityOrSendABroadcast() {
        mPackages.receiver(mPackages.home, "R", "PING", 0);
        Intent activity = intentFor(mPackages.activity(mPackages.app, "A"));

        mService.getIntentSender(
                        ActivityManager.INTENT_SENDER_ACTIVITY, null, 0, List.of(activity), 0)
                .send();
        mService.getIntentSender(
                        ActivityManager.INTENT_SENDER_BROADCAST,
                        null,
                        0,
                        List.of(new Intent("PING")),
                        0)
                .send();
        settle();

        assertThat(mCalls).contains("A.launch", "R.receive");
    }

    @Test
    void theSameRequestGivesTheSameOneUnlessItCancelsTheCurrent() {
        assertThat(create(PendingIntent.FLAG_NO_CREATE)).isNull();
        IIntentSender first = create(0);

        assertThat(create(PendingIntent.FLAG_UPDATE_CURRENT)).isSameAs(first);
        assertThat(create(PendingIntent.FLAG_CANCEL_CURRENT)).isNotSameAs(first);
        assertThat(first.send()).isFalse();
    }

    @Test
    void aOneShotIsSentOnce() {
        IIntentSender sender = create(PendingIntent.FLAG_ONE_SHOT);

        assertThat(List.of(sender.send(), sender.send())).containsExactly(true, false);
    }

    @Test
    void onlyItsCreatorOrAForceStopCancelsIt() {
        IIntentSender sender = create(0);
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(() -> runAs(APP_UID, 1, sender::cancel));
        app("home").run(sender::cancel);
        assertThat(sender.send()).isFalse();

        IIntentSender second = create(0);
        mService.forceStopPackage("home");

        assertThat(second.send()).isFalse();
    }

    private IIntentSender create(int flags) {
        return app("home")
                .call(
                        () ->
                                mService.getIntentSender(
                                        ActivityManager.INTENT_SENDER_SERVICE,
                                        null,
                                        0,
                                        List.of(intentFor(mPrivate)),
                                        flags));
    }
}
