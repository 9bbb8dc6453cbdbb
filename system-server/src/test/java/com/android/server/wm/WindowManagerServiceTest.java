package com.android.server.wm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import android.os.Binder;
import android.view.IWindow;
import android.view.WindowManagerInternal;

import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;
import com.android.server.input.InputManagerService;

import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.util.List;

class WindowManagerServiceTest {
    private final ActivityManagerService mActivities = mock(ActivityManagerService.class);
    private final WindowManagerService mWindows =
            WindowManagerService.main(
                    mock(DisplayManagerService.class, RETURNS_MOCKS),
                    mActivities,
                    mock(InputManagerService.class));

    @Test
    void theScreenWaitsForHomesWindow() {
        ArgumentCaptor<WindowManagerInternal> local =
                ArgumentCaptor.forClass(WindowManagerInternal.class);
        verify(mActivities).setWindowManager(local.capture());
        Binder home = new Binder();
        Runnable onDrawn = mock(Runnable.class);
        local.getValue().addAppToken(home, "home", onDrawn);
        local.getValue().setFocusedApp(home);

        mWindows.enableScreenAfterBoot();
        mWindows.performEnableScreen();
        verify(mActivities, never()).bootAnimationComplete();

        mWindows.addWindow(home, mock(IWindow.class), 0);
        mWindows.finishDrawing(home, List.of());
        verify(onDrawn).run();
        verify(mActivities, timeout(60_000)).bootAnimationComplete();
    }

    @Test
    void aWindowNeedsAnActivitysToken() {
        assertThatThrownBy(() -> mWindows.addWindow(new Binder(), mock(IWindow.class), 0))
                .hasMessageContaining("Unable to add window");
    }
}
