package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the user sees besides the apps, on one device that each test leaves at Home. */
class ScreenTest {
    private static final String APP = "test.plain";
    private static final String SCREEN = "dumpsys window screen";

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
        sDevice.await(SCREEN, "Battery");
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

    @Test
    void theStatusBarFollowsTheBatteryAndMovesNoAppsViews() throws IOException {
        assertThat(sDevice.await(SCREEN, "Battery 100%").lines().skip(1).findFirst().orElseThrow())
                .startsWith("0 0 1080 144\t");

        sDevice.shell("dumpsys battery unplug; dumpsys battery set level 5");
        sDevice.await(SCREEN, "(?s)Battery 5%.*battery_low.svg\tBattery is low: 5% left");

        sDevice.shell("dumpsys battery reset");
        awaitNo("Battery is low");
    }

    @Test
    void aNotificationOutlivesItsAppAndCanBeTappedOrCleared() throws IOException {
        assertThat(sDevice.call(APP, "notifyFive")).isEqualTo("5");
        sDevice.shell("kill -9 $(pidof " + APP + ")");
        sDevice.await(SCREEN, "(?s)Mail 5: <b>é</b> \n.*Mail 4.*Mail 3.*\t2 more");

        tap("Mail 5.*");
        sDevice.await(SCREEN, "(?s)^com.android.settings.*Mail 2.*\t1 more");
        sDevice.shell("input keyevent BACK");
        sDevice.await(SCREEN, "^com.android.launcher");

        tap("x"); // Its deleteIntent has the app show a toast.
        sDevice.await(SCREEN, "\tDeleted");
        assertThat(awaitNo("Deleted")).contains("Mail 3", "Mail 1").doesNotContain("Mail 4");

        tap("Battery 100%");
        tap("Clear all");
        awaitNo("Mail");
        sDevice.shell("am force-stop " + APP);
        awaitNo("Deleted");
    }

    @Test
    void systemUiComesBackWithWhatItShowedEvenAfterAForceStop() throws IOException {
        sDevice.call(APP, "notifyFive");
        sDevice.shell("service call statusbar 1");
        String before = sDevice.await(SCREEN, "(?s)Mail 5.*Mail 1.*Clear all");
        String pid = sDevice.shell("pidof com.android.systemui").strip();
        sDevice.shell("am force-stop com.android.systemui");
        sDevice.await("dumpsys activity services", "SystemUIService");

        sDevice.shell("logcat -c -b all; kill -9 " + pid);

        sDevice.awaitLog("registerStatusBar from pid (?!" + pid + "$)");
        sDevice.await(SCREEN, "^" + Pattern.quote(before) + "$");
        sDevice.shell("service call statusbar 2; am force-stop " + APP);
        awaitNo("Mail|No notifications");
    }

    @Test
    void anAppNeedsAPermissionToOpenTheStatusBar() throws IOException {
        assertThat(sDevice.call(APP, "expand"))
                .endsWith("requires android.permission.EXPAND_STATUS_BAR");
    }

    private static String awaitNo(String text) throws IOException {
        return sDevice.await(SCREEN, "(?s)^(?!.*(" + text + ")).*Battery");
    }

    /** Taps the first view with this text, once there is one. */
    private static void tap(String text) throws IOException {
        String line = "(?m)^(\\d+ -\\d+) .*\t" + text + "$";
        Matcher view = Pattern.compile(line).matcher(sDevice.await(SCREEN, line));
        assertThat(view.find()).isTrue();
        sDevice.shell("input tap " + view.group(1));
    }
}
