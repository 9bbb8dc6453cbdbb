package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;

/** The seed that one boot leaves for the next. */
class EntropyMixerTest {
    private static final String FILE = "/data/system/entropy.dat";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void theSeedIsWrittenOnAndroidIoSoThatTheBootDoesNotWaitForTheDisk() throws Exception {
        CompletableFuture<Void> release = SystemProcess.block(IoThread.getHandler());
        new EntropyMixer(mSystem.context);
        boolean writtenEarly = Files.exists(DevicePaths.resolve(FILE));

        release.complete(null);
        SystemProcess.drain(IoThread.getHandler());

        assertThat(writtenEarly).isFalse();
        assertThat(DevicePaths.resolve(FILE)).hasSize(512);
    }

    @Test
    void theLastBootsSeedIsLoadedAndANewOneIsWrittenAtShutdown() throws Exception {
        mSystem.write(FILE, "x".repeat(512));
        new EntropyMixer(mSystem.context);
        SystemProcess.drain(IoThread.getHandler());
        byte[] afterBoot = Files.readAllBytes(DevicePaths.resolve(FILE));

        mSystem.context.deliver(new Intent(Intent.ACTION_SHUTDOWN));

        assertThat(mSystem.dumpsys("entropy")).contains("loaded=512 bytes writes=2");
        assertThat(Files.readAllBytes(DevicePaths.resolve(FILE))).isNotEqualTo(afterBoot);
    }
}
