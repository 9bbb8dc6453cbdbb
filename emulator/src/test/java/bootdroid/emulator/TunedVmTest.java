package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.os.Vm;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What makes the VMs quick is in use, and does an app no harm. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TunedVmTest {
    private Device mDevice;

    @BeforeAll
    void boot(@TempDir Path temp) throws IOException {
        mDevice = new Device(temp, Device.Mode.USUAL);
        mDevice.installProbe("test.probe");
        mDevice.boot();
    }

    @AfterAll
    void stop() throws IOException {
        if (mDevice != null) mDevice.close();
    }

    /** A VM passes over an archive that does not fit it, in silence. */
    @Test
    void eachVmMapsTheArchiveOfItsClassPath() throws IOException {
        assertThat(mapsOf("/system/bin/logd")).contains(Vm.PROGRAM_IMAGE);
        assertThat(mapsOf("system_server")).contains(Vm.BOOT_IMAGE);
    }

    @Test
    void anAppCallsTheSystemThroughReadyProxies() throws IOException {
        assertThat(mDevice.call("test.probe", "proxyClass"))
                .isEqualTo("bootdroid.proxies.android.view.IWindowManager");
    }

    @Test
    void aStackThatOverflowsAmidNativeCallsThrowsAndTheAppLivesOn() throws IOException {
        mDevice.call("test.probe", "proxyClass");
        int pid = mDevice.ps().get("test.probe").pid();

        assertThat(mDevice.call("test.probe", "overflow"))
                .isEqualTo("java.lang.StackOverflowError");
        assertThat(mDevice.ps().get("test.probe").pid()).isEqualTo(pid);
    }

    private String mapsOf(String process) throws IOException {
        return Files.readString(Path.of("/proc/" + mDevice.ps().get(process).pid() + "/maps"));
    }
}
