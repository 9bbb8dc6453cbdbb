package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.Device.Result;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Each way in which a device ends leaves no process, and a device that boots again. */
@Tag("long")
class ShutdownTest {
    @TempDir Path temp;

    @BothModes
    @Timeout(300) // Four boots, which with exec on a busy host can outlast the usual limit.
    void stopCtrlCAndKillEachLeaveNothingBehind() throws Exception {
        try (Device device = new Device(temp, Mode.USUAL)) {
            device.boot();
            assertThat(device.hostProcesses()).hasSize(12);
            assertThat(device.run("stop")).isEqualTo(new Result(0, ""));
            assertThat(device.hostProcesses()).isEmpty();

            Process boot = bootToShell(device);
            new ProcessBuilder("sh", "-c", "kill -INT " + boot.pid()).start().waitFor();
            assertThat(boot.waitFor()).isEqualTo(130);
            assertThat(device.hostProcesses()).isEmpty();

            device.boot();
            ProcessHandle.of(device.ps().get("/init").pid()).orElseThrow().destroyForcibly();
            awaitNoProcess(device);

            Result once = Device.finish(device.startBoot("--once"));
            assertThat(once.status()).as(once.output()).isZero();
            assertThat(once.output())
                    .containsSubsequence(
                            " /init\n",
                            "   zygote\n",
                            "     system_server\n",
                            "     com.android.launcher\n");
            assertThat(device.hostProcesses()).isEmpty();
        }
    }

    @Test
    void theBootsShellRunsCommandsUntilExitOrItsOwnDeath() throws Exception {
        try (Device device = new Device(temp, Mode.FORK)) {
            Process boot = bootToShell(device);
            boot.outputWriter().append("getprop ro.build.version.release\nexit\n").flush();
            Device.awaitLine(boot, "^6.0.1$");
            assertThat(boot.waitFor()).isZero();
            assertThat(device.hostProcesses()).isEmpty();

            bootToShell(device).destroyForcibly();
            awaitNoProcess(device);
        }
    }

    @Test
    void twoDevicesRunSideBySideButOneNeverTwice() throws IOException {
        try (Device one = new Device(temp, Mode.USUAL).boot("--prop", "debug.name=one");
                Device two = new Device(temp, Mode.USUAL).boot("--prop", "debug.name=two")) {
            Result again = one.run("boot", "--once");
            assertThat(again.status()).isEqualTo(1);
            assertThat(again.output()).contains("is already running");
            assertThat(one.shell("getprop debug.name")).isEqualTo("one\n");

            one.run("stop");
            assertThat(one.run("shell", "ps").output()).contains("is not running");
            assertThat(two.shell("getprop debug.name; dumpsys activity"))
                    .startsWith("two\n")
                    .contains("state=RESUMED");
        }
    }

    private static Process bootToShell(Device device) throws IOException {
        Process boot = device.startBoot();
        Device.awaitLine(boot, "This is the device's shell");
        return boot;
    }

    /** They are no children of this process, so the kernel has no event for their end. */
    private static void awaitNoProcess(Device device) {
        long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        while (!device.hostProcesses().isEmpty() && System.nanoTime() < deadline) Power.pause();
        assertThat(device.hostProcesses()).isEmpty();
    }
}
