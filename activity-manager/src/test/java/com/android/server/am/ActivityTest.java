package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.IActivityManager.WaitResult;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.os.IBinder;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Tasks, launch modes and flags, and the order in which apps are told of each step. */
class ActivityTest extends Fixture {
    private final Map<String, ActivityInfo> mActivities = new HashMap<>();

    @BeforeEach
    void openA() {
        declare("A");
        declare("B");
        declare("Top").launchMode = ActivityInfo.LAUNCH_SINGLE_TOP;
        declare("Task").launchMode = ActivityInfo.LAUNCH_SINGLE_TASK;
        declare("Alone").launchMode = ActivityInfo.LAUNCH_SINGLE_INSTANCE;
        declare("Brief").flags = ActivityInfo.FLAG_NO_HISTORY;
        declare("Far").processName = "app:far";
        declare("Other").taskAffinity = "another";
        boot();
        step("open");
    }

    /** Each row starts with A open, and has the calls of its last step and the tasks after it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            start B                                  | A.pause B.launch A.stop | B A
            start Far                                | A.pause Far.launch A.stop | Far A
            start A                                  | A.pause A.launch A.stop | A A
            start B, back                            | B.pause A.resume B.destroy | A
            back                                     | A.pause Home.resume A.destroy | Home
            home                                     | A.pause Home.newIntent Home.resume A.stop | Home / A
            start B, home, open                      | Home.pause B.resume Home.stop | B A
            start B, away                            | B.pause Home.resume B.stop | Home / B A
            sleep                                    | A.pause A.stop | A
            sleep, wake                              | A.resume | A
            sleep, start B                           | | B A
            start Top, start Top                     | Top.newIntent | Top A
            start Top, start B, start Top            | B.pause Top.launch B.stop | Top B Top A
            start A SINGLE_TOP                       | A.newIntent | A
            start Task, start B, start Task          | B.pause Task.newIntent Task.resume B.destroy | Task A
            start Alone                              | A.pause Alone.launch A.stop | Alone / A
            start Alone, start B                     | Alone.pause B.launch Alone.stop | B A / Alone
            start Alone, start B, start Alone        | B.pause Alone.newIntent Alone.resume B.stop | Alone / B A
            start Other                              | A.pause Other.launch A.stop | Other A
            start Other NEW_TASK                     | A.pause Other.launch A.stop | Other / A
            start Other NEW_TASK, back               | Other.pause A.resume Other.destroy | A
            start Other NEW_TASK TASK_ON_HOME, back  | Other.pause Home.resume Other.destroy | Home / A
            start B NEW_TASK                         | A.pause B.launch A.stop | B A
            start B NEW_TASK MULTIPLE_TASK           | A.pause B.launch A.stop | B / A
            start B, start A CLEAR_TOP               | A.destroy B.pause A.launch B.destroy | A
            start B, start A CLEAR_TOP SINGLE_TOP    | B.pause A.newIntent A.resume B.destroy | A
            start B, start Top NEW_TASK CLEAR_TASK   | A.destroy B.pause Top.launch B.destroy | Top
            start B, start A REORDER_TO_FRONT        | B.pause A.newIntent A.resume B.stop | A B
            start B NO_HISTORY, start Top            | B.pause Top.launch B.destroy | Top A
            start Brief, home                        | Brief.pause Home.newIntent Home.resume Brief.destroy | Home / A
            start B, finishAffinity                  | B.pause A.destroy Home.resume B.destroy | Home
            start Other, start B, finishAffinity     | B.pause Other.resume B.destroy | Other A
            ask Far, finish                          | Far.pause A.result(7) A.resume Far.destroy | A
            ask B, back                              | B.pause A.result(0) A.resume B.destroy | A
            ask Other NEW_TASK                       | A.result(0) A.pause Other.launch A.stop | Other / A
            ask B, start Top FORWARD_RESULT, finish, back | B.pause A.result(7) A.resume B.destroy | A
            ask Far, crash                           | A.result(0) A.resume | A
            home, kill, open                         | Home.pause A.launch(saved) Home.stop | A
            ask Far, kill, finish                    | Far.pause A.launch(saved) A.result(7) Far.destroy | A
            kill                                     | Home.resume | Home
            """)
    void appsAreToldInAndroidsOrder(String steps, String calls, String tasks) {
        for (String step : steps.split(", ")) step(step);

        assertThat(String.join(" ", mCalls)).isEqualTo(Objects.toString(calls, ""));
        assertThat(tasks()).isEqualTo(tasks);
    }

    @Test
    void theNextProcessWaitsHalfASecondForAPause() {
        mSilent.add("app");
        step("start Far");
        advance(499);
        assertThat(started()).doesNotContain("app:far");

        advance(1);

        assertThat(log()).contains("Activity pause timeout");
        assertThat(mCalls).startsWith("A.pause", "Far.launch");
    }

    @Test
    void theActivityBehindIsStoppedAfterTenSecondsEvenIfTheNextIsNeverIdle() {
        mSilent.add("app:far");
        step("start Far");
        app("app:far").attach();
        advance(9_999);
        assertThat(mCalls).doesNotContain("A.stop");

        advance(1);

        assertThat(mCalls).endsWith("A.stop");
    }

    @Test
    void aStopOrADestroyCountsAsDoneAfterTenSeconds() {
        step("start B");
        ActivityRecord b = top();
        mSilent.add("app");
        step("home");
        advance(500 + 10_000);
        assertThat(b.state).isEqualTo(ActivityState.STOPPED);

        mService.finishActivity(b.token, 0, null);
        advance(9_999);
        assertThat(tasks()).isEqualTo("Home / B A");
        advance(1);

        assertThat(tasks()).isEqualTo("Home / A");
    }

    @Test
    void aStartSaysWhatBecameOfIt() {
        assertThat(open(mActivities.get("Top"))).isEqualTo(ActivityManager.START_SUCCESS);
        assertThat(open(mActivities.get("Top"))).isEqualTo(ActivityManager.START_DELIVERED_TO_TOP);
        assertThat(mService.startActivity(launcherIntent(), null, -1))
                .isEqualTo(ActivityManager.START_TASK_TO_FRONT);
        assertThat(mService.startActivity(new Intent("NOTHING"), null, -1))
                .isEqualTo(ActivityManager.START_INTENT_NOT_RESOLVED);
        assertThat(mService.startActivity(new Intent().setClassName("app", "None"), null, -1))
                .isEqualTo(ActivityManager.START_CLASS_NOT_FOUND);
        Intent forward =
                intentFor(mActivities.get("B")).addFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT);
        assertThat(mService.startActivity(forward, top().token, 1))
                .isEqualTo(ActivityManager.START_FORWARD_AND_REQUEST_CONFLICT);
    }

    @Test
    void anotherAppsActivityMustBeExportedAndItsPermissionHeld() {
        ActivityInfo guarded = mPackages.activity(mPackages.other, "Guarded");
        ThrowingCallable start =
                () -> app("app").run(() -> mService.startActivity(intentFor(guarded), null, -1));
        guarded.exported = false;
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(start)
                .withMessageContaining("not exported");
        guarded.exported = true;
        guarded.permission = "ENTER";
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(start)
                .withMessageContaining("requires ENTER");

        mPackages.grant("ENTER", APP_UID);

        assertThatNoException().isThrownBy(start);
        assertThat(mService.checkPermission("ENTER", APP_UID))
                .isEqualTo(PackageManager.PERMISSION_GRANTED);
        assertThat(mService.checkPermission("ENTER", HOME_UID))
                .isEqualTo(PackageManager.PERMISSION_DENIED);
    }

    @Test
    void anAppCannotMakeItselfHomeByNamingItself() {
        Intent intent = intentFor(mActivities.get("Other")).addCategory(Intent.CATEGORY_HOME);

        app("app").run(() -> mService.startActivity(intent, null, -1));

        assertThat(top().info.name).isEqualTo("Other");
        assertThat(top().task.stack.isHomeStack()).isFalse();
    }

    @Test
    void anActivityKnowsItsTaskAndWhoWaitsForIt() {
        IBinder a = top().token;
        step("ask Far");
        IBinder far = top().token;

        assertThat(mService.getTaskForActivity(far, false))
                .isEqualTo(mService.getTaskForActivity(a, true))
                .isPositive();
        assertThat(mService.getTaskForActivity(far, true)).isEqualTo(-1);
        assertThat(mService.getCallingActivity(far)).isEqualTo(new ComponentName("app", "A"));
        assertThat(mService.getCallingActivity(a)).isNull();
        assertThat(mService.getTopActivity()).isEqualTo(new ComponentName("app", "Far"));
    }

    @ParameterizedTest
    @CsvSource({"kill, COLD", "back, WARM", "home, HOT"})
    void aLaunchIsColdWarmOrHotAndIsTimedUntilItsWindowIsDrawn(String before, String state) {
        step(before);
        mService.startActivity(launcherIntent(), null, -1);
        CompletableFuture<WaitResult> shown =
                mService.mStackSupervisor.awaitTopActivityLocked(new WaitResult());
        mSilent.add("app");
        settle();
        if (state.equals("COLD")) app("app").attach();
        advance(150);
        assertThat(shown).isNotDone();

        mOnDrawn.get(top().token).run();

        assertThat(shown.getNow(null))
                .extracting("launchState", "totalTime")
                .containsExactly(state, 150L);
        assertThat(mLog.contains("Displayed app/A: +150ms")).isEqualTo(!state.equals("HOT"));
    }

    @Test
    void waitingForAnActivityThatIsOnTheScreenReturnsAtOnce() {
        WaitResult result = mService.startActivityAndWait(launcherIntent());

        assertThat(result.result).isEqualTo(ActivityManager.START_TASK_TO_FRONT);
        assertThat(result.who).isEqualTo(new ComponentName("app", "A"));
    }

    @Test
    void dumpsysShowsTheStacksFromTheTopDown() {
        step("start B");

        assertThat(dump())
                .containsSubsequence(
                        "Stack #1",
                        "Hist #1",
                        "app/B",
                        "state=RESUMED",
                        "Hist #0",
                        "app/A",
                        "state=STOPPED",
                        "Stack #0",
                        "home/Home");
        assertThat(dump("activities", "home")).doesNotContain("Stack #1");
        assertThat(dump("top")).contains("ACTIVITY app/B", "pid=" + app("app").pid);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dump("nonsense"))
                .withMessageContaining("there are activities");
    }

    private ActivityInfo declare(String name) {
        return mActivities.computeIfAbsent(name, key -> mPackages.activity(mPackages.app, key));
    }

    private Intent launcherIntent() {
        return intentFor(mActivities.get("A"))
                .setAction(Intent.ACTION_MAIN)
                .addFlags(Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
    }

    /** Does one thing, as the user or the top activity, and leaves only its calls in mCalls. */
    private void step(String step) {
        mCalls.clear();
        mLog.clear();
        List<String> words = List.of(step.split(" "));
        IBinder top = top().token;
        switch (words.get(0)) {
            case "open" -> mService.startActivity(launcherIntent(), null, -1);
            case "start" -> mService.startActivity(intentOf(words), top, -1);
            case "ask" -> mService.startActivity(intentOf(words), top, 1);
            case "back" -> mService.finishActivity(top, Activity.RESULT_CANCELED, null);
            case "finish" -> mService.finishActivity(top, 7, null);
            case "finishAffinity" -> mService.finishActivityAffinity(top);
            case "away" -> mService.moveActivityTaskToBack(top, true);
            case "home" -> mService.goHome();
            case "sleep" -> mService.onWakefulnessChanged(false);
            case "wake" -> mService.onWakefulnessChanged(true);
            case "kill" -> app("app").die();
            case "crash" -> {
                app(top().info.processName).crash();
                mCalls.clear();
            }
            default -> throw new AssertionError(step);
        }
        settle();
    }

    private Intent intentOf(List<String> words) {
        Intent intent = intentFor(mActivities.get(words.get(1)));
        for (String flag : words.subList(2, words.size())) {
            intent.addFlags(
                    assertDoesNotThrow(
                            () -> Intent.class.getField("FLAG_ACTIVITY_" + flag).getInt(null)));
        }
        return intent;
    }
}
