package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.probe.SettingsUser;
import bootdroid.os.ProcessStat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The settings provider and the profiler, which a setting turns on, from other processes. */
class SettingsTest {
    private static final String MANIFEST =
            """
            <manifest xmlns:a="http://schemas.android.com/apk/res/android" package="%s">
              %s
              <application><receiver a:name="@SettingsUser" a:exported="true" /></application>
            </manifest>
            """;

    @AutoClose private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        String asks = "<uses-permission a:name='android.permission.WRITE_SETTINGS'/>";
        sDevice.packApp(
                "/data/app/asks.apk",
                MANIFEST.formatted("test.asks", asks + asks.replace("WRITE_", "WRITE_SECURE_")));
        sDevice.packApp("/data/app/plain.apk", MANIFEST.formatted("test.plain", ""));
        sDevice.boot("--prop", "ro.init.restart_delay_ms=0");
    }

    @Test
    void anyAppReadsButOnlyOneWithThePermissionWrites() throws IOException {
        assertThat(call("test.plain", "putSystem"))
                .endsWith("requires android.permission.WRITE_SETTINGS");
        assertThat(call("test.asks", "putSystem")).isEqualTo("true");
        for (String action : List.of("putSecure", "putGlobal")) {
            assertThat(call("test.asks", action))
                    .endsWith("requires android.permission.WRITE_SECURE_SETTINGS");
        }
        assertThat(call("test.plain", "read")).isEqualTo("7.0 -1");
        assertThat(call("test.plain", "readUnset")).endsWith("SettingNotFoundException: unset");
    }

    @Test
    void anObserverHearsOnItsHandlersThreadUntilItsProcessEnds() throws IOException {
        assertThat(call("test.plain", "observe")).isEqualTo("observing");
        sDevice.shell("settings put global text 'a b'");
        sDevice.awaitLog("Observer.*content://settings/global/text is a b on main");

        assertThat(sDevice.shell("dumpsys content")).contains("global/text");
        sDevice.shell("am force-stop test.plain");
        sDevice.await("dumpsys content | grep -c global/text || true", "^0");
    }

    @Test
    void theCommandGetsPutsListsAndDeletes() throws IOException {
        assertThat(
                        sDevice.shell(
                                "settings put secure k -1; settings --user 0 get secure k; settings list secure | grep ^k=; settings delete secure k; settings delete secure k; settings get secure k"))
                .isEqualTo("-1\nk=-1\nDeleted 1 rows\nDeleted 0 rows\nnull\n");
        assertThat(sDevice.failure("settings get other k")).contains("Invalid namespace 'other'");
        assertThat(sDevice.failure("settings put global '' v"))
                .contains("1 to 128 printable characters");
    }

    @Test
    void theProviderRunsInSystemServerAndNoCommandForItsPackageEndsThat() throws IOException {
        int server = sDevice.ps().get("system_server").pid();
        assertThat(sDevice.shell("dumpsys activity providers"))
                .contains("SettingsProvider", server + ":system/1000");
        sDevice.shell("am force-stop com.android.providers.settings");
        assertThat(sDevice.shell("settings get global device_provisioned")).isEqualTo("1\n");
        assertThat(sDevice.ps().get("system_server").pid()).isEqualTo(server);
    }

    @Test
    void settingsOutliveARestartWhichTheProfilerThenSamples() throws IOException {
        String id = sDevice.shell("settings get secure android_id");
        assertThat(id).matches("\\p{XDigit}{8,16}\n");
        assertThat(sDevice.shell("dumpsys dropbox")).doesNotContain(".snapshot");
        sDevice.shell(
                "settings put global sampling_profiler_ms 2; setprop persist.sys.profiler_depth 99");
        sDevice.await("getprop persist.sys.profiler_ms", "^2");

        sDevice.shell("stop; logcat -c -b all; start");
        sDevice.awaitLog("boot_progress_enable_screen");

        assertThat(sDevice.shell("settings get secure android_id")).isEqualTo(id);
        sDevice.await("dumpsys dropbox", "system_server-\\d+.snapshot");
        assertThat(sDevice.shell("dumpsys dropbox --print"))
                .contains(
                        "Process: zygote",
                        "ZygoteInit.preload;",
                        "Process: system_server",
                        "SystemServer.startBootstrapServices;");
        sDevice.await("ls /data/snapshots | wc -l", "^ *0");
        assertThat(threadsOf("system_server")).contains("SamplingProfile");
        assertThat(threadsOf("zygote") + threadsOf("com.android.launcher"))
                .doesNotContain("SamplingProfile");
    }

    private static String threadsOf(String process) throws IOException {
        return ProcessStat.of(sDevice.ps().get(process).pid()).otherThreads().stream()
                .map(ProcessStat::threadName)
                .toList()
                .toString();
    }

    private static String call(String app, String action) throws IOException {
        return sDevice.shell(
                        "am broadcast --receiver-foreground -n "
                                + app
                                + "/"
                                + SettingsUser.class.getName()
                                + " -a "
                                + action)
                .replaceFirst("(?s).*data=\"(.*)\"\n", "$1");
    }
}
