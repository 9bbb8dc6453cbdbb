package com.android.server.display;

import static org.assertj.core.api.Assertions.assertThat;

import android.hardware.display.IDisplayManager;
import android.view.Display;

import com.android.server.DisplayThread;
import com.android.server.SystemProcess;
import com.android.server.SystemService;
import com.android.server.lights.LightsService;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.util.concurrent.CompletableFuture;

/** The screen, which the boot waits for in its first phase. */
class DisplayManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void theScreenIsFoundOnAndroidDisplayAndPhase100WaitsForThat() throws Exception {
        CompletableFuture<Void> release = SystemProcess.block(DisplayThread.getHandler());
        DisplayManagerService service = mSystem.start(DisplayManagerService.class);
        CompletableFuture<Void> phase =
                CompletableFuture.runAsync(
                        () -> service.onBootPhase(SystemService.PHASE_WAIT_FOR_DEFAULT_DISPLAY));
        mSystem.write("/sys/class/graphics/fb0/virtual_size", "480, 800\n");
        boolean passedEarly = phase.isDone();

        release.complete(null);
        phase.join();

        assertThat(passedEarly).isFalse();
        assertThat(service.getDefaultDisplay().getWidth()).isEqualTo(480);
        assertThat(service.getDefaultDisplay().getHeight()).isEqualTo(800);
    }

    @Test
    void theBacklightFollowsTheScreensState() throws Exception {
        mSystem.start(LightsService.class);
        DisplayManagerService service = mSystem.start(DisplayManagerService.class);
        IDisplayManager display = mSystem.service("display", IDisplayManager.class);

        service.setOn(true);
        assertThat(display.getState()).isEqualTo(Display.STATE_ON);
        assertThat(mSystem.read("/sys/class/leds/lcd-backlight/brightness")).isEqualTo("255");

        service.setOn(false);
        assertThat(display.getState()).isEqualTo(Display.STATE_OFF);
        assertThat(mSystem.read("/sys/class/leds/lcd-backlight/brightness")).isEqualTo("0");
    }
}
