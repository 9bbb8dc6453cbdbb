package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.IActivityManager;
import android.app.IUiModeManager;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A broadcast between two services: DockObserver sends it, and the UI's mode follows. */
class UiModeManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private IUiModeManager mModes;
    private final IActivityManager mActivityManager = mock(IActivityManager.class);

    @BeforeEach
    void start() {
        Binder activity = new Binder();
        activity.attachInterface(mActivityManager, IActivityManager.descriptor);
        when(mActivityManager.asBinder())
                .thenReturn(mock(IBinder.class)); // Dead, so it is not kept.
        ServiceManager.addService("activity", activity);
        mSystem.start(UiModeManagerService.class);
        mSystem.start(DockObserver.class);
        mModes = mSystem.service("uimode", IUiModeManager.class);
    }

    @Test
    void theModeFollowsTheDock() throws Exception {
        dock("2");
        assertThat(mModes.getCurrentModeType()).isEqualTo(Configuration.UI_MODE_TYPE_CAR);
        assertThat(mSystem.context.actionsSent()).containsExactly("ENTER_CAR_MODE");
        verify(mActivityManager)
                .updateConfiguration(argThat(config -> config.toString().endsWith(" car}")));

        dock("1");
        assertThat(mModes.getCurrentModeType()).isEqualTo(Configuration.UI_MODE_TYPE_DESK);
        assertThat(mSystem.context.actionsSent())
                .containsExactly("EXIT_CAR_MODE", "ENTER_DESK_MODE");
    }

    @Test
    void anyAppMayAskForCarModeAndTheSystemSendsTheBroadcast() {
        mSystem.asApp(() -> mModes.setCarMode(true));
        mSystem.asApp(() -> mModes.setCarMode(false));

        assertThat(mSystem.context.actionsSent())
                .containsExactly("ENTER_CAR_MODE", "EXIT_CAR_MODE");
        assertThat(mModes.getCurrentModeType()).isEqualTo(Configuration.UI_MODE_TYPE_NORMAL);
    }

    private void dock(String state) throws Exception {
        mSystem.write("/sys/class/switch/dock/state", state);
        SystemContext.Broadcast event = mSystem.context.nextBroadcast();
        assertThat(event.sticky()).isTrue();
        mSystem.context.deliver(event.intent());
    }
}
