package com.android.server.wm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.content.Context;
import android.content.ContextWrapper;
import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.ui.ISurfaceComposer;
import android.view.IWindow;
import android.view.ViewState;
import android.view.WindowManagerInternal;

import com.android.server.DisplayThread;
import com.android.server.LocalServices;
import com.android.server.MortalBinder;
import com.android.server.SystemProcess;
import com.android.server.UiThread;
import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;
import com.android.server.input.InputManagerService;

import bootdroid.binder.AidlStub;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mockito.InOrder;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** Windows, the focus, and the last step of the boot, which is to turn the screen on. */
class WindowManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final ActivityManagerService mActivityManager = mock(ActivityManagerService.class);
    private final InputManagerService mInput = mock(InputManagerService.class);
    private final Runnable mOnDrawn = mock(Runnable.class);
    private final MortalBinder mProcess = new MortalBinder();
    private final IWindow mWindow = mock(IWindow.class);
    private WindowManagerService mService;
    private WindowManagerInternal mInternal;

    @BeforeEach
    void startWhatItNeeds() {
        mSystem.start(DisplayManagerService.class);
        ServiceManager.addService("activity", mActivityManager);
        when(mWindow.asBinder()).thenReturn(mProcess);
    }

    @Test
    void theServiceIsMadeOnAndroidDisplayAndItsPolicyIsSetUpOnAndroidUi() {
        List<String> messagesOfUi = new CopyOnWriteArrayList<>();
        CompletableFuture<String> maker = new CompletableFuture<>();
        Context context =
                new ContextWrapper(mSystem.context) {
                    @Override
                    public Object getSystemService(String name) {
                        maker.complete(Thread.currentThread().getName());
                        return super.getSystemService(name);
                    }
                };

        UiThread.get().getLooper().setMessageLogging(messagesOfUi::add);
        WindowManagerService.main(context, mInput);
        UiThread.get().getLooper().setMessageLogging(null);

        assertThat(maker).isCompletedWithValue("android.display");
        assertThat(messagesOfUi).isNotEmpty();
    }

    @Test
    void theScreenWaitsForHomesWindowAndIsTurnedOnByAndroidDisplay() {
        start();
        CompletableFuture<String> enabler = new CompletableFuture<>();
        doAnswer(call -> enabler.complete(Thread.currentThread().getName()))
                .when(mActivityManager)
                .bootAnimationComplete();
        Binder home = focusOn("home");

        mInternal.enableScreenAfterBoot();
        mService.performEnableScreen();
        SystemProcess.drain(DisplayThread.getHandler());
        assertThat(enabler).isNotDone();

        draw(home);
        verify(mOnDrawn).run();
        assertThat(enabler.join()).isEqualTo("android.display");
    }

    @Test
    void theBootEndsOnlyWhenTheAnimationHasBeenAskedToEndAndHasEnded() {
        CompletableFuture<Void> asked = new CompletableFuture<>();
        publishSurfaceFlinger(() -> asked.complete(null));
        mSystem.setProperty("init.svc.bootanim", "running");
        start();
        Binder home = focusOn("home");
        mInternal.enableScreenAfterBoot();
        assertThat(asked).as("before Home has drawn").isNotDone();

        draw(home);
        asked.join();
        SystemProcess.drain(DisplayThread.getHandler());
        SystemProcess.drain(DisplayThread.getHandler());
        verify(mActivityManager, never()).bootAnimationComplete();

        mSystem.setProperty("init.svc.bootanim", "stopped");
        verify(mActivityManager, timeout(10_000)).bootAnimationComplete();
    }

    @Test
    void aSurfaceFlingerThatHasDiedDoesNotHoldTheBoot() throws Exception {
        publishSurfaceFlinger(
                () -> {
                    throw new DeadObjectException();
                });
        start();
        draw(focusOn("home"));

        mInternal.enableScreenAfterBoot();

        assertThat(mSystem.nextPropertySet()).isEqualTo("service.bootanim.exit=1");
        verify(mActivityManager, timeout(10_000)).bootAnimationComplete();
    }

    @Test
    void aWindowNeedsAnActivitysToken() {
        start();

        assertThatThrownBy(() -> mService.addWindow(new Binder(), mWindow, 0))
                .hasMessageContaining("Unable to add window");
    }

    @Test
    void anAppHasTheFocusAtOnceAndItsWindowOnceItHasDrawn() {
        start();
        Binder app = focusOn("app");
        draw(app);
        mInternal.removeAppToken(app);

        InOrder order = inOrder(mInput);
        order.verify(mInput).setFocus(app, null);
        order.verify(mInput).setFocus(app, mWindow);
        order.verify(mInput).setFocus(null, null);
    }

    @Test
    void theFocusedAppsWindowComesToTheFront() throws Exception {
        start();
        Binder home = focusOn("home");
        draw(home);
        draw(focusOn("mail"));
        assertThat(mSystem.dumpsys("window"))
                .containsSubsequence("#1", "mail", "#0", "home", "mCurrentFocus", "mail");

        mInternal.setFocusedApp(home);

        assertThat(mSystem.dumpsys("window"))
                .containsSubsequence("#1", "home", "#0", "mail", "mCurrentFocus=null");
    }

    @Test
    void aWindowsViewsAreKnownUntilItsProcessDies() throws Exception {
        start();
        ViewState button = new ViewState();
        button.text = "Send\tnow";
        button.clickable = true;
        Binder app = focusOn("mail");
        draw(app, button, new ViewState());
        assertThat(mInternal.getViews(app)).hasSize(2);
        assertThat(mSystem.dumpsys("window", "screen"))
                .isEqualTo("mail\t1080\n0 0 0 0\ttrue\t\tSend now\n");

        mProcess.die();

        assertThat(mInternal.getViews(app)).isEmpty();
    }

    @Test
    void theStatusBarLiesAboveTheAppsAndTakesNoFocus() throws Exception {
        start();
        draw(focusOn("home"));
        ViewState battery = new ViewState();
        battery.text = "Battery";
        battery.bottom = 72;
        Binder bar = new Binder();

        mService.setStatusBarToken(bar);
        draw(bar, battery);

        verify(mInput).setStatusBar(mWindow, 72);
        assertThat(mSystem.dumpsys("window", "screen"))
                .isEqualTo("home\t1080\n0 -72 0 0\tfalse\t\tBattery\n");
        assertThat(mSystem.dumpsys("window"))
                .containsSubsequence(
                        "StatusBar", "[0,-72][1080,0]", "home", "mCurrentFocus", "home");
    }

    @Test
    void anInputTimeoutGoesToTheActivityManager() {
        start();
        Binder app = focusOn("mail");

        mService.getInputMonitor().notifyANR(app, "slow");

        verify(mActivityManager).inputDispatchingTimedOut(app, "slow");
    }

    private interface Call {
        void run() throws RemoteException;
    }

    private static void publishSurfaceFlinger(Call onBootFinished) {
        class Flinger extends AidlStub implements ISurfaceComposer {
            @Override
            public void bootFinished() throws RemoteException {
                onBootFinished.run();
            }

            @Override
            public void postFrame(IBinder client, String frame) {
                throw new AssertionError("the window manager draws nothing");
            }
        }
        ServiceManager.addService(ISurfaceComposer.NAME, new Flinger());
    }

    private void start() {
        mService = WindowManagerService.main(mSystem.context, mInput);
        mInternal = LocalServices.getService(WindowManagerInternal.class);
        ServiceManager.addService("window", mService);
    }

    /** What the activity manager does when it starts an activity. */
    private Binder focusOn(String title) {
        Binder token = new Binder();
        mInternal.addAppToken(token, title, mOnDrawn);
        mInternal.setFocusedApp(token);
        return token;
    }

    /** What the activity's process then does. */
    private void draw(Binder token, ViewState... views) {
        assertThat(mService.addWindow(token, mWindow, 0)).isEqualTo(1080);
        mService.finishDrawing(token, List.of(views));
    }
}
