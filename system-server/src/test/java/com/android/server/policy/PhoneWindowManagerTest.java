package com.android.server.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import android.media.AudioManager;
import android.media.IAudioService;
import android.view.KeyEvent;

import com.android.server.SystemProcess;
import com.android.server.am.ActivityManagerService;
import com.android.server.audio.AudioService;
import com.android.server.power.PowerManagerService;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The keys that belong to the system, with the real power and audio services behind them. */
class PhoneWindowManagerTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final ActivityManagerService mActivityManager = mock(ActivityManagerService.class);
    private final PhoneWindowManager mPolicy = new PhoneWindowManager();

    @BeforeEach
    void start() {
        mSystem.start(PowerManagerService.class);
        mPolicy.init(mSystem.context, mActivityManager);
    }

    @Test
    void noKeyDoesAnythingBeforeTheSystemIsReady() {
        assertThat(mPolicy.interceptKeyBeforeDispatching(KeyEvent.KEYCODE_HOME)).isTrue();
        assertThat(mPolicy.interceptKeyBeforeDispatching(KeyEvent.KEYCODE_BACK)).isTrue();

        verifyNoInteractions(mActivityManager);
    }

    @Test
    void homeWakesASleepingDeviceAndOtherwiseGoesHome() {
        press(KeyEvent.KEYCODE_SLEEP, KeyEvent.KEYCODE_HOME);
        assertThat(mPolicy.isInteractive()).isTrue();
        verify(mActivityManager, never()).goHome();

        press(KeyEvent.KEYCODE_HOME);
        verify(mActivityManager).goHome();
    }

    @Test
    void thePowerKeyTogglesSleep() {
        press(KeyEvent.KEYCODE_POWER);
        assertThat(mPolicy.isInteractive()).isFalse();

        press(KeyEvent.KEYCODE_POWER);
        assertThat(mPolicy.isInteractive()).isTrue();
    }

    @Test
    void theVolumeKeysSetTheRinger() {
        new AudioService(mSystem.context).onStart();
        IAudioService audio = mSystem.service("audio", IAudioService.class);
        int before = audio.getStreamVolume(AudioManager.STREAM_RING);

        press(
                KeyEvent.KEYCODE_VOLUME_DOWN,
                KeyEvent.KEYCODE_VOLUME_DOWN,
                KeyEvent.KEYCODE_VOLUME_UP);

        assertThat(audio.getStreamVolume(AudioManager.STREAM_RING)).isEqualTo(before - 1);
    }

    @Test
    void backIsTheApps() {
        mPolicy.systemReady();

        assertThat(mPolicy.interceptKeyBeforeDispatching(KeyEvent.KEYCODE_BACK)).isFalse();
    }

    private void press(int... keys) {
        mPolicy.systemReady();
        for (int key : keys) assertThat(mPolicy.interceptKeyBeforeDispatching(key)).isTrue();
    }
}
