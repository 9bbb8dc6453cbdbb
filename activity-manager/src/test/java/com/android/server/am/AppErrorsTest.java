package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.verify;

import android.content.BroadcastResult;
import android.content.Intent;
import android.content.pm.ActivityInfo;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.nio.file.Path;

/** Crashes, and apps that do not respond. */
class AppErrorsTest extends Fixture {
    private final ActivityInfo mMain = mPackages.activity(mPackages.app, "A");

    @BeforeEach
    void bootToHome() {
        mPackages.receiver(mPackages.app, "R", "PING", 0);
        boot();
    }

    @Test
    void aCrashFinishesTheActivityInFrontAndIsNotTriedAgain() {
        open(mMain);

        app("app").crash();
        settle();

        assertThat(log())
                .contains(
                        "am_crash[5000002, 0, app, 0, java.lang.IllegalStateException, oops",
                        "Force finishing activity app/A");
        assertThat(tasks()).isEqualTo("Home");
        assertThat(started()).containsExactly("home", "app");
    }

    @Test
    void twoCrashesInAMinuteMakeAProcessBadUntilTheUserStartsIt() {
        crashInTheBackground();
        advance(59_999);
        crashInTheBackground();
        ping(0);
        assertThat(started()).containsExactly("home", "app", "app");
        assertThat(dump("processes")).contains("Bad process app uid 10001");

        open(mMain);

        assertThat(log())
                .containsSubsequence(
                        "has crashed too many times: killing!",
                        "am_proc_bad",
                        "process is bad",
                        "am_proc_good");
        assertThat(tasks()).isEqualTo("A");
    }

    @Test
    void twoCrashesAMinuteApartDoNot() {
        crashInTheBackground();
        advance(60_000);
        crashInTheBackground();

        ping(0);

        assertThat(started()).containsExactly("home", "app", "app", "app");
    }

    @Test
    void aHomeThatKeepsCrashingLosesItsPreferenceAndIsGivenARest() {
        app("home").crash();
        settle();
        verify(mPackages.service).clearPackagePreferredActivities("home");

        app("home").crash();
        advance(999);
        assertThat(started()).hasSize(2);
        advance(1);

        assertThat(started()).containsExactly("home", "home", "home");
    }

    @Test
    void anInputEventThatIsNotHandledIsAnAnrWithStacks() throws Exception {
        Path traces = mDevice.write("/data/anr/traces.txt", "");
        open(mMain);

        mService.inputDispatchingTimedOut(top().token, "a tap");
        answerAnrDialog();

        verify(app("app").thread).dumpStacks(any());
        assertThat(traces).content().contains("AnrReporter");
        assertThat(log())
                .containsSubsequence("am_anr", "Input dispatching timed out (a tap)", "am_kill");
        assertThat(tasks()).isEqualTo("Home");
    }

    @Test
    void aServiceHasTwentySecondsToAnswer() throws InterruptedException {
        mSilent.add("app");
        mService.startService(intentFor(mPackages.service(mPackages.app, "S")));
        app("app").attach();
        advance(19_999);
        assertThat(log()).doesNotContain("am_anr");

        advance(1);
        answerAnrDialog();

        assertThat(log()).contains("executing service app/S");
        assertThat(mKilled).containsExactly("app");
    }

    @ParameterizedTest
    @CsvSource({Intent.FLAG_RECEIVER_FOREGROUND + ", 10000", "0, 60000"})
    void aReceiverThatDoesNotFinishGetsAnAnrAndTheQueueMovesOn(int flags, int limit)
            throws InterruptedException {
        mPackages.receiver(mPackages.other, "Next", "PING", 0);
        mSilent.add("app");
        ping(flags);
        app("app").attach();
        advance(limit - 1);
        assertThat(mCalls).containsExactly("R.receive");

        advance(1);
        answerAnrDialog();

        assertThat(mCalls).containsExactly("R.receive", "Next.receive");
        assertThat(mKilled).containsExactly("app");
    }

    private void crashInTheBackground() {
        ping(0);
        app("app").crash();
        settle();
    }

    private void ping(int flags) {
        mService.broadcastIntent(
                new Intent("PING").addFlags(flags), null, new BroadcastResult(), null, false);
        settle();
    }
}
