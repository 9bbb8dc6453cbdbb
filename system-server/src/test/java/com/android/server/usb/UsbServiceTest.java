package com.android.server.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.hardware.usb.IUsbManager;
import android.hardware.usb.UsbManager;
import android.os.Bundle;
import android.os.SystemProperties;

import com.android.server.FgThread;
import com.android.server.SystemContext;
import com.android.server.SystemProcess;
import com.android.server.SystemService;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;

/** The test plays the part of usb.rc, where it writes the driver's functions. */
class UsbServiceTest {
    private static final String DRIVER = "/sys/class/android_usb/android0/";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private SystemService mLifecycle;
    private UsbManager mUsb;

    @BeforeEach
    void start() {
        mLifecycle = mSystem.start(UsbService.Lifecycle.class);
        mUsb = new UsbManager(mSystem.context, mSystem.service("usb", IUsbManager.class));
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', mtp",
        "'', 5555, 'mtp,adb'",
        "'ptp,adb', '', ptp",
        "adb, '', none",
        "adb, 5555, adb",
        "toaster, '', mtp"
    })
    void theBootSetsTheDefaultFunctionAndAdbOnlyIfItHasAPort(
            String saved, String port, String config) {
        mSystem.setProperty("persist.sys.usb.config", saved);
        mSystem.setProperty("service.adb.tcp.port", port);

        phase(SystemService.PHASE_ACTIVITY_MANAGER_READY);

        assertThat(SystemProperties.get("sys.usb.config")).isEqualTo(config);
    }

    @Test
    void aRestartOfTheRuntimeLeavesTheFunctionAlone() {
        mSystem.setProperty("sys.usb.config", "rndis");

        phase(SystemService.PHASE_ACTIVITY_MANAGER_READY);

        assertThat(mUsb.isFunctionEnabled("rndis")).isTrue();
        assertThat(mUsb.isFunctionEnabled("mtp")).isFalse();
    }

    @Test
    void theCableAndTheFunctionsAreBroadcast() throws Exception {
        phase(SystemService.PHASE_BOOT_COMPLETED);
        assertThat(nextState()).containsExactly("none");

        mSystem.write(DRIVER + "state", "CONNECTED");
        assertThat(nextState()).containsExactly("connected", "none");
        mSystem.write(DRIVER + "functions", "mtp,adb");
        assertThat(nextState()).containsExactly("adb", "connected", "mtp");
        mSystem.write(DRIVER + "state", "loose");
        mSystem.awaitLog("holds 'loose', not DISCONNECTED, CONNECTED or CONFIGURED");
        mSystem.write(DRIVER + "state", "CONFIGURED");
        assertThat(nextState()).containsExactly("adb", "configured", "connected", "mtp");
        assertThat(mSystem.dumpsys("usb")).contains("state: CONFIGURED", "list: mtp,adb");
    }

    @Test
    void aChosenFunctionLastsUntilTheCableIsPulled() throws Exception {
        mSystem.write(DRIVER + "state", "CONFIGURED");
        phase(SystemService.PHASE_BOOT_COMPLETED);

        mUsb.setCurrentFunction("ptp");
        assertThat(mSystem.nextPropertySet()).isEqualTo("sys.usb.config=ptp");
        mSystem.write(DRIVER + "state", "DISCONNECTED");
        assertThat(mSystem.nextPropertySet()).isEqualTo("sys.usb.config=mtp");
    }

    @Test
    void aFunctionNeedsThePermissionAndCannotBeAdb() {
        mSystem.assertNeeds("MANAGE_USB", () -> mUsb.setCurrentFunction("ptp"));
        mSystem.assertNeeds("MANAGE_USB", () -> mUsb.isFunctionEnabled("ptp"));
        assertThatThrownBy(() -> mUsb.setCurrentFunction("adb"))
                .hasMessageStartingWith("the USB function 'adb' is not one of [none,");
    }

    private void phase(int phase) {
        mLifecycle.onBootPhase(phase);
        SystemProcess.drain(FgThread.getHandler());
    }

    /** The names of the extras that are true. */
    private List<String> nextState() throws InterruptedException {
        SystemContext.Broadcast sent = mSystem.context.nextBroadcast();
        assertThat(sent.sticky()).isTrue();
        assertThat(sent.intent().getAction()).isEqualTo(UsbManager.ACTION_USB_STATE);
        Bundle extras = sent.intent().getExtras();
        return extras.keySet().stream().filter(extras::getBoolean).sorted().toList();
    }
}
