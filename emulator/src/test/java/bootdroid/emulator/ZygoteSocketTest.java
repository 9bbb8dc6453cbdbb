package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.emulator.Device.Mode;
import bootdroid.emulator.probe.Probe;
import bootdroid.os.HostSocket;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** Talks to a real zygote in its wire format, from the host. */
class ZygoteSocketTest {
    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Mode.FORK);
        sDevice.pack("/system/framework/extra.jar", null, Probe.class);
        sDevice.edit("/init.environ.rc", "/asm.jar", "/asm.jar:/system/framework/extra.jar");
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        if (sDevice != null) sDevice.close();
    }

    @Test
    void startsAClassAsTheUidAskedForWhileAnotherPeerIsSilent() throws IOException {
        try (SocketChannel silent = send("3\n--runtime-args\n");
                SocketChannel peer =
                        send(
                                "4\n--runtime-args\n--setuid=10123\n"
                                        + Probe.class.getName()
                                        + "\nhello\n")) {
            int pid = reply(peer).readInt();
            assertThat(sDevice.awaitLog("System.out\\( *" + pid + "\\): (.*)").group(1))
                    .startsWith("uid=10123 args=[hello]");
            assertThat(reply(silent).read()).isEqualTo(-1);
        }
    }

    @Test
    void aWrapperFromAPropertyRunsTheChild() throws IOException {
        sDevice.shell("setprop wrap.wrapped WRAPPED=yes");
        try (SocketChannel peer =
                send(
                        "4\n--runtime-args\n--nice-name=wrapped\n"
                                + Probe.class.getName()
                                + "\nit's; $text\n")) {
            DataInputStream reply = reply(peer);
            int pid = reply.readInt();
            assertThat(reply.readBoolean()).isTrue();
            assertThat(sDevice.awaitLog("System.out\\( *" + pid + "\\): (.*)").group(1))
                    .contains("args=[it's; $text]", "WRAPPED=yes");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--setuid=x", "--capabilities=1", "--invoke-with", "--rlimit=1"})
    void aBadArgumentGetsMinusOneAndKeepsTheConnection(String argument) throws IOException {
        try (SocketChannel peer =
                send("3\n--runtime-args\n" + argument + "\nX\n1\n--query-abi-list\n")) {
            DataInputStream reply = reply(peer);
            assertThat(reply.readInt()).isEqualTo(-1);
            assertThat(reply.readBoolean()).isFalse();
            assertThat(new String(reply.readNBytes(reply.readInt()), UTF_8)).isEqualTo("jvm");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1025", "many"})
    void aBadCountCostsOnlyTheConnection(String count) throws IOException {
        try (SocketChannel peer = send(count + "\n")) {
            assertThat(reply(peer).read()).isEqualTo(-1);
        }
        assertThat(sDevice.shell("dmesg")).doesNotContain("Service 'zygote'");
    }

    @Test
    void aMissingClassEndsOnlyTheChild() throws IOException {
        try (SocketChannel peer = send("2\n--runtime-args\nno.Such\n")) {
            sDevice.awaitLog("Process " + reply(peer).readInt() + " exited cleanly \\(1\\)");
        }
        assertThat(sDevice.shell("logcat -d -b crash"))
                .contains("Missing class when invoking static main no.Such");
    }

    private static SocketChannel send(String request) throws IOException {
        SocketChannel socket = HostSocket.connect("zygote");
        socket.write(ByteBuffer.wrap(request.getBytes(UTF_8)));
        return socket;
    }

    private static DataInputStream reply(SocketChannel socket) {
        return new DataInputStream(Channels.newInputStream(socket));
    }
}
