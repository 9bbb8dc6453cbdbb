package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.Device.Result;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A boot that cannot finish ends at once, with its cause and with no process left. */
@Tag("long")
class FailedBootTest {
    private static final String LAUNCHER = "/system/priv-app/Launcher/Launcher.apk";

    @TempDir Path temp;

    @BothModes
    void noHomeApp() throws IOException {
        Device device = new Device(temp, Mode.USUAL);
        Files.delete(device.file(LAUNCHER));
        assertFails(
                device, "system_server", "No Home app", "You have edited or deleted: " + LAUNCHER);
    }

    @BothModes
    void aServiceThatThrows() throws IOException {
        Device device = new Device(temp, Mode.USUAL);
        device.edit("/sys/class/graphics/fb0/virtual_size", "1080,1920", "wide");
        assertFails(
                device,
                "system_server",
                "crashed",
                "DisplayManagerService in phase 100",
                "holds 'wide', not WIDTH,HEIGHT");
    }

    @Test
    void aHomeThatCrashes() throws IOException {
        Device device = new Device(temp, Mode.FORK);
        device.pack(
                LAUNCHER,
                """
                <manifest package="other.home"><application><activity name="Missing"><intent-filter>
                  <action name="android.intent.action.MAIN"/>
                  <category name="android.intent.category.HOME"/>
                </intent-filter></activity></application></manifest>
                """);
        assertFails(device, "Home (pid", "crashed", "ClassNotFoundException: other.home.Missing");
    }

    @Test
    void aZygoteWhoseVmDoesNotStart() throws IOException {
        Device device = new Device(temp, Mode.FORK);
        device.edit("/system/build.prop", "heapsize=256m", "heapsize=lots");
        assertFails(device, "zygote (pid", "exited with status 1", "Invalid maximum heap size");
    }

    @Test
    void aZygoteWithNoAbiList() throws IOException {
        Device device = new Device(temp, Mode.FORK);
        device.edit("/system/build.prop", "abilist32=jvm", "abilist32=");
        assertFails(device, "zygote (pid", "exited with status 11", "Unable to determine ABI list");
    }

    @Test
    void anInitRcThatCannotBeRead() throws IOException {
        Device device = new Device(temp, Mode.FORK);
        Files.write(device.file("/init.rc"), new byte[] {'#', '\n', 'a', (byte) 0xe9, '\n'});
        assertFails(device, "init ended with status 1", "/init.rc:2: not valid UTF-8");
    }

    private static void assertFails(Device device, String... inOrder) throws IOException {
        Result result = Device.finish(device.startBoot("--detach"));
        try (device) {
            assertThat(result.output())
                    .containsSubsequence(inOrder)
                    .doesNotContain("stands still", "safe mode");
            assertThat(result.status()).isEqualTo(1);
            assertThat(device.hostProcesses()).isEmpty();
        }
    }
}
