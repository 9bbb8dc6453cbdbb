package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.system.Os;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.probe.Probe;
import bootdroid.emulator.probe.RuntimeReport;

import org.junit.jupiter.api.io.TempDir;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;

/** A second, lazy zygote from an rc file, and all that a request to it can set up in the child. */
class SecondaryZygoteTest {
    private static final String SERVICE =
            """
            service zygote_secondary /system/bin/app_process -Xzygote /system/bin --zygote \\
                    --socket-name=zygote_secondary --enable-lazy-preload
                class main
                setenv CLASSPATH /data/report.jar
                socket zygote_secondary stream 660 root system

            service zygote""";

    @BothModes
    void preloadsAtTheFirstRequestAndSpecialisesTheChild(@TempDir Path temp) throws Exception {
        try (Device device = new Device(temp, Mode.USUAL);
                LocalSocket zygote = new LocalSocket()) {
            device.pack("/data/report.jar", null, RuntimeReport.class, Probe.class);
            device.edit("/init.zygote32.rc", "service zygote", SERVICE);
            device.boot(
                    "--prop",
                    "persist.sys.timezone=Asia/Tokyo",
                    "--prop",
                    "dalvik.vm.checkjni=true");
            int primary = device.ps().get("system_server").ppid();
            String secondary =
                    device.awaitLog("Zygote\\((?!" + primary + "\\))(\\d+)\\): Accepting").group(1);
            String preloaded = "(?s).*" + secondary + "\\): begin preload.*";
            assertThat(device.shell("logcat -d -v brief")).doesNotMatch(preloaded);

            FileDescriptor[] pipe = Os.pipe2(0);
            zygote.connect(
                    new LocalSocketAddress(
                            "zygote_secondary", LocalSocketAddress.Namespace.RESERVED));
            zygote.setFileDescriptorsForSend(new FileDescriptor[] {pipe[0], pipe[1], pipe[1]});
            String request =
                    "6\n--runtime-args\n--setuid=10050\n--setgid=7\n--setgroups=8,9\n--rlimit=7,500,500\n";
            zygote.getOutputStream()
                    .write((request + RuntimeReport.class.getName() + "\n").getBytes(UTF_8));
            int pid = new DataInputStream(zygote.getInputStream()).readInt();
            Os.close(pipe[1]);

            assertThat(
                            new BufferedReader(
                                            new InputStreamReader(
                                                    new FileInputStream(pipe[0]), UTF_8))
                                    .readLine())
                    .containsSubsequence(
                            "Asia/Tokyo|Dalvik/",
                            "Android 6.0.1; bootdroid Build/MMB29M)",
                            "|Max open files 500 500",
                            "|10050,7,8,9|checkjni=true");
            assertThat(device.shell("logcat -d -v brief"))
                    .matches(preloaded)
                    .containsPattern("W/jul *\\( *" + pid + "\\): through java.util.logging")
                    .containsPattern("W/System.err\\( *" + pid + "\\): through System.err");

            // Under a wrapper, which the real shell runs, the pid is that of the process inside.
            device.shell("setprop wrap.wrapped WRAPPED=yes");
            String wrapped = "4\n--runtime-args\n--nice-name=wrapped\n" + Probe.class.getName();
            DataInputStream replies = new DataInputStream(zygote.getInputStream());
            assertThat(replies.readBoolean()).isFalse();
            zygote.getOutputStream().write((wrapped + "\nit's; $text\n").getBytes(UTF_8));
            int inner = replies.readInt();
            assertThat(replies.readBoolean()).isTrue();
            assertThat(device.awaitLog("System.out\\( *" + inner + "\\): (.*)").group(1))
                    .contains("args=[it's; $text]", "WRAPPED=yes");
        }
    }
}
