package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.Device.Result;
import bootdroid.emulator.Device.Row;
import bootdroid.emulator.probe.Probe;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One boot, and what a user can then see and do. The tests of its log go first, and each other
 * leaves the device at Home.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("both-modes")
class BootTest {
    private static final String HOME = "com.android.launcher";
    private static final String PROBE = "test.probe/" + Probe.class.getName();

    private Device mDevice;

    @BeforeAll
    void boot(@TempDir Path temp) throws IOException {
        mDevice = new Device(temp, Mode.USUAL);
        mDevice.installProbe("test.probe");
        mDevice.pack("/data/local/tmp/tool.jar", null, Probe.class);
        Files.writeString(mDevice.file("/data/app/broken.apk"), "no zip");
        mDevice.boot("--prop", "dalvik.vm.heapsize=48m");
    }

    @AfterAll
    void stop() throws IOException {
        if (mDevice != null) mDevice.close();
    }

    @Test
    @Order(0)
    void theWorkThatSavesTimeSucceedsAndLeavesNothing() throws IOException {
        assertThat(mDevice.shell("dmesg; logcat -d -s Zygote"))
                .contains("end preload")
                .doesNotContain("more slowly");
        assertThat(mDevice.shell("ls -a /dev/socket"))
                .contains("zygote")
                .doesNotContain("rehearsal");
        assertThat(mDevice.shell("ps -t"))
                .contains("Binder_1")
                .doesNotContain("head start", "rehearsal");
    }

    @Test
    @Order(1)
    void eventsComeInAndroidsOrder() throws IOException {
        List<String> events = mDevice.shell("logcat -d -b events -v brief").lines().toList();
        List<String> tags =
                events.stream().map(line -> line.substring(2, line.indexOf('('))).toList();
        assertThat(
                        tags.stream()
                                .filter(tag -> tag.startsWith("boot_progress_"))
                                .map(tag -> tag.substring(14)))
                .containsExactly(
                        "start",
                        "preload_start",
                        "preload_end",
                        "system_run",
                        "pms_start",
                        "pms_system_scan_start",
                        "pms_data_scan_start",
                        "pms_scan_end",
                        "pms_ready",
                        "ams_ready",
                        "enable_screen");
        assertThat(tags)
                .containsSubsequence(
                        "boot_progress_ams_ready",
                        "am_proc_start",
                        "am_focused_activity",
                        "am_proc_bound",
                        "am_on_resume_called",
                        "boot_progress_enable_screen");
        assertThat(events)
                .filteredOn(line -> line.matches("I/am_(proc|on)_.*"))
                .filteredOn(line -> !line.contains("com.android.systemui"))
                .hasSize(3)
                .allMatch(line -> line.contains(HOME));
        assertThat(events)
                .filteredOn(line -> line.startsWith("I/am_proc_start"))
                .first()
                .asString()
                .contains("com.android.systemui,service");
    }

    @Test
    @Order(1)
    void homeRunsOnItsMainThreadBetweenThePhasesAndHearsBootCompleted() throws IOException {
        mDevice.awaitLog("Launcher.*Received android.intent.action.BOOT_COMPLETED");
        assertThat(mDevice.shell("logcat -d"))
                .containsSubsequence(
                        "phase 100\n",
                        "Failed to parse /data/app/broken.apk",
                        "phase 480",
                        "phase 500",
                        "phase 550",
                        "phase 600",
                        "onCreate on thread main",
                        "Showing 5 apps",
                        "onStart on thread main",
                        "onResume on thread main",
                        "phase 1000",
                        "Received")
                .doesNotContain("Class not found for preloading");
        assertThat(mDevice.shell("getprop sys.boot_completed")).isEqualTo("1\n");
    }

    @Test
    void eachProcessIsRealAndHasItsParentUserAndName() throws IOException {
        Map<String, Row> ps = mDevice.ps();
        int init = ps.get("/init").pid();
        int zygote = ps.get("zygote").pid();
        for (String name :
                List.of(
                        "zygote",
                        "/system/bin/logd",
                        "/system/bin/servicemanager",
                        "/system/bin/netd",
                        "/system/bin/mediaserver",
                        "/system/bin/installd")) {
            assertThat(hostParent(ps.get(name)))
                    .as(name)
                    .isEqualTo(init)
                    .isEqualTo(ps.get(name).ppid());
        }
        assertThat(List.of(hostParent(ps.get("system_server")), hostParent(ps.get(HOME))))
                .containsOnly(zygote);
        assertThat(ps.values().stream().map(Row::pid)).doesNotHaveDuplicates();
        assertThat(Stream.of("zygote", "system_server", HOME).map(name -> ps.get(name).user()))
                .containsExactly("root", "system", "u0_a0");
        assertThat(Files.readString(Path.of("/proc/" + zygote + "/cmdline")).trim())
                .isEqualTo("zygote");
    }

    @Test
    void servicesAnswerFromAnotherProcess() throws IOException {
        assertThat(mDevice.shell("service list"))
                .contains(
                        "activity: [android.app.IActivityManager]",
                        "package: [android.content.pm.IPackageManager]");
        Files.writeString(mDevice.file("/sys/class/power_supply/battery/capacity"), "5\r\n");
        assertThat(mDevice.shell("dumpsys battery")).contains("level: 5\n");
    }

    @Test
    void amStartPausesHomeBeforeTheAppsProcessStartsAndStopsItAfter() throws IOException {
        assertThat(mDevice.shell("am start -W -n com.android.settings/.Settings"))
                .matches(
                        "Starting: Intent \\{ cmp=com.android.settings/.Settings }\nStatus: ok\nLaunchState: COLD\nActivity: com.android.settings/.Settings\nThisTime: \\d+\nTotalTime: \\d+\nWaitTime: \\d+\nComplete\n");
        mDevice.awaitLog("Launcher.*onStop");
        assertThat(mDevice.shell("logcat -d"))
                .containsSubsequence(
                        "START u0 {flg=0x10000000 cmp=com.android.settings",
                        "onPause",
                        "for activity com.android.settings",
                        "Displayed com.android.settings");
        assertThat(mDevice.shell("dumpsys activity"))
                .containsPattern("mResumedActivity: .*settings");
        assertThat(mDevice.shell("am start -W -n " + HOME + "/.Launcher"))
                .contains("brought to the front", "Status: ok");
        assertThat(mDevice.shell("dumpsys activity"))
                .containsPattern("mResumedActivity: .*launcher");
    }

    @Test
    void badCommandsFailWithTheirCause() throws IOException {
        Map.of(
                        "am start -n a.b/.C",
                        "Activity class {a.b/a.b.C} does not exist",
                        "am start -n test.probe/.Private",
                        "not exported",
                        "logcat -b nope",
                        "unknown buffer 'nope'",
                        "setprop ro.build.id x",
                        "init refused",
                        "kill -0 " + ProcessHandle.current().pid(),
                        "No such process",
                        "dumpsys nope",
                        "Can't find service: nope")
                .forEach(this::assertFails);
        assertThat(mDevice.run("shell", "nope"))
                .isEqualTo(new Result(127, "/system/bin/sh: nope: not found\n"));
        assertThat(mDevice.shell("a=$(pidof console); (kill $PPID 2>&-; [ $$ != $a ]) && echo own"))
                .isEqualTo("own\n");
    }

    @Test
    void anAppsCrashIsReportedAndHomeComesBack() throws IOException {
        assertFails("am start -W --es crash yes -n " + PROBE, "ended before it was shown");
        mDevice.awaitLog(
                "am_crash.*test.probe,\\d,java.lang.ArithmeticException,asked to,Probe.java");
        assertThat(mDevice.shell("logcat -d -b crash"))
                .contains("FATAL EXCEPTION: main", "Process: test.probe");
        mDevice.await("dumpsys activity", "mResumedActivity: .*launcher"); // Once it has died.
    }

    @Test
    void appProcessRunsAUsersClassInTheVmThatPropertiesChoose() throws IOException {
        assertThat(
                        mDevice.shell(
                                "cd /data/local; CLASSPATH=tmp/tool.jar app_process /system/bin "
                                        + Probe.class.getName()
                                        + " 'a b' c"))
                .containsPattern("uid=2000 args=\\[a b, c] heap=4[0-8] services=.*activity");
        assertThat(mDevice.run("shell", "app_process /system/bin").status()).isEqualTo(10);
        assertFails("app_process /system/bin no.Such", "could not find class 'no.Such'");
    }

    @Test
    void homeComesBackAfterKill() throws IOException {
        Map<String, Row> before = mDevice.ps();
        killAndAwaitNewHome(before.get(HOME), before.get(HOME));
        assertThat(mDevice.ps().get("system_server")).isEqualTo(before.get("system_server"));
    }

    @Test
    void systemServersDeathRestartsZygoteAndTheApps() throws IOException {
        Map<String, Row> before = mDevice.ps();
        killAndAwaitNewHome(before.get("system_server"), before.get(HOME));
        mDevice.awaitLog(
                "Exit zygote because system server \\(" + before.get("system_server").pid());
        Map<String, Row> after = mDevice.ps();
        assertThat(after.get("/init")).isEqualTo(before.get("/init"));
        for (String daemon : List.of("/system/bin/netd", "/system/bin/mediaserver")) {
            assertThat(after.get(daemon)).isNotEqualTo(before.get(daemon));
        }
        assertThat(after.get(HOME).ppid()).isEqualTo(after.get("zygote").pid());
        assertThat(mDevice.hostProcesses().stream().map(process -> (int) process.pid()))
                .doesNotContain(before.get("zygote").pid(), before.get(HOME).pid());
    }

    @Test
    void serviceManagersDeathRestartsTheRuntime() throws IOException {
        Map<String, Row> before = mDevice.ps();
        killAndAwaitNewHome(before.get("/system/bin/servicemanager"), before.get(HOME));
        assertThat(mDevice.shell("service list"))
                .contains("activity: [android.app.IActivityManager]");
        mDevice.await("service check SurfaceFlinger", ": found");
    }

    private void killAndAwaitNewHome(Row victim, Row oldHome) throws IOException {
        Process logcat =
                Device.command(mDevice.root, List.of("shell", "logcat -b events -v brief"));
        try {
            Device.awaitLine(logcat, "am_proc_bound.*," + oldHome.pid() + ",");
            ProcessHandle.of(victim.pid()).orElseThrow().destroyForcibly();
            String pid = Device.awaitLine(logcat, "am_proc_bound.*,(\\d+)," + HOME).group(1);
            Device.awaitLine(logcat, "am_on_resume_called\\( *" + pid + "\\)");
        } finally {
            logcat.destroyForcibly();
        }
    }

    private void assertFails(String script, String cause) {
        try {
            Result result = mDevice.tryShell(script);
            assertThat(result.output()).contains(cause);
            assertThat(result.status()).as(script).isEqualTo(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int hostParent(Row row) {
        return (int) ProcessHandle.of(row.pid()).flatMap(ProcessHandle::parent).orElseThrow().pid();
    }
}
