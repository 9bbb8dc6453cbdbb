package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;

/** What the user sees besides the apps, on one device that each test leaves at Home. */
class ScreenTest {
    private static final String APP = "test.plain";

    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.installProbe(APP);
        sDevice.boot();
        assertThat(sDevice.shell("getprop init.svc.bootanim")).isEqualTo("stopped\n");
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    @Test
    void theAnimationRunsWhileThereIsNoSystemServerAndHasEndedBeforeTheBootDoes()
            throws IOException {
        sDevice.shell("logcat -c -b all; stop");
        sDevice.await("dumpsys SurfaceFlinger frame", "Android");
        sDevice.await("dumpsys SurfaceFlinger frame", "anDroid");
        assertThat(sDevice.ps().get("/system/bin/bootanimation").user()).isEqualTo("graphics");
        assertThat(sDevice.shell("getprop service.bootanim.exit; start")).isEqualTo("0\n");

        sDevice.awaitLog("Starting phase 1000");

        assertThat(sDevice.shell("getprop init.svc.bootanim; getprop service.bootanim.exit"))
                .isEqualTo("stopped\n1\n");
        assertThat(sDevice.shell("logcat -d"))
                .containsSubsequence(
                        "Displayed com.android.launcher", "Boot is finished", "phase 1000");
        sDevice.await("dumpsys SurfaceFlinger", "count = 0");
    }

    @Test
    void aSurfaceFlingerThatIsRestartedAfterTheBootStartsNoAnimation() throws IOException {
        String home = sDevice.shell("pidof com.android.launcher");

        sDevice.shell("kill -9 $(pidof surfaceflinger)");

        sDevice.await("dumpsys SurfaceFlinger", "frames=0 bootFinished=true");
        assertThat(sDevice.shell("getprop init.svc.bootanim; pidof com.android.launcher"))
                .isEqualTo("stopped\n" + home);
    }

    @Test
    void anAppCannotDrawOverTheScreen() throws IOException {
        assertThat(sDevice.call(APP, "postFrame"))
                .endsWith("requires android.permission.ACCESS_SURFACE_FLINGER");
    }
}
