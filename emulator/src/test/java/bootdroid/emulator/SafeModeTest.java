package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.Device.Result;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The way out of a broken Home, at its hardest: the system's own Home has been disabled too. */
class SafeModeTest {
    private static final String CHOICES = "/data/system/users/0/package-restrictions.xml";
    private static final String LAUNCHER_DISABLED =
            "<package-restrictions><enabled name='com.android.launcher' state='3'/></package-restrictions>";

    @Test
    void theFailureNamesABootInWhichTheUserCanRepairTheDevice(@TempDir Path temp)
            throws IOException {
        try (Device device = new Device(temp, Device.Mode.USUAL)) {
            device.packApp(
                    "/data/app/broken.apk",
                    """
                    <manifest package="broken.home"><application>
                      <activity name="Missing"><intent-filter>
                        <action name="android.intent.action.MAIN"/>
                        <category name="android.intent.category.HOME"/>
                      </intent-filter></activity>
                      <receiver name="@Parts$Late"><intent-filter>
                        <action name="android.intent.action.BATTERY_LOW"/>
                      </intent-filter></receiver>
                    </application></manifest>
                    """);
            device.installProbe("test.probe");
            Files.createDirectories(device.file(CHOICES).getParent());
            Files.writeString(device.file(CHOICES), LAUNCHER_DISABLED);

            Result failed = Device.finish(device.startBoot("--detach"));
            assertThat(failed.status()).isEqualTo(1);
            assertThat(failed.output())
                    .containsSubsequence(
                            "Home (pid",
                            "crashed",
                            "--prop persist.sys.safemode=1",
                            "pm uninstall broken.home");

            // BATTERY_LOW is sent before safe mode is detected. This boot also does without
            // surfaceflinger.
            device.edit("/sys/class/power_supply/battery/capacity", "100", "5");
            device.edit("/system/etc/init/surfaceflinger.rc", "class core", "disabled");
            device.boot("--prop", "persist.sys.safemode=1");
            device.await("dumpsys window screen", "(?s)No Home app can run.*Safe mode");
            assertThat(device.failure("am start -n broken.home/.Missing")).contains("safe mode");
            assertThat(device.call("test.probe", "battery")).isEmpty();
            assertThat(device.shell("logcat -d -b events -s am_proc_start"))
                    .doesNotContain("broken.home", "test.probe");
            assertThat(device.file(CHOICES)).hasContent(LAUNCHER_DISABLED);
            assertThat(device.file("/data/property/persist.sys.safemode")).isEmptyFile();

            device.shell(
                    "pm enable com.android.launcher && pm set-home-activity com.android.launcher/.Launcher");
            device.shell("logcat -c -b all; stop; start");
            device.awaitLog("Starting phase 1000");

            assertThat(device.await("dumpsys window screen", "Battery"))
                    .startsWith("com.android.launcher/")
                    .doesNotContain("Safe mode");
            assertThat(device.call("test.probe", "battery")).isEqualTo("5");
        }
    }
}
