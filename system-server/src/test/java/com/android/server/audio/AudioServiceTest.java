package com.android.server.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import android.media.AudioManager;
import android.media.IAudioPolicyService;
import android.media.IAudioService;
import android.os.ServiceManager;

import com.android.server.MortalBinder;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** system_server remembers the volumes, and mediaserver applies them. */
class AudioServiceTest {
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

    private static MortalBinder publish(IAudioPolicyService policy) {
        MortalBinder object = new MortalBinder();
        object.attachInterface(policy, IAudioPolicyService.class.getName());
        ServiceManager.addService(IAudioPolicyService.NAME, object);
        return object;
    }
}
