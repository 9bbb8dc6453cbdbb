package com.android.mediaserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.media.AudioManager;

import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Path;

class AudioPolicyServiceTest {
    private final AudioPolicyService mPolicy = new AudioPolicyService(new AudioFlinger());
    private TestDevice mDevice;

    @BeforeEach
    void becomeRoot(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
    }

    @AfterEach
    void stop() {
        mDevice.close();
    }

    /** 1 is the earpiece, 2 the speaker, 4 a headset, 8 headphones and 0x80 an A2DP device. */
    @ParameterizedTest
    @CsvSource({
        "0, 2, 1, 2",
        "4, 4, 4, 6",
        "8, 8, 8, 10",
        "0x80, 0x80, 1, 0x82",
        "0x84, 0x80, 4, 0x82"
    })
    void eachStreamHasItsRoute(int connected, int music, int call, int alarm) {
        for (int device : new int[] {4, 8, 0x80}) {
            mPolicy.setDeviceConnectionState(device, 1);
            if ((connected & device) == 0) mPolicy.setDeviceConnectionState(device, 0);
        }

        assertThat(mPolicy.getDevicesForStream(AudioManager.STREAM_MUSIC)).isEqualTo(music);
        assertThat(mPolicy.getDevicesForStream(AudioManager.STREAM_VOICE_CALL)).isEqualTo(call);
        assertThat(mPolicy.getDevicesForStream(AudioManager.STREAM_ALARM)).isEqualTo(alarm);
    }

    @Test
    void theSpeakerCannotBeRemovedAndAStreamMustExist() {
        assertThatThrownBy(() -> mPolicy.setDeviceConnectionState(2, 0)).hasMessage("Bad device 2");
        assertThatThrownBy(() -> mPolicy.getDevicesForStream(6)).hasMessage("Bad stream type 6");
    }
}
