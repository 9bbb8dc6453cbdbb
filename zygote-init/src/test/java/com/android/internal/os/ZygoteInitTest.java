package com.android.internal.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.system.OsConstants;

import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Children;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsclub.net.unix.AFSocketType;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What zygote does before it serves, and what becomes of it with system_server. */
class ZygoteInitTest {
    @AutoClose private TestZygote mZygote;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mZygote = new TestZygote(temp);
    }

    @Test
    void zygotePreloadsThenForksSystemServerThenServes() throws Exception {
        mZygote.withFork().start("start-system-server");
        assertThat(String.join("\n", mZygote.log.lines()))
                .containsSubsequence(
                        "[3020]",
                        "begin preload",
                        "Class not found for preloading: no.Such",
                        "...preloaded 1 classes",
                        "...preloaded 1 resources",
                        "...preloaded 2 resources",
                        "Preloading shared libraries",
                        "end preload",
                        "[3030]",
                        "System server process",
                        "Accepting command socket connections")
                .doesNotContain("Apps will start more slowly");

        String zygote = Integer.toString(mZygote.process.pid());
        assertThat(systemServer())
                .containsEntry("name", "system_server")
                .containsEntry(
                        "identity",
                        "1000,1000,1001,1002,1003,1004,1005,1006,1007,1008,1009,1010,1018,1021,1032,3001,3002,3003,3006,3007")
                .containsEntry("ppid", zygote)
                .containsEntry("initialisedBy", zygote)
                .containsEntry("umask", Integer.toString(0077))
                .containsEntry("loader", "dalvik.system.PathClassLoader");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void zygoteKillsItselfWhenSystemServerEnds(boolean forked) throws Exception {
        if (forked) mZygote.withFork();
        mZygote.start("start-system-server");
        Map<String, String> server = systemServer();
        assertThat(server.get("initialisedBy").equals(server.get("ppid"))).isEqualTo(forked);

        mZygote.process.in().println();
        assertThat(Children.await(mZygote.process.pid()).signal()).isEqualTo(OsConstants.SIGKILL);
        mZygote.log.await("Exit zygote because system server \\(" + server.get("pid"));
    }

    @Test
    void systemServerWaitsForTheZygoteOfTheOtherAbis() throws Exception {
        mZygote.device.properties().put("ro.product.cpu.abilist", "jvm,other");
        mZygote.withFork().start("start-system-server");
        mZygote.log.await("Got error connecting to zygote, retrying");

        LocalServerSocket secondary =
                new LocalServerSocket(
                        SocketFiles.bind("/dev/socket/zygote_secondary", AFSocketType.SOCK_STREAM));
        try (LocalSocket peer = secondary.accept()) {
            assertThat(peer.getInputStream().readNBytes(19))
                    .asString(UTF_8)
                    .isEqualTo("1\n--query-abi-list\n");
            assertThat(mZygote.process.out().ready()).as("SystemServer has run").isFalse();
            peer.getOutputStream().write("\0\0\0\5other".getBytes(UTF_8));
        }
        secondary.close();
        assertThat(systemServer()).containsEntry("name", "system_server");
    }

    @Test
    void aLazyZygotePreloadsOnceWhenItIsAsked() throws Exception {
        mZygote.start("--enable-lazy-preload");
        assertThat(mZygote.log.lines()).noneMatch(line -> line.contains("begin preload"));
        try (LocalSocket peer = mZygote.send("1\n--preload-default\n".repeat(2))) {
            DataInputStream replies = new DataInputStream(peer.getInputStream());
            assertThat(List.of(replies.readInt(), replies.readInt())).containsExactly(0, 1);
        }
        assertThat(mZygote.log.lines())
                .filteredOn(line -> line.contains("begin preload"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "start-system-server, No ABI list supplied.",
        "--fly, Unknown command line argument: --fly"
    })
    void aBadArgumentEndsZygote(String argument, String message) {
        assertThatThrownBy(() -> ZygoteInit.main(new String[] {"ZygoteInit", argument}))
                .hasMessage(message);
        assertThat(mZygote.log.lines())
                .anyMatch(line -> line.contains("Zygote died with exception"));
    }

    @Test
    void zygoteNeedsTheSocketThatInitMakes() {
        assertThatThrownBy(
                        () ->
                                ZygoteInit.main(
                                        new String[] {"", "--abi-list=a", "--socket-name=none"}))
                .hasMessage("ANDROID_SOCKET_none unset or invalid");
    }

    private Map<String, String> systemServer() {
        return Report.read(mZygote.process.out().lines().takeWhile(line -> !line.equals("end=")));
    }
}
