package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.Device.Result;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What a reader sees after editing the rc files. */
class InitRcTest {
    @TempDir Path temp;

    @BothModes
    void commandsServicesAndTriggersActInsideTheDevice() throws IOException {
        try (Device device = new Device(temp, Mode.USUAL)) {
            addRc(
                    device,
                    """
                    on boot
                        mkdir /../data/x 0750
                        symlink /data/x /data/link
                        exec - system -- /system/bin/setprop from.exec done
                        write /data/link/f ${from.exec}-${unset:-default}-$$
                        copy /data/x/f /data/x/g
                        rm /data/x/f
                        mount tmpfs tmpfs /data/x
                        setprop net.dns1 a
                    on property:go=1 && property:from.exec=*
                        enable once
                    service once /system/bin/sh -c "setprop once.ran yes"
                        class main
                        disabled
                        oneshot
                    on property:init.svc.once=stopped
                        exec /system/bin/app_process /system/bin finished.Marker
                    """);
            device.boot();
            assertThat(device.file("/data/x").toFile().list()).containsExactly("g");
            assertThat(device.file("/data/link/g")).hasContent("done-default-$");
            assertThat(device.shell("dmesg")).contains("/mine.rc:8: warning: skipped: mount tmpfs");
            assertThat(device.shell("getprop net.change; getprop once.ran"))
                    .isEqualTo("net.dns1\n\n");

            device.shell("setprop go 1");
            device.awaitLog("could not find class 'finished.Marker'");
            assertThat(device.shell("getprop once.ran")).isEqualTo("yes\n");
        }
    }

    @Test
    void classesControlMessagesAndEachPropertyFileHaveTheirEffect() throws IOException {
        try (Device device = new Device(temp, Mode.USUAL)) {
            Map<String, String> files =
                    Map.of(
                            "/vendor/build.prop",
                            "from.vendor=1\nlast=vendor",
                            "/factory/factory.prop",
                            "ro.factory=1\nnot.ro=1",
                            "/data/local.prop",
                            "last=local",
                            "/etc/init/one.rc",
                            "on boot\n setprop from.directory 1");
            for (Map.Entry<String, String> file : files.entrySet()) {
                HostFiles.replace(device.file(file.getKey()), file.getValue().getBytes(UTF_8));
            }
            addRc(
                    device,
                    """
   import /etc/init
   on boot
       mkdir /data/gone
       wait /data/gone
       rmdir /data/gone
       setrlimit 7 900 900
       class_start extra
   on property:do=reset
       class_reset extra
   on property:do=stop
       class_stop extra
   on property:do=start
       class_start extra
       setprop started ${do}-${round}
   service idle /system/bin/sh -c "sleep 1h"
       class extra
       socket idle stream 0640
       writepid /data/idle.pid
   service once /system/bin/sh -c "setprop once.args $1-$2" once
       disabled
       oneshot
   service radio /system/bin/sh -c "setprop gsm.ok 1; setprop sys.no 1"
       class main
       user radio
       oneshot
   """);
            device.boot();
            assertThat(
                            device.shell(
                                    "getprop from.vendor; getprop ro.factory; getprop not.ro; getprop last; getprop from.directory"))
                    .isEqualTo("1\n1\n\nlocal\n1\n");
            assertThat(device.file("/data/gone")).doesNotExist();
            assertThat(
                            Files.readString(
                                    Path.of(
                                            "/proc",
                                            Files.readString(device.file("/data/idle.pid")),
                                            "limits")))
                    .containsPattern("open files +900 +900");
            assertThat(device.shell("ls -l /dev/socket/idle")).startsWith("srw-r-----");
            device.await("dmesg", "permission denied uid:1001  name:sys.no");
            assertThat(device.shell("getprop gsm.ok")).isEqualTo("1\n");

            device.shell("setprop ctl.start 'once:a b'; setprop ctl.start idle:x");
            device.await("getprop once.args", "a-b");
            assertThat(device.shell("dmesg")).contains("'idle' must be one-shot");

            for (String how : List.of("reset", "stop")) {
                device.await("setprop do " + how + "; getprop init.svc.idle", "stopped");
                device.await(
                        "setprop round " + how + "; setprop do start; getprop started",
                        "start-" + how);
                assertThat(device.shell("getprop init.svc.idle"))
                        .isEqualTo(how.equals("reset") ? "running\n" : "stopped\n");
            }
            assertThat(device.shell("start idle; getprop init.svc.idle")).isEqualTo("running\n");
        }
    }

    @Test
    void triggersFireInAndroidsOrderAndTheLastStartsTheLateServices() throws IOException {
        String order =
                "early-init init late-init early-fs fs post-fs load_system_props_action post-fs-data"
                        + " load_persist_props_action firmware_mounts_complete early-boot boot property:ro.hardware=jvm nonencrypted";
        StringBuilder rc =
                new StringBuilder(
                        "service late /system/bin/sh -c true\n class late_start\n oneshot\n");
        for (String trigger : new TreeSet<>(List.of(order.split(" ")))) {
            rc.append("on " + trigger + "\n restorecon " + trigger + "\n");
        }
        try (Device device = new Device(temp, Mode.USUAL)) {
            addRc(device, rc.toString());

            String dmesg = device.boot().shell("dmesg");

            assertThat(Pattern.compile("skipped: restorecon (.*)").matcher(dmesg).results())
                    .map(match -> match.group(1))
                    .containsExactly(order.split(" "));
            assertThat(dmesg)
                    .containsSubsequence("Starting service 'media'", "Starting service 'late'");
        }
    }

    @Test
    void onlyPersistPropertiesOutliveABoot() throws IOException {
        try (Device device = new Device(temp, Mode.FORK)) {
            device.edit("/system/build.prop", "ro.build.id", "persist.a=default\nro.build.id");
            device.boot().shell("setprop persist.a ' mine '; setprop plain.a 1");
            device.run("stop");
            assertThat(device.boot().shell("getprop persist.a; getprop plain.a"))
                    .isEqualTo(" mine \n\n");
            device.run("stop");
            assertThat(device.boot("--wipe-data").shell("getprop persist.a"))
                    .isEqualTo("default\n");
        }
    }

    @Test
    void powerctlBootsAgainUnderTheSameInitAndThenShutsDown() throws Exception {
        try (Device device = new Device(temp, Mode.USUAL)) {
            addRc(
                    device,
                    "on property:sys.boot_completed=1\n write /data/booted ${persist.round:-first}\n");
            Process boot = device.startBoot();
            Device.awaitLine(boot, "This is the device's shell");
            Map<String, Device.Row> before = device.ps();
            device.shell("setprop persist.round second; setprop plain.a 1");
            device.run(
                    "shell",
                    "setprop sys.powerctl reboot"); // The console may go before it answers.
            while (!Files.readString(device.file("/data/booted")).equals("second")) {
                assertThat(boot.isAlive()).isTrue();
                Power.pause();
            }

            Map<String, Device.Row> after = device.ps();
            assertThat(after.get("/init")).isEqualTo(before.get("/init"));
            assertThat(after.get("zygote")).isNotEqualTo(before.get("zygote"));
            assertThat(device.shell("getprop plain.a")).isEqualTo("\n");
            device.run("shell", "setprop sys.powerctl shutdown");
            assertThat(boot.waitFor()).isZero();
            assertThat(device.hostProcesses()).isEmpty();
        }
    }

    @Test
    void aCriticalServiceThatKeepsExitingEndsTheBoot() throws IOException {
        try (Device device = new Device(temp, Mode.FORK)) {
            addRc(device, "service frail /system/bin/sh -c echo\n class core\n critical\n");
            device.edit("/init.rc", "class_start main", "");
            Result result = Device.finish(device.startBoot("--once"));
            assertThat(result.output()).contains("critical process 'frail' exited 5 times");
            assertThat(result.status()).isEqualTo(1);
        }
    }

    @Test
    void checkWarnsOfLaterFormsAndFailsOnlyOnErrors() throws IOException {
        Path rc = temp.resolve("vendor.rc");
        String text =
                "service a /old\r\nservice a /new\r\n\toverride\r\non boot && property:x=1\r\n\twait_for_prop y 1";
        Files.write(rc, text.getBytes("UTF-16"));
        Result result =
                Device.finish(Device.command(temp, List.of("check", "--json", rc.toString())));
        assertThat(result.status()).isZero();
        assertThat(result.output())
                .contains(
                        "\"services\":[{\"name\":\"a\",\"argv\":[\"/new\"]",
                        "{\"trigger\":\"boot && property:x=1\",\"commands\":[[\"wait_for_prop\",\"y\",\"1\"]]",
                        "'wait_for_prop' is not in Android 6.0.1");

        Path prop =
                Files.writeString(
                        temp.resolve("build.prop"), "a = 1\nnonsense\nimport /build.prop\n");
        assertThat(Device.finish(Device.command(temp, List.of("check", prop.toString()))))
                .isEqualTo(
                        new Result(
                                1,
                                prop
                                        + ":2: expected NAME=VALUE\n"
                                        + prop
                                        + ":3: could not import: import cycle: /build.prop leads back to itself\n"));
    }

    private static void addRc(Device device, String text) throws IOException {
        Files.writeString(device.file("/mine.rc"), text);
        device.edit(
                "/init.rc", "import /init.environ.rc", "import /init.environ.rc\nimport /mine.rc");
    }
}
