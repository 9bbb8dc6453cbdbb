package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.probe.Accessories;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The player, the headset's jack, USB and Bluetooth, as apps and init see them. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AudioAndCablesTest {
    private static final String APP = "test.trusted";
    private static final String PLAIN = "test.plain";
    private static final String JACK = "/sys/class/switch/h2w/state";
    private static final String CABLE = "/sys/class/android_usb/android0/state";
    private static final String MANIFEST =
            """
            <manifest xmlns:a="http://schemas.android.com/apk/res/android" package="%s">
              %s
              <application><receiver a:name="@Accessories" a:exported="true" /></application>
            </manifest>
            """;

    @AutoClose private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        String asks =
                "BLUETOOTH BLUETOOTH_ADMIN MANAGE_USB"
                        .replaceAll("\\w+", "<uses-permission a:name='android.permission.$0'/>");
        sDevice.packApp("/system/app/trusted.apk", MANIFEST.formatted(APP, asks));
        sDevice.packApp("/data/app/plain.apk", MANIFEST.formatted(PLAIN, ""));
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(new byte[800]),
                        new AudioFormat(8000, 16, 1, true, false),
                        400),
                AudioFileFormat.Type.WAVE,
                sDevice.file("/system/beep.wav").toFile());
        sDevice.boot();
        call(APP, "listen");
    }

    @BeforeEach
    void forgetTheLog() throws IOException {
        sDevice.shell("logcat -c");
    }

    @ParameterizedTest
    @CsvSource({
        "plug, MODIFY_AUDIO_ROUTING",
        "ptp, MANAGE_USB",
        "enable, BLUETOOTH_ADMIN",
        "state, BLUETOOTH"
    })
    void aCallNeedsItsPermission(String action, String permission) throws IOException {
        assertThat(call(PLAIN, action)).endsWith("requires android.permission." + permission);
    }

    @ParameterizedTest
    @CsvSource({
        "android.intent.action.HEADSET_PLUG",
        "android.hardware.usb.action.USB_STATE",
        "android.bluetooth.adapter.action.STATE_CHANGED",
        "android.bluetooth.a2dp.profile.action.CONNECTION_STATE_CHANGED"
    })
    void anAppCannotSendTheSystemsNews(String action) throws IOException {
        assertThat(call(PLAIN, "forge --es action " + action)).contains("not allowed to send");
    }

    @Test
    void anAppPlaysItsOwnFileAndItsPlayersEndWithIt() throws IOException {
        assertThat(call(PLAIN, "play")).isEqualTo("done");
        sDevice.awaitLog("Player.*completed at 50 on main");

        call(PLAIN, "loop");
        sDevice.await("dumpsys media.player", "looping\\(true\\), playing");
        sDevice.shell("am force-stop " + PLAIN);
        sDevice.await("dumpsys media.player", "Clients: 0");
    }

    @Test
    void aHeadsetsRouteOutlivesMediaserverAndAPlayerDoesNot() throws IOException {
        Files.writeString(sDevice.file(JACK), "1\n");
        awaitBroadcast("HEADSET_PLUG {address=, microphone=1, portName=h2w, state=1}");
        assertThat(call(PLAIN, "route")).isEqualTo("wired=true a2dp=false music=4");
        call(PLAIN, "loop");

        sDevice.shell("kill -9 " + sDevice.ps().get("/system/bin/mediaserver").pid());
        sDevice.awaitLog("Player.*error 100");
        sDevice.awaitLog("media.audio_policy.*Media server started");
        assertThat(call(PLAIN, "route")).isEqualTo("wired=true a2dp=false music=4");
        assertThat(sDevice.shell("dumpsys media.audio_policy"))
                .contains("Devices: speaker, headset");

        Files.writeString(sDevice.file(JACK), "0\n");
        awaitBroadcast("AUDIO_BECOMING_NOISY {}");
        assertThat(call(PLAIN, "route")).isEqualTo("wired=false a2dp=false music=2");
    }

    @Test
    void initCarriesOutAUsbFunctionButStartsNoAdbdWithoutAPort() throws IOException {
        Files.writeString(sDevice.file(CABLE), "CONFIGURED\n");
        awaitBroadcast("USB_STATE {configured=true, connected=true, mtp=true}");

        call(APP, "ptp");
        awaitBroadcast("USB_STATE {configured=true, connected=true, ptp=true}");

        sDevice.shell("setprop sys.usb.config mtp,adb");
        sDevice.await("getprop sys.usb.state", "mtp,adb");
        assertThat(sDevice.shell("getprop init.svc.adbd")).isBlank();

        Files.writeString(sDevice.file(CABLE), "DISCONNECTED\n");
        awaitBroadcast("USB_STATE {configured=false, connected=false, mtp=true}");
    }

    @Test
    void bluetoothTakesTheMusicToALoudspeakerAndBack() throws IOException {
        call(PLAIN, "listen");
        call(APP, "enable");
        awaitBroadcast("STATE_CHANGED {PREVIOUS_STATE=11, STATE=12}");

        Files.writeString(sDevice.file("/sys/class/bluetooth/hci0/a2dp"), "00:11:22:AA:BB:CC\n");
        awaitBroadcast(
                "CONNECTION_STATE_CHANGED {DEVICE=00:11:22:AA:BB:CC, PREVIOUS_STATE=0, STATE=2}");
        assertThat(call(PLAIN, "route")).isEqualTo("wired=false a2dp=true music=128");

        call(APP, "disable");
        awaitBroadcast("STATE_CHANGED {PREVIOUS_STATE=13, STATE=10}");
        assertThat(call(PLAIN, "route")).isEqualTo("wired=false a2dp=false music=2");
        sDevice.awaitLog(PLAIN + ".*AUDIO_BECOMING_NOISY");
        assertThat(sDevice.log(PLAIN)).noneMatch(line -> line.contains("STATE_CHANGED"));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theNextBootRemembersBluetoothAndWithAPortUsbControlsAdbd() throws IOException {
        sDevice.shell("service call bluetooth_manager 6");
        sDevice.run("stop");
        sDevice.boot("--adb", Integer.toString(AdbTest.freePort()));

        assertThat(call(APP, "state")).isEqualTo("12");
        sDevice.await("getprop sys.usb.state", "mtp,adb");
        assertThat(sDevice.shell("dmesg")).containsOnlyOnce("Starting service 'adbd'");
        sDevice.shell("setprop sys.usb.config none");
        sDevice.await("getprop init.svc.adbd", "stopped");
        sDevice.shell("setprop sys.usb.config adb");
        sDevice.await("getprop init.svc.adbd", "running");
    }

    private static void awaitBroadcast(String text) throws IOException {
        sDevice.awaitLog(APP + ".*: " + Pattern.quote(text));
    }

    private static String call(String app, String action) throws IOException {
        String receiver = app + "/" + Accessories.class.getName();
        return sDevice.shell("am broadcast --receiver-foreground -n " + receiver + " -a " + action)
                .replaceFirst("(?s).*data=\"(.*)\"\n", "$1");
    }
}
