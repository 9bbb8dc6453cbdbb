package com.android.server.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.same;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import android.os.Binder;
import android.os.IBinder;
import android.os.SystemClock;
import android.view.IWindow;
import android.view.KeyEvent;

import com.android.server.MortalBinder;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mockito.MockedStatic;
import org.mockito.stubbing.Answer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** An event's way to the focused window, and how an app comes to be "not responding". */
class InputManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final InputManagerService mInput = new InputManagerService();
    private final InputManagerService.WindowManagerCallbacks mWindowManager =
            mock(InputManagerService.WindowManagerCallbacks.class);
    private final Binder mApp = new Binder();
    private final MortalBinder mProcess = new MortalBinder();
    private final IWindow mWindow = mock(IWindow.class);

    @BeforeEach
    void focus() {
        when(mWindowManager.isInteractive()).thenReturn(true);
        when(mWindow.asBinder()).thenReturn(mProcess);
        mInput.setWindowManagerCallbacks(mWindowManager);
        mInput.setFocus(mApp, mWindow);
    }

    @Test
    void anInjectionReturnsWhenTheFocusedWindowHasFinishedTheEvent() throws Exception {
        Answer<Void> finish =
                call -> {
                    IBinder event = call.getArgument(0);
                    CompletableFuture.runAsync(() -> mInput.finishInputEvent(event));
                    return null;
                };
        doAnswer(finish).when(mWindow).dispatchKey(any(), eq(KeyEvent.KEYCODE_BACK));
        doAnswer(finish).when(mWindow).dispatchTap(any(), eq(3), eq(4));

        assertThat(mInput.injectKey(KeyEvent.KEYCODE_BACK)).isTrue();
        assertThat(mInput.injectTap(3, 4)).isTrue();
    }

    @Test
    void theWindowManagerSeesEachKeyFirstAndMayKeepIt() {
        when(mWindowManager.interceptKeyBeforeDispatching(KeyEvent.KEYCODE_HOME)).thenReturn(true);

        assertThat(mInput.injectKey(KeyEvent.KEYCODE_HOME)).isTrue();
        verifyNoInteractions(mWindow);
    }

    @Test
    void nothingReachesAWindowWhileTheScreenIsOffOrBeforeThereIsAWindowManager() {
        when(mWindowManager.isInteractive()).thenReturn(false);

        assertThat(mInput.injectTap(3, 4)).isFalse();
        assertThat(new InputManagerService().injectTap(3, 4)).isFalse();
        verifyNoInteractions(mWindow);
    }

    @Test
    void anAppThatTakesFiveSecondsOverAnEventIsNotResponding() {
        assertThat(tapAndLetFiveSecondsPass()).isFalse();

        verify(mWindowManager).notifyANR(same(mApp), contains("has not finished the event"));
    }

    @Test
    void anAppThatHasTheFocusButShowsNoWindowIsNotResponding() {
        mInput.setFocus(mApp, null);

        assertThat(tapAndLetFiveSecondsPass()).isFalse();
        verify(mWindowManager).notifyANR(same(mApp), contains("no window yet"));
    }

    @Test
    void anAppThatDiesOverAnEventIsNotBlamed() throws Exception {
        doAnswer(call -> CompletableFuture.runAsync(mProcess::die))
                .when(mWindow)
                .dispatchTap(any(), anyInt(), anyInt());

        assertThat(mInput.injectTap(3, 4)).isTrue();
        verify(mWindowManager, never()).notifyANR(any(), any());
    }

    @Test
    void injectionNeedsAPermission() {
        mSystem.assertNeeds("INJECT_EVENTS", () -> mInput.injectKey(KeyEvent.KEYCODE_HOME));
        mSystem.assertNeeds("INJECT_EVENTS", () -> mInput.injectTap(3, 4));
    }

    private boolean tapAndLetFiveSecondsPass() {
        AtomicLong now = new AtomicLong();
        try (MockedStatic<SystemClock> clock = mockStatic(SystemClock.class)) {
            clock.when(SystemClock::uptimeMillis).then(call -> now.getAndAdd(5000));
            return mInput.injectTap(3, 4);
        }
    }
}
