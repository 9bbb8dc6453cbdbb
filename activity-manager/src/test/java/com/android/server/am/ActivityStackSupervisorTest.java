package com.android.server.am;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import android.app.IApplicationThread;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.RemoteException;
import android.view.WindowManagerInternal;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.util.concurrent.CompletableFuture;

/** The order of the calls into two apps, which are mocks. */
class ActivityStackSupervisorTest {
    private final ActivityManagerService mService = mock(ActivityManagerService.class);
    private final ProcessRecord mHome = process("home.app");
    private final ProcessRecord mOther = process("other.app");
    private ActivityStackSupervisor mSupervisor;
    private IBinder mHomeToken;

    @BeforeEach
    void startHome() throws RemoteException {
        WindowManagerInternal windows = mock(WindowManagerInternal.class);
        when(mService.windowManager()).thenReturn(windows);
        HandlerThread thread = new HandlerThread("timeouts");
        thread.setDaemon(true);
        thread.start();
        mSupervisor = new ActivityStackSupervisor(mService, thread.getLooper());
        mSupervisor.startHomeActivity(
                new Intent().addCategory(Intent.CATEGORY_HOME), activityOf(mHome));
        mHomeToken = launchedIn(mHome);
    }

    @Test
    void homePausesBeforeTheNextLaunchesAndStopsOnceThatIsIdle() throws RemoteException {
        synchronized (mService) {
            startOther();
            verify(mHome.thread).schedulePauseActivity(mHomeToken);
            verifyNoInteractions(mOther.thread);

            mSupervisor.activityPausedLocked(mHomeToken, false);
            IBinder other = launchedIn(mOther);
            verify(mHome.thread, never()).scheduleStopActivity(any());

            mSupervisor.activityIdleInternalLocked(other, false);
            verify(mHome.thread).scheduleStopActivity(mHomeToken);

            mSupervisor.handleAppDiedLocked(mOther);
            verify(mHome.thread).scheduleResumeActivity(mHomeToken);
        }
    }

    @Test
    void anActivityThatNeverAnswersItsPauseIsPassedOver() throws RemoteException {
        synchronized (mService) {
            startOther();
        }
        verify(mOther.thread, timeout(60_000)).scheduleLaunchActivity(any(), any(), any());
    }

    @Test
    void onlyTheFirstIdleFinishesTheBoot() {
        mService.booting = true;
        mSupervisor.activityIdleInternalLocked(mHomeToken, false);
        mSupervisor.activityIdleInternalLocked(mHomeToken, false);
        verify(mService).postFinishBooting();
    }

    private void startOther() {
        mSupervisor.startActivityLocked(
                new Intent(), activityOf(mOther), 0, new CompletableFuture<>());
    }

    private ProcessRecord process(String packageName) {
        ProcessRecord app = new ProcessRecord(new ApplicationInfo());
        app.info.packageName = packageName;
        app.thread = mock(IApplicationThread.class);
        when(mService.startProcessLocked(eq(app.info), any(), any())).thenReturn(app);
        return app;
    }

    private static ActivityInfo activityOf(ProcessRecord app) {
        ActivityInfo info = new ActivityInfo();
        info.packageName = app.info.packageName;
        info.name = "Main";
        info.applicationInfo = app.info;
        return info;
    }

    private static IBinder launchedIn(ProcessRecord app) throws RemoteException {
        ArgumentCaptor<IBinder> token = ArgumentCaptor.forClass(IBinder.class);
        verify(app.thread).scheduleLaunchActivity(any(), token.capture(), any());
        return token.getValue();
    }
}
