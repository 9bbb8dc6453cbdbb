package com.android.internal.os;

import static com.android.internal.os.TestZygote.request;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;
import android.system.Os;
import android.system.OsConstants;

import com.android.internal.os.TestZygote.Started;

import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Identity;
import bootdroid.os.ProcessTable;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Asks one real zygote for children, in its wire format. */
class ZygoteConnectionTest {
    private static final String MAIN = Report.class.getName();

    @AutoClose private static TestZygote sZygote;
    private static String sZygotePid;

    @BeforeAll
    static void startZygote(@TempDir Path temp) throws Exception {
        sZygote = new TestZygote(temp);
        sZygote.device.properties().put("persist.sys.timezone", "Asia/Tokyo");
        sZygote.device.properties().put("ro.build.version.release", "6.0.1");
        sZygote.withFork().start();
        sZygotePid = Integer.toString(sZygote.process.pid());
    }

    @Test
    void aChildIsACopyOfZygoteWithTheIdentityNameAndLimitsThatWereAskedFor() throws Exception {
        Started child =
                sZygote.run(
                        "--setuid=10050",
                        "--setgid=7",
                        "--setgroups=8,9",
                        "--rlimit=7,500,500",
                        "--nice-name=app",
                        MAIN,
                        "a b");
        assertThat(child.usingWrapper()).isFalse();
        assertThat(child.report())
                .containsEntry("pid", Integer.toString(child.pid()))
                .containsEntry("ppid", sZygotePid)
                .containsEntry("initialisedBy", sZygotePid)
                .containsEntry("identity", "10050,7,8,9")
                .containsEntry("files", "500")
                .containsEntry("name", "app")
                .containsEntry("args", "[a b]");
    }

    @Test
    void theChildsStackIsUnwoundBeforeItsMainRuns() throws Exception {
        assertThat(sZygote.run(MAIN).report().get("stack"))
                .startsWith(
                        "[Report.main, MethodAndArgsCaller.run, ZygoteInit.main, AndroidRuntime.start");
    }

    @Test
    void aPrintedStackTraceEndsAtZygoteInitMain() throws Exception {
        String prefix = "W/System.err(" + sZygote.run(MAIN).pid() + "): ";
        assertThat(sZygote.log.lines())
                .filteredOn(line -> line.startsWith(prefix))
                .last()
                .asString()
                .contains("at com.android.internal.os.ZygoteInit.main(");
    }

    @Test
    void runtimeInitStartsBinderAndPointsTheLibrariesAtTheDevice() throws Exception {
        Started child = sZygote.run(MAIN);
        assertThat(child.report())
                .containsEntry("binder", "true")
                .containsEntry("zone", "Asia/Tokyo");
        assertThat(child.report().get("agent")).startsWith("Dalvik/").contains("Android 6.0.1");
        assertThat(sZygote.log.lines())
                .contains(
                        "I/System.out(" + child.pid() + "): through System.out",
                        "W/jul(" + child.pid() + "): through java.util.logging");
    }

    @Test
    void aChildKeepsNoneOfZygotesSockets() throws Exception {
        try (LocalSocket other = sZygote.send("1\n--query-abi-list\n")) {
            assertThat(other.getInputStream().readNBytes(7)).endsWith("jvm".getBytes(UTF_8));
            String ofChild = sZygote.run(MAIN).report().get("sockets");
            assertThat(Report.socketsOf(sZygote.process.pid()))
                    .hasSizeGreaterThan(1)
                    .noneMatch(ofChild::contains);
        }
    }

    @Test
    void aChildJoinsTheProcessGroupOfWhoeverAskedForIt() throws Exception {
        FileDescriptor[] input = Os.pipe2(0);
        FileDescriptor[] output = Os.pipe2(0);
        try (LocalSocket peer =
                sZygote.send(
                        request("com.android.server.SystemServer"),
                        input[0],
                        output[1],
                        output[1])) {
            int pid = new DataInputStream(peer.getInputStream()).readInt();
            assertThat(Os.getpgid(pid))
                    .isEqualTo(Os.getpgid(0))
                    .isNotEqualTo(Os.getpgid(sZygote.process.pid()));
        } finally {
            Descriptors.closeQuietly(input[0], input[1], output[0], output[1]);
        }
    }

    @Test
    void aWrappedChildIsForkedFirstAndThenBecomesTheWrapper() throws Exception {
        sZygote.device.properties().put("wrap.wrapped", "tool -x");
        Started child =
                sZygote.run(
                        "--setuid=10001",
                        "--nice-name=wrapped",
                        "--target-sdk-version=23",
                        MAIN,
                        "$a;");

        assertThat(child.report().get("command"))
                .matches(
                        "tool -x '/system/bin/app_process' '/system/bin' '--application' '--nice-name=wrapped' '.*WrapperInit' '\\d+' '23' '.*Report' '\\$a;'");
        assertThat(child.usingWrapper()).isTrue();
        assertThat(child.report())
                .containsEntry("pid", Integer.toString(child.pid()))
                .containsEntry("ppid", child.report().get("wrapper"))
                .containsEntry("initialisedBy", Integer.toString(child.pid()))
                .containsEntry("identity", "10001,0");
    }

    @Test
    void onlyAForkedChildCanFindThatThereIsNoShellForItsWrapper() throws Exception {
        Path shell = DevicePaths.resolve("/system/bin/sh");
        Path away = Files.move(shell, shell.resolveSibling("away"));
        try {
            Started child = sZygote.run("--invoke-with", "tool", MAIN);
            assertThat(child.report()).containsEntry("other", "/system/bin/sh: not found");
            sZygote.log.await(
                    "F/Zygote\\(" + child.pid() + "\\): Cannot start.*WrapperInit.execApplication");
        } finally {
            Files.move(away, shell);
        }
    }

    @Test
    void aWrapperThatRunsNothingIsReportedAsTheChild() throws Exception {
        Started child = sZygote.run("--invoke-with", "lazy", MAIN);
        assertThat(child.usingWrapper()).isFalse();
        sZygote.log.await("has reported no child of " + child.pid());
    }

    @Test
    void aChildThatNeedsOtherVmOptionsGetsANewVm() throws Exception {
        Started child =
                sZygote.run("--enable-assert", "--setuid=10002", "--rlimit=7,400,400", MAIN);
        assertThat(child.report())
                .containsEntry("assertions", "true")
                .containsEntry("initialisedBy", Integer.toString(child.pid()))
                .containsEntry("identity", "10002,0")
                .containsEntry("files", "400");
    }

    @Test
    void anUncaughtExceptionIsLoggedAndEndsTheProcess() throws Exception {
        try (LocalSocket peer = sZygote.send(request("--nice-name=crasher", MAIN, "crash"))) {
            int pid = new DataInputStream(peer.getInputStream()).readInt();
            assertThat(
                            sZygote.log
                                    .await(
                                            "FATAL EXCEPTION: main\nProcess: crasher, PID: "
                                                    + pid
                                                    + "\n(.*)")
                                    .group(1))
                    .startsWith("java.lang.IllegalStateException: on purpose")
                    .matches("(?s).*ZygoteInit.main\\([^)]*\\)\n");
            Os.kill(pid, OsConstants.SIGKILL); // It would wait 10 seconds for servicemanager.
        }
    }

    @Test
    void aMissingClassEndsOnlyTheChild() throws Exception {
        Started child = sZygote.run("no.Such");
        assertThat(child.report())
                .containsEntry("other", "Missing class when invoking static main no.Such");
        sZygote.log.await("Process " + child.pid() + " exited cleanly \\(1\\)");
    }

    @Test
    void aSilentPeerHoldsUpNoOtherAndIsDropped() throws Exception {
        try (LocalSocket silent = sZygote.send("3\n--runtime-args\n")) {
            assertThat(sZygote.run(MAIN).report()).containsKey("end");
            assertThat(silent.getInputStream().read()).isEqualTo(-1);
        }
        sZygote.log.await("fell silent in the middle of a request");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--setuid=x", "--capabilities=1", "--rlimit=1"})
    void aBadArgumentGetsMinusOneAndKeepsTheConnection(String argument) throws IOException {
        try (LocalSocket peer = sZygote.send(request(argument, "X") + "1\n--query-abi-list\n")) {
            DataInputStream reply = new DataInputStream(peer.getInputStream());
            assertThat(reply.readInt()).isEqualTo(-1);
            assertThat(reply.readBoolean()).isFalse();
            assertThat(reply.readNBytes(reply.readInt())).asString(UTF_8).isEqualTo("jvm");
        }
    }

    @Test
    void aRefusalIsExplainedOnThePeersStderr() throws Exception {
        assertThat(sZygote.run("--capabilities=1", MAIN).report().get("other"))
                .endsWith("Client may not specify capabilities");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1025", "many"})
    void aBadCountCostsOnlyTheConnection(String count) throws Exception {
        try (LocalSocket peer = sZygote.send(count + "\n")) {
            assertThat(peer.getInputStream().read()).isEqualTo(-1);
        }
        assertThat(sZygote.run(MAIN).report()).containsEntry("ppid", sZygotePid);
    }

    @Test
    void aFloodOfDescriptorsCostsOnlyTheConnection() throws Exception {
        FileDescriptor[] pipe = Os.pipe2(0);
        FileDescriptor[] many = new FileDescriptor[253];
        Arrays.fill(many, pipe[1]);
        try (LocalSocket peer = sZygote.send(request(MAIN), many)) {
            assertThat(peer.getInputStream().read()).isEqualTo(-1);
        }
        Descriptors.closeQuietly(pipe);
        assertThat(sZygote.run(MAIN).report()).containsEntry("initialisedBy", sZygotePid);
    }

    @ParameterizedTest
    @CsvSource({
        "--setuid=0, System UID may not launch process with UID < 1000",
        "--invoke-with, only root may name a wrapper with --invoke-with"
    })
    void systemServerMayAskForNoMoreRightsThanItsOwn(String argument, String refusal)
            throws Exception {
        ProcessTable.enter(Identity.of(1000));
        try {
            Started refused = sZygote.run(argument, MAIN);
            assertThat(refused.pid()).isEqualTo(-1);
            assertThat(refused.report().get("other")).endsWith(refusal);
        } finally {
            ProcessTable.enter(Identity.ROOT);
        }
    }

    @Test
    void anAppIsTurnedAway() throws Exception {
        ProcessTable.enter(Identity.of(10003));
        try (LocalSocket peer = sZygote.send("")) {
            assertThat(peer.getInputStream().read()).isEqualTo(-1);
        } finally {
            ProcessTable.enter(Identity.ROOT);
        }
        sZygote.log.await("it is an app");
    }
}
