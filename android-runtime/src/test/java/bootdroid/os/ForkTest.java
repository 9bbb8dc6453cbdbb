package bootdroid.os;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;
import bootdroid.testing.internal.TestRuntimeFiles;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

class ForkTest {
    private static final String LIBRARY = "system/lib/libandroid_runtime.so";

    @TempDir Path mRoot;
    @AutoClose TestDevice mDevice;

    @BeforeEach
    void install() throws IOException {
        mDevice = new TestDevice(mRoot);
        Files.writeString(mRoot.resolve("scenarios"), "#!java " + ForkScenarios.class.getName());
        TestRuntimeFiles.install(mDevice);
        TestRuntimeFiles.installForkLibrary();
    }

    @Test
    void childrenHaveAWorkingVmAndKnowTheirPid() throws IOException {
        assertThat(run("work")).hasSize(20).containsOnly("worked");
    }

    @Test
    void siblingsDrawDifferentNumbersFromGeneratorsThatTheParentUsed() throws IOException {
        assertThat(run("random")).hasSize(15).doesNotHaveDuplicates();
    }

    @Test
    void aChildReadsOnFromTheParentsOffsetWithoutMovingIt() throws IOException {
        assertThat(run("offsets")).containsExactly("a", "b", "b");
    }

    /** Left to its own faults, a child has less than half. The kernel may take some pages back. */
    @Test
    void aChildStartsWithTheVmsCodeAndArchiveMapped() throws IOException {
        Version kernel = Version.parse(System.getProperty("os.version"));
        if (kernel.compareTo(Version.parse("5.14")) < 0) Tools.missing("Linux is older than 5.14");
        String smaps = String.join("\n", run("pages"));
        if (!smaps.contains(".jsa")) Tools.missing("this JDK has no archive of classes");

        assertThat(residentShare(smaps, " r-xp .*/libjvm.so")).isGreaterThan(0.9);
        assertThat(residentShare(smaps, " r--p .*\\.jsa")).isGreaterThan(0.9);
    }

    @Test
    void anUnknownDescriptorStopsTheFork() throws IOException {
        assertThat(String.join("\n", run("pipe")))
                .matches("forked\nrefused: descriptor \\d+ \\(pipe:.*\\) would leak to the child");
    }

    @Test
    void tooManyThreadsFailCleanly() throws IOException {
        assertThat(run("many-threads"))
                .singleElement()
                .asString()
                .contains("more than 128 threads");
    }

    @Test
    void aThreadThatBlocksTheSignalFailsCleanly() throws IOException {
        assertThat(run("deaf-thread")).containsExactly("refused: a thread did not stop in 3 s");
    }

    @Test
    void theProbeGivesTheBuildsReasonForAMissingLibrary() throws IOException {
        Files.writeString(mRoot.resolve(LIBRARY + ".missing"), "no compiler\n");
        assertThat(run("work")).containsExactly("obstacle: no compiler");
    }

    @Test
    void theProbeReportsADamagedLibrary() throws IOException {
        Files.writeString(mRoot.resolve(LIBRARY), "not a library");
        assertThat(run("work"))
                .last()
                .asString()
                .startsWith("obstacle: the fork library does not work");
    }

    @Test
    void forkedAndFreshChildrenDieWithTheHolderOfTheirLifeline() throws IOException {
        Process parent = start("lifeline");
        BufferedReader out = parent.inputReader();
        assertThat(List.of(out.readLine(), out.readLine()))
                .containsExactlyInAnyOrder("/scenarios 10001", "/scenarios 10002");
        parent.toHandle().destroyForcibly();
        assertThat(out.readLine()).isNull();
    }

    private static double residentShare(String smaps, String mapping) {
        Matcher sizes =
                Pattern.compile(mapping + "\nSize: +(\\d+)(?s).*?\nRss: +(\\d+)").matcher(smaps);
        assertThat(sizes.find()).as(mapping).isTrue();
        return Double.parseDouble(sizes.group(2)) / Double.parseDouble(sizes.group(1));
    }

    private List<String> run(String scenario) throws IOException {
        return start(scenario).inputReader().lines().toList();
    }

    private Process start(String scenario) throws IOException {
        Vm vm = new Vm(Vm.forPrograms().classPath(), List.of(TestRuntimeFiles.COVERAGE));
        return new ProcessBuilder(vm.command(List.of("/scenarios", scenario)))
                .directory(mRoot.toFile())
                .redirectErrorStream(true)
                .start();
    }
}
