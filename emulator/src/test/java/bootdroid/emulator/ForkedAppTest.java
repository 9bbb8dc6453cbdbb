package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.probe.Preloaded;
import bootdroid.emulator.probe.Probe;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What an app inherits from zygote, and what it does not. */
class ForkedAppTest {
    @ParameterizedTest
    @EnumSource
    void appsStartFromZygotesMemoryOnlyWhenForkedAndNeverShareWhatFollows(
            Mode mode, @TempDir Path temp) throws IOException {
        try (Device device = new Device(temp, mode)) {
            device.pack("/system/framework/extra.jar", null, Preloaded.class);
            device.edit("/init.environ.rc", "/asm.jar", "/asm.jar:/system/framework/extra.jar");
            device.edit(
                    "/system/etc/preloaded-classes",
                    "android.app.Activity\n",
                    Preloaded.class.getName() + "\n");
            device.installProbe("test.first");
            device.installProbe("test.second");
            device.boot();

            // The second is forked after the first has written, so it shows zygote's copy too.
            String[] first = report(device, "test.first");
            String[] second = report(device, "test.second");
            Map<String, Device.Row> ps = device.ps();
            int zygote = ps.get("zygote").pid();
            int app = ps.get("test.second").pid();

            assertThat(Integer.parseInt(second[0]))
                    .as("who initialised the class")
                    .isEqualTo(mode == Mode.FORK ? zygote : app);
            assertThat(List.of(first[1], second[1])).containsOnly("untouched");
            assertThat(first[2]).as("Math.random()").isNotEqualTo(second[2]);
            assertThat(first[3]).as("UUID.randomUUID()").isNotEqualTo(second[3]);
            assertThat(sockets(zygote))
                    .isNotEmpty()
                    .doesNotContainAnyElementsOf(sockets(app))
                    .doesNotContainAnyElementsOf(sockets(ps.get("system_server").pid()));
        }
    }

    private static String[] report(Device device, String packageName) throws IOException {
        device.shell("am start -W -n " + packageName + "/" + Probe.class.getName());
        return device.awaitLog("I/" + packageName + ".*: (.*)").group(1).split(" ");
    }

    private static List<String> sockets(int pid) throws IOException {
        List<String> sockets = new ArrayList<>();
        for (File fd : new File("/proc/" + pid + "/fd").listFiles()) {
            try {
                sockets.add(Files.readSymbolicLink(fd.toPath()).toString());
            } catch (java.nio.file.NoSuchFileException closedSince) {
                // Not one that it keeps.
            }
        }
        sockets.removeIf(target -> !target.startsWith("socket:"));
        return sockets;
    }
}
