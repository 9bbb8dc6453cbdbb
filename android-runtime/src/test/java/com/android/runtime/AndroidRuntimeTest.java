package com.android.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mockStatic;

import bootdroid.os.Environ;
import bootdroid.os.Exec;
import bootdroid.os.Vm;
import bootdroid.testing.TestDevice;
import bootdroid.testing.internal.TestLog;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.ArgumentCaptor;
import org.mockito.MockedStatic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code AndroidRuntime.start} does, first in the VM that init started, and then in its own.
 */
class AndroidRuntimeTest {
    private static final String CHOSEN = "android.vm.process";
    private static final List<String> sSteps = new ArrayList<>();

    /** What {@code execve} does to its caller: it does not return. */
    private static final class Replaced extends RuntimeException {}

    /** A main that ZygoteInit's stands for. */
    public static final class Main {
        public static void main(String[] argv) {
            sSteps.add("main " + String.join(" ", argv) + " from " + caller());
            if (!argv[0].equals("tool")) Thread.currentThread().interrupt();
            if (List.of(argv).contains("throw")) throw new IllegalStateException("from main");
        }

        private static String caller() {
            return StackWalker.getInstance()
                    .walk(frames -> frames.skip(2).findFirst())
                    .orElseThrow()
                    .getMethodName();
        }
    }

    private final AndroidRuntime mRuntime =
            new AndroidRuntime() {
                @Override
                protected void onVmCreated() {
                    sSteps.add("onVmCreated");
                }

                @Override
                public void onStarted() throws IOException {
                    callMain(Main.class, List.of("tool"));
                }

                @Override
                public void onZygoteInit() {}
            };

    @AutoClose private TestDevice mDevice;
    @AutoClose private TestLog mLog;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mLog = new TestLog();
        mDevice.properties().put("ro.product.cpu.abilist", "jvm");
        Environ.set("BOOTCLASSPATH", "/system/framework/a.jar::/system/framework/b.jar");
        sSteps.clear();
    }

    @AfterEach
    void forgetTheVm() {
        System.clearProperty(CHOSEN);
    }

    @Test
    void theVmIsStartedBeforeAnyOfAndroidsCodeRuns() {
        assertThat(vmForZygote().classPath())
                .containsExactly("system/framework/a.jar", "system/framework/b.jar");
        assertThat(sSteps).isEmpty();
        assertThat(mLog.lines()).hasSize(3);
        assertThat(String.join("\n", mLog.lines()))
                .containsSubsequence(
                        ">>>>>> START " + Main.class.getName() + " uid 0 <<<<<<",
                        "I/[3000]",
                        "CheckJNI is OFF");
    }

    @Test
    void theHeapIsSmallUnlessPropertiesSayOtherwise() {
        assertThat(vmForZygote().options())
                .contains("-Xms4m", "-Xmx16m")
                .doesNotContain("-Xcheck:jni", "-Xint");
    }

    @ParameterizedTest
    @CsvSource({
        "dalvik.vm.heapstartsize, 8m, -Xms8m",
        "dalvik.vm.heapsize, 99m, -Xmx99m",
        "dalvik.vm.checkjni, true, -Xcheck:jni",
        "ro.kernel.android.checkjni, 1, -Xcheck:jni",
        "dalvik.vm.execution-mode, int:fast, -Xint",
        "persist.sys.locale, de-AT, -Duser.country=AT",
        "ro.product.locale, fr, -Duser.language=fr"
    })
    void aPropertyBecomesAVmOption(String name, String value, String option) {
        mDevice.properties().put(name, value);
        assertThat(vmForZygote().options()).contains(option);
    }

    @Test
    void theCommandLineOverridesExtraOptsWhichOverridesTheRest() {
        mDevice.properties().put("dalvik.vm.extra-opts", "-Xmx1g  -Da=b");
        mRuntime.addOption("-Xzygote");
        mRuntime.addOption("-Xmx2g");
        mRuntime.addOption(VmOptions.CLASS_PATH + "/data/mine.jar");
        Vm vm = vmForZygote();
        assertThat(vm.options()).contains("-Xmx16m").endsWith("-Xmx1g", "-Da=b", "-Xmx2g");
        assertThat(vm.classPath()).endsWith("data/mine.jar");
    }

    @Test
    void thereIsNoVmWithoutABootClassPath() {
        Environ.set("BOOTCLASSPATH", "");
        assertThatThrownBy(() -> mRuntime.start("a.B", List.of(), true))
                .hasMessage("BOOTCLASSPATH is not set");
    }

    @Test
    void startItselfCallsMainWithTheClassNameFirst() throws Exception {
        startInItsOwnVm(Main.class.getName(), "a");
        assertThat(sSteps)
                .containsExactly("onVmCreated", "main " + Main.class.getName() + " a from start");
        assertThat(AndroidRuntime.getRuntime()).isSameAs(mRuntime);
        mLog.await("Shutting down VM");
    }

    @Test
    void callMainIsForTheClassOnTheCommandLine() throws IOException {
        mRuntime.onStarted();
        assertThat(sSteps).containsExactly("main tool from callMain");
    }

    @Test
    void whatMainThrowsReachesTheUncaughtHandler() throws Exception {
        startInItsOwnVm(Main.class.getName(), "throw");
        assertThat(sSteps).last().isEqualTo("uncaught: from main");
    }

    @Test
    void noMainRunsIfRegistrationFails() throws Exception {
        mDevice.properties().put("ro.product.cpu.abilist", "");
        startInItsOwnVm(Main.class.getName());
        assertThat(sSteps)
                .containsExactly(
                        "onVmCreated", "Unable to register all android natives: no properties");
    }

    @ParameterizedTest
    @CsvSource({
        "no.Such, JavaVM unable to locate class 'no.Such'",
        "java.lang.String, JavaVM unable to find main() in 'java.lang.String'"
    })
    void aMissingClassOrMainIsNamed(String name, String message) throws Exception {
        startInItsOwnVm(name);
        assertThat(sSteps).last().isEqualTo(message);
    }

    private Vm vmForZygote() {
        try (MockedStatic<Exec> exec = mockStatic(Exec.class)) {
            ArgumentCaptor<Vm> vm = ArgumentCaptor.forClass(Vm.class);
            exec.when(() -> Exec.restartIn(vm.capture())).thenThrow(new Replaced());
            assertThatThrownBy(
                            () ->
                                    mRuntime.start(
                                            Main.class.getName(),
                                            List.of("start-system-server"),
                                            true))
                    .isInstanceOf(Replaced.class);
            return vm.getValue();
        }
    }

    /** The test runner's threads never end, so an interrupt ends start's wait for them. */
    private void startInItsOwnVm(String className, String... options) throws InterruptedException {
        System.setProperty(CHOSEN, "app_process");
        Thread main =
                new Thread(
                        () -> {
                            try {
                                mRuntime.start(className, List.of(options), false);
                            } catch (IOException e) {
                                sSteps.add(e.getMessage());
                            }
                        });
        main.setUncaughtExceptionHandler((thread, e) -> sSteps.add("uncaught: " + e.getMessage()));
        main.start();
        main.join();
    }
}
