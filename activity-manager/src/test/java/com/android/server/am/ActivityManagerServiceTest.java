package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.IApplicationThread;
import android.content.BroadcastResult;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.content.pm.PackageInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Process;
import android.view.WindowManagerInternal;

import com.android.server.SystemServiceManager;

import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * What happens when apps do not answer, on a clock that the test turns. The apps and the other
 * services are mocks.
 */
class ActivityManagerServiceTest {
    private static final Intent HOME = new Intent().setClassName("home", "Main");

    private final HandlerThread mThread = new HandlerThread("ActivityManager");
    private final IPackageManager mPackages = mock(IPackageManager.class);
    private final Map<Runnable, Long> mPosted = new LinkedHashMap<>();
    private final List<String> mStarted = new CopyOnWriteArrayList<>();
    private final BlockingQueue<String> mKilled = new LinkedBlockingQueue<>();
    private TestDevice mDevice;
    private ActivityManagerService mService;
    private long mNow;

    private final class FakeInjector extends Injector {
        FakeInjector() {
            super(mThread.getLooper());
        }

        @Override
        long uptimeMillis() {
            return mNow;
        }

        @Override
        void postDelayed(Runnable task, long millis) {
            mPosted.put(task, mNow + millis);
        }

        @Override
        void removeCallbacks(Runnable task) {
            mPosted.remove(task);
        }

        @Override
        IPackageManager packageManager() {
            return mPackages;
        }

        /** A process's pid is its place in the list, from 1. */
        @Override
        Process.ProcessStartResult startProcess(ProcessRecord app, int[] gids) {
            mStarted.add(app.processName);
            Process.ProcessStartResult result = new Process.ProcessStartResult();
            result.pid = mStarted.size();
            return result;
        }

        @Override
        boolean isAlive(int pid) {
            return true;
        }

        @Override
        void killProcess(int pid) {
            mKilled.add(mStarted.get(pid - 1));
        }
    }

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mThread.start();
        when(mPackages.getPackageInfo(any())).thenReturn(new PackageInfo());
        when(mPackages.resolveIntent(any(), anyInt())).then(call -> resolve(call.getArgument(0)));
        when(mPackages.resolveService(any())).then(call -> resolve(call.getArgument(0)));
        when(mPackages.queryIntentReceivers(any()))
                .then(call -> List.of(resolve(call.getArgument(0))));
        mService = new ActivityManagerService(new FakeInjector());
        mService.setWindowManager(mock(WindowManagerInternal.class));
    }

    @AfterEach
    void stop() {
        mThread.quit();
        mDevice.close();
    }

    @Test
    void theNextProcessWaitsHalfASecondForAPause() throws Exception {
        IApplicationThread home = bootToHome();
        mService.startActivity(intent("app"), null, -1);
        verify(home).schedulePauseActivity(any(), eq(false));
        advance(499);
        assertThat(mStarted).containsExactly("home");
        advance(1);
        assertThat(mStarted).containsExactly("home", "app");
    }

    @Test
    void aProcessThatNeverAttachesIsKilledAndHomeComesBack() throws Exception {
        IApplicationThread home = bootToHome();
        mService.startActivity(intent("app"), null, -1);
        advance(500 + 9_999);
        assertThat(mKilled).isEmpty();
        advance(1);
        assertThat(mKilled).containsExactly("app");
        verify(home).scheduleResumeActivity(any());
    }

    @Test
    void anActivityThatIsNeverIdleStillLetsTheOneBehindStop() throws Exception {
        IApplicationThread home = bootToHome();
        mService.startActivity(intent("app"), null, -1);
        advance(500);
        attach("app");
        advance(9_999);
        verify(home, never()).scheduleStopActivity(any());
        advance(1);
        verify(home).scheduleStopActivity(any());
    }

    @Test
    void aServiceThatDoesNotAnswerGetsAnAnr() throws Exception {
        bootToHome();
        mService.startService(intent("app"));
        IApplicationThread app = attach("app");
        advance(19_999);
        assertThat(mService.processes.withPid(2).notResponding).isFalse();
        advance(1);
        assertThat(mKilled.take()).isEqualTo("app");
        verify(app).dumpStacks(any());
    }

    @Test
    void aReceiverThatDoesNotAnswerGetsAnAnrAndTheQueueMovesOn() throws Exception {
        bootToHome();
        broadcast("stuck");
        broadcast("next");
        attach("stuck");
        advance(9_999);
        assertThat(mStarted).doesNotContain("next");
        advance(1);
        assertThat(mKilled.take()).isEqualTo("stuck");
        drainHandler();
        assertThat(mStarted).contains("next");
    }

    @Test
    void aStartBeforeTheSystemIsReadyIsPutOnHoldUntilTheBootEnds() throws Exception {
        mService.startService(intent("early"));
        bootToHome();
        assertThat(mStarted).containsExactly("home");
        mService.setSystemServiceManager(mock(SystemServiceManager.class));
        // The next step tells init, and there is none.
        assertThatThrownBy(mService::bootAnimationComplete)
                .hasMessageContaining("sys.boot_completed");
        assertThat(mStarted).containsExactly("home", "early");
    }

    @Test
    void theLeastRecentlyUsedEmptyProcessesAreTrimmed() throws Exception {
        bootToHome();
        for (int i = 0; i < 18; i++) {
            broadcast("app" + i);
            ArgumentCaptor<BroadcastResult> result = ArgumentCaptor.forClass(BroadcastResult.class);
            verify(attach("app" + i)).scheduleReceiver(any(), any(), result.capture());
            mService.finishReceiver(result.getValue());
            advance(0);
        }
        assertThat(mKilled).containsExactly("app0", "app1");
    }

    private IApplicationThread bootToHome() {
        mService.systemReady(() -> {});
        mService.booting = false;
        return attach("home");
    }

    private IApplicationThread attach(String process) {
        IApplicationThread thread = mock(IApplicationThread.class);
        when(thread.asBinder()).thenReturn(new Binder());
        Binder.restoreCallingIdentity(mStarted.lastIndexOf(process) + 1);
        mService.attachApplication(thread);
        Binder.clearCallingIdentity();
        return thread;
    }

    private void broadcast(String packageName) {
        mService.broadcastIntent(
                intent(packageName).addFlags(Intent.FLAG_RECEIVER_FOREGROUND),
                null,
                new BroadcastResult(),
                null,
                false);
        drainHandler();
    }

    private void drainHandler() {
        CompletableFuture.runAsync(() -> {}, new Handler(mThread.getLooper())::post).join();
    }

    private void advance(long millis) {
        synchronized (mService) {
            long end = mNow + millis;
            while (mPosted.values().stream().anyMatch(when -> when <= end)) {
                Runnable next =
                        Collections.min(mPosted.entrySet(), Map.Entry.comparingByValue()).getKey();
                mNow = mPosted.remove(next);
                next.run();
            }
            mNow = end;
        }
    }

    private static Intent intent(String packageName) {
        return new Intent().setClassName(packageName, "Main");
    }

    private static ResolveInfo resolve(Intent intent) {
        ResolveInfo match = new ResolveInfo();
        match.activityInfo = new ActivityInfo();
        match.serviceInfo = new ServiceInfo();
        for (ComponentInfo info : List.of(match.activityInfo, match.serviceInfo)) {
            info.packageName =
                    (intent.getComponent() == null ? HOME : intent).getComponent().getPackageName();
            info.processName = info.packageName;
            info.applicationInfo.packageName = info.packageName;
        }
        return match;
    }
}
