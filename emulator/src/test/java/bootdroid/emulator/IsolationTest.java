package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.probe.Preloaded;
import bootdroid.os.ProcessStat;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.io.TempDir;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Under {@code --isolate}, it is the kernel that knows Android's uids, and that refuses. */
class IsolationTest {
    @BothModes
    void theKernelKeepsAppsApart(@TempDir Path temp) throws IOException {
        try (Device device = new Device(temp, Device.Mode.USUAL)) {
            requireNamespaces();
            device.pack("/system/framework/extra.jar", null, Preloaded.class);
            device.edit("/init.environ.rc", "/asm.jar", "/asm.jar:/system/framework/extra.jar");
            device.edit(
                    "/system/etc/preloaded-classes",
                    "android.app.Activity\n",
                    Preloaded.class.getName() + "\n");
            device.installProbe("test.app");
            device.installProbe("test.other");
            device.boot("--isolate");

            assertThat(device.ps().get("/init").pid()).isEqualTo(1);
            assertThat(device.call("test.other", "save")).isEqualTo("note");
            assertThat(device.call("test.app", "readOthersData")).contains("AccessDeniedException");
            assertThat(device.call("test.app", "connectToZygote")).contains("Permission denied");
            assertThat(device.call("test.app", "killSystemServer"))
                    .contains("Operation not permitted");
            assertThat(device.shell("ls -l /dev/socket/zygote"))
                    .matches("srw-rw---- root +system .*\n");
            if (Device.Mode.USUAL == Device.Mode.FORK) {
                assertThat(device.call("test.app", "preloadedAs")).isEqualTo("9999");
            }

            long base = Long.parseLong(status(device, "/init", "Uid").get(0));
            assertThat(base).isGreaterThan(65535);
            assertThat(status(device, "system_server", "Uid"))
                    .containsOnly(Long.toString(base + 1000));
            assertThat(status(device, "system_server", "Groups")).hasSize(18);
            assertThat(status(device, "system_server", "CapEff")).containsOnly("0000001007813c20");
            assertThat(status(device, "test.app", "CapEff")).containsOnly("0000000000000000");

            // After a power cut the files still have Android's owners. The next boot takes them
            // back.
            DeviceDirectory.select(device.root).findInit().orElseThrow().destroyForcibly();
            while (!device.hostProcesses().isEmpty()) Power.pause();
            assertThat(device.boot().call("test.other", "load")).startsWith("mine");
            assertThat(Files.getOwner(device.file("/data/data/test.other/files/note")))
                    .isEqualTo(Files.getOwner(temp));
        }
    }

    private static void requireNamespaces() throws IOException {
        try {
            new Namespaces();
        } catch (IOException e) {
            Tools.missing(e.getMessage());
        }
        if (new ProcessBuilder("unshare", "--user", "--pid", "--fork", "true")
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            Tools.missing("this host refuses user namespaces");
        }
    }

    /**
     * From the host's /proc. Capabilities belong to threads, so this asks one that Java code has
     * started.
     */
    private static List<String> status(Device device, String name, String field)
            throws IOException {
        ProcessHandle init = DeviceDirectory.select(device.root).findInit().orElseThrow();
        ProcessHandle process =
                Stream.concat(Stream.of(init), init.descendants())
                        .filter(each -> ProcessStat.of((int) each.pid()).name().equals(name))
                        .findFirst()
                        .orElseThrow();
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        for (File thread : new File("/proc/" + process.pid() + "/task").listFiles()) {
            if (Files.readString(thread.toPath().resolve("comm")).equals("Binder_1\n")) {
                status = Files.readString(thread.toPath().resolve("status"));
            }
        }
        return List.of(
                status.replaceFirst("(?s).*\n" + field + ":\\s+([^\n]*).*", "$1").split("\\s+"));
    }
}
