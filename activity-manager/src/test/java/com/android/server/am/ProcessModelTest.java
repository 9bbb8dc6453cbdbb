package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.IInstrumentationWatcher;
import android.app.Notification;
import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.content.pm.ActivityInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.util.List;

/** Importance, trimming, tasks, the configuration and instrumentation. */
class ProcessModelTest extends Fixture {
    private final ActivityInfo mActivity = mPackages.activity(mPackages.app, "A");
    private final ServiceInfo mPlayer = mPackages.service(mPackages.app, "S");

    @BeforeEach
    void bootToHome() {
        turn(Configuration.ORIENTATION_PORTRAIT);
        boot();
    }

    @Test
    void importanceFollowsWhatTheProcessIsDoing() {
        open(mActivity);
        assertThat(importance()).isEqualTo(RunningAppProcessInfo.IMPORTANCE_FOREGROUND);
        mService.onWakefulnessChanged(false);
        settle();
        assertThat(importance()).isEqualTo(RunningAppProcessInfo.IMPORTANCE_TOP_SLEEPING);
        mService.onWakefulnessChanged(true);
        goHome();
        assertThat(importance()).isEqualTo(RunningAppProcessInfo.IMPORTANCE_BACKGROUND);
        IBinder service = startPlayer();
        assertThat(importance()).isEqualTo(RunningAppProcessInfo.IMPORTANCE_SERVICE);
        mService.setServiceForeground(service, 1, new Notification(), true);
        assertThat(importance()).isEqualTo(RunningAppProcessInfo.IMPORTANCE_FOREGROUND_SERVICE);
        assertThat(dump("processes", "app")).contains("cur=2", "(fg-service)");
    }

    @Test
    void aForegroundServicesNotificationEndsWithTheService() {
        IBinder service = startPlayer();
        mService.setServiceForeground(service, 1, new Notification(), true);
        mService.setServiceForeground(service, 2, new Notification(), true);
        mService.setServiceForeground(service, 0, null, false);
        assertThat(mService.getServices(9))
                .singleElement()
                .matches(each -> each.started && !each.foreground);
        mService.stopService(intentFor(mPlayer));
        assertThat(mCalls)
                .filteredOn(call -> call.startsWith("notification"))
                .containsExactly(
                        "notification 1 shown",
                        "notification 1 gone",
                        "notification 2 shown",
                        "notification 2 gone");
    }

    @Test
    void anAppIsToldOnceThatItsUiIsHidden() throws RemoteException {
        open(mActivity);
        assertThat(
                        mService.setProcessMemoryTrimLevel(
                                "app", ComponentCallbacks2.TRIM_MEMORY_BACKGROUND))
                .isFalse();
        verify(app("app").thread, never()).scheduleTrimMemory(anyInt());
        goHome();
        dump("processes");
        verify(app("app").thread, times(1))
                .scheduleTrimMemory(ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN);
        assertThat(
                        mService.setProcessMemoryTrimLevel(
                                "app", ComponentCallbacks2.TRIM_MEMORY_COMPLETE))
                .isTrue();
        assertThat(
                        mService.setProcessMemoryTrimLevel(
                                "app", ComponentCallbacks2.TRIM_MEMORY_MODERATE))
                .isFalse();
        assertThatThrownBy(() -> mService.setProcessMemoryTrimLevel("none", 5))
                .hasMessage("Unknown process: none");
    }

    @Test
    void removingATaskTellsTheServicesAndThenKillsTheProcess() throws RemoteException {
        open(mActivity);
        IBinder service = startPlayer();
        FakeApp first = app("app");
        int task = top().task.taskId;
        assertThatThrownBy(() -> runAs(OTHER_UID, 1, () -> mService.removeTask(task)))
                .isInstanceOf(SecurityException.class);
        assertThat(mService.removeTask(task)).isTrue();
        settle();
        verify(first.thread).scheduleTaskRemoved(eq(service), any());
        assertThat(mKilled).as("onTaskRemoved is still running").isEmpty();
        mService.serviceDoneExecuting(service, 0, 0);
        settle();
        assertThat(log()).containsPattern("Killing .*app.*: remove task");
    }

    @Test
    void aServiceMayAskToEndWithItsTask() {
        mPlayer.flags = ServiceInfo.FLAG_STOP_WITH_TASK;
        open(mActivity);
        startPlayer();
        mService.removeTask(top().task.taskId);
        assertThat(mCalls).contains("S.destroy");
    }

    @Test
    void anAppSeesItsOwnTasksAndHomesAndCanBringThemForward() {
        open(mActivity);
        open(mPackages.activity(mPackages.other, "Other"));
        List<ActivityManager.RecentTaskInfo> seen =
                app("app").call(() -> mService.getRecentTasks(9));
        assertThat(seen)
                .extracting(task -> task.topActivity.getClassName())
                .containsExactly("A", "Home");
        app("app").run(() -> mService.moveTaskToFront(seen.get(0).id));
        settle();
        assertThat(tasks()).isEqualTo("A / Other");
    }

    @Test
    void ofSeveralActivitiesOnlyTheLastIsLaunched() {
        mService.startActivities(
                List.of(intentFor(mActivity), intentFor(mPackages.activity(mPackages.app, "B"))),
                null);
        settle();
        assertThat(tasks()).isEqualTo("B A");
        assertThat(mCalls).contains("B.launch").doesNotContain("A.launch");
    }

    @Test
    void theActivityInFrontIsRecreatedAtOnceAndOneBehindWhenItComesBack() throws RemoteException {
        open(mActivity);
        IBinder token = top().token;
        turn(Configuration.ORIENTATION_LANDSCAPE);
        verify(app("app").thread)
                .scheduleRelaunchActivity(
                        token, List.of(), List.of(), ActivityInfo.CONFIG_ORIENTATION);
        verify(app("home").thread).scheduleConfigurationChanged(mService.getConfiguration());
        verify(app("home").thread, never()).scheduleRelaunchActivity(any(), any(), any(), anyInt());
        goHome();
        verify(app("home").thread)
                .scheduleRelaunchActivity(eq(top().token), any(), any(), anyInt());
    }

    @Test
    void anActivityThatDealsWithTheChangeIsOnlyTold() throws RemoteException {
        mActivity.configChanges = ActivityInfo.CONFIG_ORIENTATION;
        open(mActivity);
        turn(Configuration.ORIENTATION_LANDSCAPE);
        verify(app("app").thread).scheduleActivityConfigurationChanged(top().token);
        verify(app("app").thread, never()).scheduleRelaunchActivity(any(), any(), any(), anyInt());
    }

    @Test
    void aColdStartHasAStartingWindowAndIsFullyDrawnOnce() {
        open(mActivity);
        verify(mWindows).setAppStartingWindow(top().token, "app", "A");
        advance(1234);
        mService.reportActivityFullyDrawn(top().token);
        mService.reportActivityFullyDrawn(top().token);
        assertThat(log()).containsOnlyOnce("Fully drawn app/A: +1s234ms");
    }

    @Test
    void aTestNeedsItsTargetsSignerAndItsCrashIsReported() throws RemoteException {
        InstrumentationInfo test = new InstrumentationInfo();
        test.packageName = "other";
        test.name = "Runner";
        test.targetPackage = "app";
        when(mPackages.service.queryInstrumentation()).thenReturn(List.of(test));
        when(mPackages.service.checkSignatures("app", "other"))
                .thenReturn(PackageManager.SIGNATURE_NO_MATCH, PackageManager.SIGNATURE_MATCH);
        ComponentName name = new ComponentName("other", "Runner");
        IInstrumentationWatcher watcher = mock(IInstrumentationWatcher.class);
        assertThat(mService.startInstrumentation(new ComponentName("other", "None"), null, watcher))
                .isFalse();
        assertThatThrownBy(() -> mService.startInstrumentation(name, null, watcher))
                .hasMessageContaining("does not have a signature matching the target app");

        assertThat(mService.startInstrumentation(name, null, watcher)).isTrue();
        settle();
        assertThat(dump("processes", "app")).contains("(instrumentation)");
        app("app").crash();
        ArgumentCaptor<Bundle> results = ArgumentCaptor.captor();
        verify(watcher)
                .instrumentationFinished(eq(name), eq(Activity.RESULT_CANCELED), results.capture());
        assertThat(results.getValue().getString("longMsg"))
                .isEqualTo("java.lang.IllegalStateException: oops");
    }

    private void turn(int orientation) {
        Configuration config = new Configuration();
        config.orientation = orientation;
        mService.updateConfiguration(config);
    }

    private void goHome() {
        mService.goHome();
        settle();
    }

    private IBinder startPlayer() {
        mService.startService(intentFor(mPlayer));
        settle();
        return mService.mServices.all().get(0);
    }

    private int importance() {
        return app("app").call(mService::getRunningAppProcesses).get(0).importance;
    }
}
