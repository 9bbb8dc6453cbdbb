package com.android.server.audio;

import static android.bluetooth.BluetoothProfile.A2DP;
import static android.bluetooth.BluetoothProfile.STATE_CONNECTED;
import static android.bluetooth.BluetoothProfile.STATE_DISCONNECTED;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import android.bluetooth.BluetoothDevice;
import android.media.AudioManager;
import android.media.IAudioPolicyService;
import android.media.IAudioService;
import android.os.ServiceManager;

import com.android.server.MortalBinder;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** system_server remembers the volumes and the devices, and mediaserver applies them. */
class AudioServiceTest {
    private static final BluetoothDevice SPEAKER = new BluetoothDevice("00:11:22:AA:BB:CC");

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private IAudioService mAudio;

    @BeforeEach
    void start() {
        new AudioService(mSystem.context).onStart();
        mAudio = mSystem.service("audio", IAudioService.class);
    }

    @Test
    void aVolumeStaysWithinItsStreamsRange() {
        mAudio.setStreamVolume(AudioManager.STREAM_MUSIC, 99);
        mAudio.setStreamVolume(AudioManager.STREAM_RING, -1);

        assertThat(mAudio.getStreamVolume(AudioManager.STREAM_MUSIC)).isEqualTo(15);
        assertThat(mAudio.getStreamVolume(AudioManager.STREAM_RING)).isZero();
        assertThatThrownBy(() -> mAudio.getStreamVolume(6)).hasMessage("Bad stream type 6");
    }

    @Test
    void eachMediaserverIsToldTheVolumesHoweverLateItStarts() throws Exception {
        IAudioPolicyService first = mock(IAudioPolicyService.class);
        MortalBinder firstObject = publish(first);
        mSystem.awaitLog("Media server started");
        mAudio.setStreamVolume(AudioManager.STREAM_MUSIC, 3);
        verify(first).setStreamVolumeIndex(AudioManager.STREAM_MUSIC, 3, 15);

        IAudioPolicyService second = mock(IAudioPolicyService.class);
        publish(second);
        firstObject.die();
        mSystem.awaitLog("Media server started");

        verify(second).setStreamVolumeIndex(AudioManager.STREAM_MUSIC, 3, 15);
    }

    @Test
    void eachMediaserverIsToldTheDevices() throws Exception {
        mAudio.setWiredDeviceConnectionState(AudioManager.DEVICE_OUT_WIRED_HEADSET, 1, "", "h2w");

        IAudioPolicyService policy = mock(IAudioPolicyService.class);
        publish(policy);
        mSystem.awaitLog("Media server started");

        verify(policy).setDeviceConnectionState(AudioManager.DEVICE_OUT_WIRED_HEADSET, 1);
        verify(policy).setDeviceConnectionState(AudioManager.DEVICE_OUT_BLUETOOTH_A2DP, 0);
    }

    @Test
    void onlyTheLastDeviceToGoMakesTheSoundNoisy() {
        mAudio.setBluetoothA2dpDeviceConnectionState(SPEAKER, STATE_CONNECTED, A2DP);
        for (int state : new int[] {1, 1, 0}) {
            mAudio.setWiredDeviceConnectionState(
                    AudioManager.DEVICE_OUT_WIRED_HEADSET, state, "", "");
        }
        assertThat(mSystem.context.actionsSent()).containsExactly("HEADSET_PLUG", "HEADSET_PLUG");

        mAudio.setBluetoothA2dpDeviceConnectionState(SPEAKER, STATE_DISCONNECTED, A2DP);
        assertThat(mSystem.context.actionsSent()).containsExactly("AUDIO_BECOMING_NOISY");
    }

    @Test
    void onlyTheSystemConnectsADeviceAndOnlyOneThatExists() {
        mSystem.assertNeeds(
                "MODIFY_AUDIO_ROUTING",
                () -> mAudio.setBluetoothA2dpDeviceConnectionState(SPEAKER, STATE_CONNECTED, A2DP));
        assertThatThrownBy(() -> mAudio.setWiredDeviceConnectionState(2, 1, "", ""))
                .hasMessage("Bad wired device 2");
        assertThatThrownBy(() -> mAudio.setBluetoothA2dpDeviceConnectionState(SPEAKER, 2, 1))
                .hasMessage("invalid profile 1");
    }

    private static MortalBinder publish(IAudioPolicyService policy) {
        MortalBinder object = new MortalBinder();
        object.attachInterface(policy, IAudioPolicyService.class.getName());
        ServiceManager.addService(IAudioPolicyService.NAME, object);
        return object;
    }
}
