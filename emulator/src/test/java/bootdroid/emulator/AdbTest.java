package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.android.adbd.Adbd;
import com.android.ddmlib.IDevice;

import bootdroid.emulator.probe.Probe;
import bootdroid.log.LogEntry;
import bootdroid.os.MemoryUse;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** The real adb, with a server and a key of its own, against a device on loopback. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AdbTest {
    private static Path sTemp;
    private static Device sDevice;
    private static Adb sAdb;
    private static int sPort;

    /** One adb server. It is a child of this test, and never a daemon. */
    private record Adb(Path home, int port, Process server) implements AutoCloseable {
        static Adb start(Path home) throws IOException {
            int port = freePort();
            Adb adb =
                    new Adb(
                            home,
                            port,
                            builder(Files.createDirectories(home), port, "server", "nodaemon")
                                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                    .start());
            while (!isListening(port)) Power.pause();
            return adb;
        }

        static ProcessBuilder builder(Path home, int port, String... args) {
            List<String> command =
                    new ArrayList<>(List.of(Tools.require("adb"), "-P", Integer.toString(port)));
            command.addAll(List.of(args));
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).directory(sTemp.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("ANDROID_") || name.startsWith("ADB_"));
            builder.environment()
                    .putAll(
                            Map.of(
                                    "HOME",
                                    home.toString(),
                                    "ANDROID_SDK_HOME",
                                    home.toString(),
                                    "ADB_EMU",
                                    "0",
                                    "ADB_MDNS",
                                    "0",
                                    "ADB_USB",
                                    "0"));
            return builder;
        }

        Process open(String... args) throws IOException {
            return builder(home, port, args).start();
        }

        Device.Result run(String... args) throws IOException {
            Process process = open(args);
            process.getOutputStream().close();
            return Device.finish(process);
        }

        String ok(String... args) throws IOException {
            Device.Result result = run(args);
            assertThat(result.status()).as(result.output()).isZero();
            return result.output();
        }

        void connectUntil(String script, String output) throws IOException {
            while (!run("shell", script).output().equals(output)) {
                run("disconnect");
                run("connect", "127.0.0.1:" + sPort);
            }
        }

        @Override
        public void close() {
            server.destroyForcibly().onExit().join();
        }
    }

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        Tools.require("adb");
        sTemp = temp;
        sPort = freePort();
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.environment.putAll(
                Map.of("HOME", temp + "/home", "ANDROID_USER_HOME", "", "ANDROID_SDK_HOME", ""));
        sDevice.boot("--adb", Integer.toString(sPort));
        sAdb = Adb.start(temp.resolve("home")); // This makes the key, after the boot.
        assertThat(sAdb.ok("connect", "127.0.0.1:" + sPort)).contains("connected to");
        sAdb.ok("wait-for-device");
    }

    @AfterAll
    static void stop() throws IOException {
        if (sAdb != null) sAdb.close();
        if (sDevice != null) sDevice.close();
    }

    @Test
    void aDebuggerReachesAnAppOfAnOrdinaryBootThroughForward() throws Exception {
        String app = "bootdroid.samples.lifecycle";
        assertThat(sAdb.ok("jdwp")).isEmpty();
        Process start = sAdb.open("shell", "am start -D -W " + app);
        String pid =
                Device.awaitLine(start, app + " .pid (\\d+). is waiting for a debugger").group(1);
        assertThat(sAdb.ok("jdwp")).isEqualTo(pid + "\n");
        sDevice.awaitLog("Application " + app + " is waiting for the debugger on");

        String port = sAdb.ok("forward", "tcp:0", "jdwp:" + pid).strip();
        try (Debugger debugger =
                Device.Mode.USUAL == Device.Mode.FORK
                        ? Debugger.ofWaiting(port)
                        : new Debugger(port)) {
            assertThat(debugger.stopIn("android.app.Activity", "onCreate").run())
                    .contains("ActivityThread.performLaunchActivity");
        }
        Device.awaitLine(start, "Status: ok");

        // The agent's own port is open, and still no other kind of forward leads to it.
        String direct = sDevice.awaitLog("waiting for the debugger on 127.0.0.1:(\\d+)").group(1);
        for (String target : List.of("tcp:" + direct, "jdwp:" + sDevice.ps().get("zygote").pid())) {
            int refused = Integer.parseInt(sAdb.ok("forward", "tcp:0", target).strip());
            try (Socket socket = new Socket("127.0.0.1", refused)) {
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        }
        sDevice.shell("am force-stop " + app);
        sDevice.await("ls /dev/jdwp; echo .", "^\\.");
    }

    @Test
    void aShellHasItsInputOutputAndStatusWhileLogcatFollows() throws IOException {
        assertThat(sAdb.ok("devices", "-l"))
                .containsPattern("device product:bootdroid model:bootdroid");
        Process logcat = sAdb.open("logcat", "-s", "Settings");
        try {
            assertThat(sAdb.run("shell", "id -un; exit 7"))
                    .isEqualTo(new Device.Result(7, "shell\n"));
            Process grep = sAdb.open("shell", "grep b");
            grep.outputWriter().append("a\nb\n").close();
            assertThat(Device.finish(grep).output()).isEqualTo("b\n");
            sAdb.ok("shell", "am", "start", "com.android.settings");
            Device.awaitLine(logcat, "I Settings: bootdroid");
        } finally {
            logcat.destroyForcibly();
        }
    }

    @Test
    void aTerminalHasCompletionHistoryAndCtrlC() throws IOException {
        Process shell = sAdb.open("shell", "-tt");
        for (String[] keys :
                new String[][] {
                    {"getpr\tro.build.version.sd\t\r", "^23"},
                    {"\u001bOA\r", "^23"},
                    {"echo asleep; sleep 1h\r", "^asleep"}
                }) {
            awaitPrompt(shell, "$ ");
            shell.outputWriter().append(keys[0]).flush();
            Device.awaitLine(shell, keys[1].replace("^", "(^|\\d[lh]|>)") + "$");
        }
        shell.outputWriter().append('\u0003').flush();
        awaitPrompt(shell, "130|shell@bootdroid:/ $ ");
        shell.outputWriter().append("exit 3\r").flush();
        assertThat(Device.finish(shell).status()).isEqualTo(3);
    }

    @Test
    void aHundredMegabytesComeBackTheSameAndNoPathLeadsOut() throws IOException {
        byte[] block = new byte[1 << 20];
        try (OutputStream out = Files.newOutputStream(sTemp.resolve("big"))) {
            for (int i = 0; i < 100; i++) {
                new Random(i).nextBytes(block);
                out.write(block);
            }
        }
        sAdb.ok("push", "big", "/../../data/local/tmp/new/big");
        sAdb.ok("pull", "/data/local/tmp/new", "back");
        assertThat(Files.mismatch(sTemp.resolve("big"), sTemp.resolve("back/big"))).isEqualTo(-1);
        assertThat(MemoryUse.of(sDevice.ps().get("/sbin/adbd").pid()).unshared())
                .as("kB")
                .isLessThan(80_000);

        Files.createSymbolicLink(sDevice.file("/data/out"), sTemp);
        assertThat(sAdb.run("pull", "/data/out/big", "stolen").output()).contains("does not exist");
    }

    @Test
    void installAndUninstallWorkAcrossARestartOfTheRuntime() throws IOException {
        sDevice.packApp("/app.apk", Probe.MANIFEST.formatted("test.adb"));
        String apk = sDevice.file("/app.apk").toString();
        assertThat(sAdb.ok("install", apk)).contains("Success");
        assertThat(sAdb.run("install", "-r", apk).output()).contains("Success");
        sAdb.ok("shell", "logcat -c -b all; stop; start");
        sDevice.awaitLog("Starting phase 1000");
        assertThat(sAdb.ok("uninstall", "test.adb")).contains("Success");
    }

    @Test
    void procAndABugreportComeToTheHost() throws IOException {
        int pid = sDevice.ps().get("system_server").pid();
        sAdb.ok(
                "pull",
                "/proc/" + pid + "/status",
                "/proc/" + pid + "/smaps",
                "/proc/" + pid + "/oom_score_adj",
                "/etc/event-log-tags",
                ".");
        assertThat(sTemp.resolve("status")).content().contains("Uid:\t1000\t");
        assertThat(sTemp.resolve("smaps"))
                .content()
                .contains(" /dev/__properties__\n")
                .doesNotContain(sTemp.toString());
        assertThat(sTemp.resolve("oom_score_adj")).hasContent("-941");
        assertThat(sAdb.run("push", "status", "/proc/uptime").output())
                .contains("Read-only file system");
        assertThat(sAdb.ok("bugreport"))
                .containsSubsequence(
                        "Build fingerprint: 'bootdroid/bootdroid/jvm:6.0.1/",
                        "------ SYSTEM LOG",
                        "[ro.serialno]: [bootdroid0]",
                        "DUMP OF SERVICE activity:",
                        "== dumpstate: done");
    }

    @Test
    void theBinaryLogIsARowOfLoggerEntries() throws IOException {
        sDevice.shell("log -p e -t Binary bytes");
        InputStream log = sAdb.open("exec-out", "logcat -B -d -b main").getInputStream();
        List<String> entries = new ArrayList<>();
        for (LogEntry entry = LogEntry.read(log); entry != null; entry = LogEntry.read(log)) {
            entries.add(entry.toString());
        }
        assertThat(entries).anyMatch(entry -> entry.matches("E/Binary.\\d+.: bytes"));
    }

    @Test
    void whatAdbdRefusesSaysWhy() throws IOException {
        Map<String, String> reasons =
                Map.of(
                        "remount",
                        "/system is no mount here",
                        "tcpip " + sPort,
                        "listens only on 127.0.0.1",
                        "usb",
                        "listens only on 127.0.0.1",
                        "disable-verity",
                        "no dm-verity",
                        "reverse tcp:" + sPort + " tcp:" + sPort,
                        "it would reach the host's network");
        for (Map.Entry<String, String> reason : reasons.entrySet()) {
            assertThat(sAdb.run(reason.getKey().split(" ")).output()).contains(reason.getValue());
        }
        assertThat(sAdb.ok("reverse", "--list")).isBlank();
    }

    @Test
    void ddmlibWaitsForTheBootInstallsAndReadsTheLog() throws Exception {
        try (Ddmlib ddmlib = new Ddmlib(sAdb.port())) {
            IDevice device = ddmlib.awaitBoot();
            assertThat(device.getProperty(IDevice.PROP_BUILD_API_LEVEL)).isEqualTo("23");
            assertThat(Ddmlib.shell(device, "wm size")).isEqualTo("Physical size: 1080x1920\n");

            sDevice.packApp("/ddmlib.apk", Probe.MANIFEST.formatted("test.ddmlib"));
            File apk = sDevice.file("/ddmlib.apk").toFile();
            device.installPackage(apk.toString(), false);
            assertThatThrownBy(() -> device.installPackage(apk.toString(), false))
                    .hasMessageContaining("INSTALL_FAILED_ALREADY_EXISTS");
            device.installPackages(List.of(apk), true, List.of(), 1, TimeUnit.MINUTES);
            assertThat(Ddmlib.shell(device, "pm path test.ddmlib; ls -a /data/local/tmp"))
                    .contains("test.ddmlib-2/base.apk")
                    .doesNotContain("vmdl");
            assertThat(device.uninstallPackage("test.ddmlib")).isNull();
            assertThat(device.supportsFeature(IDevice.HardwareFeature.WATCH)).isFalse();
            assertThat(Ddmlib.shell(device, "pm list features"))
                    .contains("feature:android.hardware.touchscreen\n");

            Ddmlib.shell(device, "log -p w -t Second a client");
            assertThat(Ddmlib.awaitLog(device, "Second")).isEqualTo("WARN a client");
        }
    }

    @Test
    void anotherKeyCanDoNothingUntilItIsInAdbKeys() throws IOException {
        try (Adb stranger = Adb.start(sTemp.resolve("stranger"))) {
            Process connect = stranger.open("connect", "127.0.0.1:" + sPort);
            sDevice.awaitLog("adbd.*key is neither");
            assertThat(stranger.run("shell", "id").output())
                    .containsPattern("unauthorized|still authorizing");
            connect.destroyForcibly();
            Files.copy(
                    sTemp.resolve("stranger/.android/adbkey.pub"),
                    sDevice.file("/data/misc/adb/adb_keys"));
            stranger.connectUntil("echo in", "in\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x01000000, 0x01000001})
    void whatRealClientsSendIsAcceptedAndABadPacketEndsOnlyItsConnection(int version)
            throws Exception {
        try (RawAdb client = new RawAdb(sPort, version)) {
            assertThat(client.ask("OPEN", 1, 0, "shell:id").command())
                    .as("before a key")
                    .isEqualTo("CLSE");
            client.authenticate(sTemp.resolve("home/.android/adbkey"));
            int id = client.ask("OPEN", 1, 0, "shell:echo hi").arg0();
            assertThat(client.read().text()).isEqualTo("hi\n");
            assertThat(client.ask("CLSE", 1, id, "").command()).isEqualTo("CLSE");
            client.send("CLSE", 1, id, new byte[0]);

            int sync = client.ask("OPEN", 2, 0, "sync:\0").arg0();
            assertThat(
                            client.ask("WRTE", 2, sync, "SEND\f\0\0\0/data/half,0DATA\2\0\0\0ab")
                                    .command())
                    .isEqualTo("OKAY");
            sDevice.await("ls -a /data", "\\.tmp");
            client.announce(1 << 30);
            assertThatThrownBy(client::read).isInstanceOf(IOException.class);
        }
        assertThat(sDevice.await("ls -a /data", "\\Aanr")).doesNotContain("half");
        assertThat(sAdb.ok("shell", "echo alive")).isEqualTo("alive\n");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void rootRestartsAdbdAndRebootTheDevice() throws IOException {
        // Its status says only whether adbd was back within adb's quarter of a second.
        assertThat(sAdb.run("root").output()).contains("restarting adbd as root");
        sAdb.connectUntil("id -u", "0\n");
        assertThat(sDevice.shell("getprop service.adb.restart"))
                .as("the rc file's trigger has started adbd, with no restart delay")
                .isEqualTo("0\n");
        sAdb.ok("reboot");
        assertThat(sAdb.run("shell", "id -u").output())
                .as("it returns when adbd has gone")
                .isNotEqualTo("0\n");
        sAdb.connectUntil("id -u; getprop sys.boot_completed", "2000\n1\n");
    }

    private static void awaitPrompt(Process shell, String prompt) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(prompt) < 0) {
            int c = shell.inputReader().read();
            assertThat(c).as(seen.toString()).isNotNegative();
            seen.append((char) c);
        }
    }

    private static boolean isListening(int port) {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = Adbd.listen(0)) {
            return socket.getLocalPort();
        }
    }
}
