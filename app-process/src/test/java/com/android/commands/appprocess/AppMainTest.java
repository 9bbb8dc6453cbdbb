package com.android.commands.appprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import android.os.ProcessState;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.os.Children;
import bootdroid.os.DevicePaths;
import bootdroid.os.ProcessName;
import bootdroid.os.ProcessStat;
import bootdroid.os.Vm;
import bootdroid.testing.TestDevice;
import bootdroid.testing.internal.TestLog;
import bootdroid.testing.internal.TestRuntimeFiles;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** Runs the real {@code app_process}, which replaces its own VM. */
class AppMainTest {
    /** A class for the command line. */
    public static final class Tool {
        public static void main(String[] args) throws IOException {
            boolean binder =
                    Thread.getAllStackTraces().keySet().stream()
                            .anyMatch(thread -> thread.getName().startsWith("Binder_"));
            String privileges =
                    Files.readAllLines(Path.of("/proc/self/status")).stream()
                            .filter(line -> line.startsWith("NoNewPrivs"))
                            .findFirst()
                            .orElseThrow();
            System.out.println(
                    ProcessStat.of(Os.getpid()).name()
                            + " pid "
                            + Os.getpid()
                            + " "
                            + List.of(args)
                            + " "
                            + System.getProperty("option")
                            + " binder="
                            + binder
                            + " "
                            + privileges);

            Thread main = Thread.currentThread();
            new Thread(
                            () -> {
                                while (main.getState() != Thread.State.WAITING) Thread.onSpinWait();
                                System.out.println("after main");
                            })
                    .start();
        }
    }

    @AutoClose private TestDevice mDevice;
    @AutoClose private TestLog mLog;
    private Map<String, String> mEnvironment;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mLog = new TestLog();
        mEnvironment = TestRuntimeFiles.install(mDevice);
    }

    @Test
    void aClassRunsUnderTheSamePidInAVmWithTheOptionsGivenAndOutlivesItsMain() throws Exception {
        TestDevice.Child tool =
                start(
                        "-Doption=set",
                        "/system/bin",
                        "--nice-name=tool",
                        Tool.class.getName(),
                        "--a",
                        "b");
        assertThat(tool.out().lines())
                .containsExactly(
                        "tool pid " + tool.pid() + " [--a, b] set binder=true NoNewPrivs:\t1",
                        "after main");
        assertThat(Children.await(tool.pid()).code()).isZero();
    }

    @Test
    void anApplicationPrintsToTheLog() throws Exception {
        assertThat(start("/system/bin", "--application", Tool.class.getName()).out().lines())
                .isEmpty();
        mLog.await("I/System.out.*after main");
    }

    @Test
    void zygoteGetsItsOptionsAndItsCacheButNoBinder() throws Exception {
        try (MockedConstruction<AppRuntime> runtimes = mockConstruction(AppRuntime.class);
                MockedStatic<ProcessName> name = mockStatic(ProcessName.class);
                MockedStatic<Os> os = mockStatic(Os.class)) {
            AppMain.main(
                    new String[] {
                        "-Xzygote",
                        "/system/bin",
                        "--zygote",
                        "--start-system-server",
                        "--socket-name=z"
                    });

            AppRuntime runtime = runtimes.constructed().get(0);
            verify(runtime).addOption("-Xzygote");
            verify(runtime)
                    .start(
                            "com.android.internal.os.ZygoteInit",
                            List.of("start-system-server", "--abi-list=jvm", "--socket-name=z"),
                            true);
            verify(runtime, never()).onZygoteInit();
            name.verify(() -> ProcessName.set("zygote"));
            os.verify(() -> Os.prctl(OsConstants.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0));
        }
        assertThat(Files.getPosixFilePermissions(DevicePaths.resolve("/data/dalvik-cache/jvm")))
                .isEqualTo(PosixFilePermissions.fromString("rwx--x--x"));
    }

    @Test
    void aChildOfZygoteStartsBindersThreads() {
        ProcessState binder = mock();
        try (MockedStatic<ProcessState> state = mockStatic(ProcessState.class)) {
            state.when(ProcessState::self).thenReturn(binder);
            new AppRuntime(null, List.of()).onZygoteInit();
        }
        verify(binder).startThreadPool();
    }

    @Test
    void withNeitherAClassNorZygoteTheStatusIs10() throws Exception {
        assertFails(10, "no class name or --zygote supplied", "/system/bin");
    }

    @Test
    void withNoAbiListTheStatusIs11() throws Exception {
        mDevice.properties().put("ro.product.cpu.abilist32", "");
        assertFails(11, "Unable to determine ABI list", "/system/bin", "--zygote");
    }

    @Test
    void aMissingClassIsNamed() throws Exception {
        assertFails(1, "could not find class 'no.Such'", "/system/bin", "no.Such");
    }

    @Test
    void zygoteDoesNotStartWithoutItsCache() throws Exception {
        mDevice.write("/data/dalvik-cache/jvm", "a file");
        assertFails(
                1,
                "Error creating cache dir /data/dalvik-cache/jvm: File exists",
                "/system/bin",
                "--zygote");
    }

    private void assertFails(int status, String message, String... args) throws Exception {
        assertThat(Children.await(start(args).pid()).code()).isEqualTo(status);
        mLog.await("F/appproc.*" + message);
    }

    private TestDevice.Child start(String... args) throws Exception {
        return mDevice.start(
                mDevice.program(AppMain.class, args).environment(mEnvironment),
                new Vm(Vm.forPrograms().classPath(), List.of(TestRuntimeFiles.COVERAGE)));
    }
}
