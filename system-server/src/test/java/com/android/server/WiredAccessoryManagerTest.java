package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.media.AudioManager;

import com.android.server.audio.AudioService;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.nio.file.Files;

/** From the jack's file, through the audio service, to the broadcasts. */
class WiredAccessoryManagerTest {
    private static final String JACK = "/sys/class/switch/h2w/state";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private WiredAccessoryManager mManager;

    @BeforeEach
    void start() {
        new AudioService(mSystem.context).onStart();
        mManager = new WiredAccessoryManager(mSystem.context);
    }

    @Test
    void whatIsInTheJackAtTheBootIsToldWhenTheSystemIsReady() throws Exception {
        mSystem.write(JACK, "1");
        assertThat(mSystem.context.actionsSent()).isEmpty();

        mManager.systemReady();

        assertPlug(1, 1);
        SystemProcess.drain(FgThread.getHandler());
        assertThat(mSystem.dumpsys("WiredAccessoryManager")).contains("mHeadsetState=1");
    }

    @Test
    void oneAccessoryGoesBeforeTheNextComes() throws Exception {
        mManager.systemReady();
        mSystem.write(JACK, "2");
        assertPlug(1, 0);

        mSystem.write(JACK, "1");

        assertThat(mSystem.context.nextBroadcast().intent().getAction())
                .isEqualTo(AudioManager.ACTION_AUDIO_BECOMING_NOISY);
        assertPlug(0, 0);
        assertPlug(1, 1);
        assertThat(mSystem.dumpsys("audio")).contains("Connected devices: [headset]");
    }

    @Test
    void aMissingOrBadStateIsLoggedAndTheNextGoodOneCounts() throws Exception {
        Files.delete(DevicePaths.resolve(JACK));
        mManager.systemReady();
        mSystem.awaitLog("cannot read " + JACK);
        mSystem.write(JACK, "3");
        mSystem.awaitLog("holds '3', not 0, 1 or 2");

        mSystem.write(JACK, "1");

        assertPlug(1, 1);
    }

    private void assertPlug(int state, int microphone) throws InterruptedException {
        SystemContext.Broadcast sent = mSystem.context.nextBroadcast();
        assertThat(sent.sticky()).isTrue();
        assertThat(sent.intent().getAction()).isEqualTo(AudioManager.ACTION_HEADSET_PLUG);
        assertThat(sent.intent().getFlags()).isEqualTo(Intent.FLAG_RECEIVER_REGISTERED_ONLY);
        assertThat(sent.intent().getIntExtra("state", -1)).isEqualTo(state);
        assertThat(sent.intent().getIntExtra("microphone", -1)).isEqualTo(microphone);
    }
}
