package com.android.server.statusbar;

import static android.app.StatusBarManager.DISABLE_EXPAND;
import static android.app.StatusBarManager.DISABLE_SYSTEM_INFO;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;

import com.android.internal.statusbar.IStatusBar;
import com.android.server.LocalServices;
import com.android.server.MortalBinder;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.util.ArrayList;
import java.util.List;

/** The status bar's state, which is kept for a SystemUI that may come and go. */
class StatusBarManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final List<IBinder> mWindowTokens = new ArrayList<>();
    private final IStatusBar mBar = mock(IStatusBar.class);
    private StatusBarManagerService mService;

    @BeforeEach
    void start() {
        mService = new StatusBarManagerService(mWindowTokens::add);
        ServiceManager.addService("statusbar", mService);
        when(mBar.asBinder()).thenReturn(new Binder());
    }

    @Test
    void aBarThatRegistersGetsAWindowAndAllThatWasAskedBefore() throws Exception {
        mService.setIcon("alarm", "clock", 7, "Alarm");
        mService.disable(DISABLE_SYSTEM_INFO, new Binder(), "kiosk");
        mService.expandNotificationsPanel();
        LocalServices.getService(StatusBarManagerInternal.class).showToast("Saved");

        mService.registerStatusBar(mBar);

        assertThat(mWindowTokens).containsExactly(mBar.asBinder());
        verify(mBar).setIcon("alarm", "clock", 7, "Alarm");
        verify(mBar).disable(DISABLE_SYSTEM_INFO);
        verify(mBar).animateExpandNotificationsPanel();
        verify(mBar).showToast("Saved");
    }

    @Test
    void whatAProcessHasDisabledComesBackWhenItDies() throws Exception {
        MortalBinder kiosk = new MortalBinder();
        mService.expandNotificationsPanel();
        mService.disable(DISABLE_SYSTEM_INFO, new Binder(), "other");
        mService.disable(DISABLE_EXPAND, kiosk, "kiosk");
        mService.expandNotificationsPanel();
        assertThat(mSystem.dumpsys("statusbar")).contains("expanded=false", "mDisabled=0x110000");

        kiosk.die();
        mService.expandNotificationsPanel();

        assertThat(mSystem.dumpsys("statusbar")).contains("expanded=true", "mDisabled=0x100000");
    }

    @Test
    void thereIsRoomForEightIcons() throws Exception {
        mService.registerStatusBar(mBar);
        for (int i = 0; i < 8; i++) mService.setIcon("slot" + i, "a", 1, null);
        assertThatThrownBy(() -> mService.setIcon("more", "a", 1, null))
                .hasMessageContaining("room for 8");

        mService.removeIcon("slot0");
        mService.setIcon("more", "a", 1, null);

        verify(mBar).removeIcon("slot0");
        verify(mBar).setIcon("more", "a", 1, "");
    }

    @Test
    void eachCallNeedsItsPermission() {
        mSystem.assertNeeds("EXPAND_STATUS_BAR", mService::expandNotificationsPanel);
        mSystem.assertNeeds("EXPAND_STATUS_BAR", mService::collapsePanels);
        mSystem.assertNeeds("STATUS_BAR", () -> mService.disable(0, new Binder(), "a"));
        mSystem.assertNeeds("STATUS_BAR", () -> mService.setIcon("slot", "a", 1, null));
        mSystem.assertNeeds("STATUS_BAR", () -> mService.removeIcon("slot"));
        mSystem.assertNeeds("STATUS_BAR_SERVICE", () -> mService.registerStatusBar(mBar));
        mSystem.assertNeeds("STATUS_BAR_SERVICE", mService::onClearAllNotifications);
    }
}
