package bootdroid.trace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An app's sections become slices, which must nest with the calls around them. */
class JournalTest {
    @Test
    void aSectionThatIsBegunAndEndedThroughWrappersStillNests(@TempDir Path temp)
            throws IOException {
        try (TestDevice device = new TestDevice(temp)) {
            Journal.open();
            Journal journal = Journal.own();
            journal.enter("App#work 1");
            journal.enter("Wrapper#begin 2");
            Hooks.beginSection("load a.b");
            journal.exit();
            journal.enter("Wrapper#end 3");
            Hooks.endSection();
            journal.exit();
            Hooks.endSection();
            journal.exit();

            String section = "B android.os.Trace#load a_b 0";
            assertThat(Files.readAllLines(DevicePaths.resolve(Journal.FILE)))
                    .map(line -> line.replaceFirst("( -?\\d+){3}", "").strip())
                    .filteredOn(line -> !line.startsWith("T"))
                    .containsExactly(
                            "B App#work 1",
                            "B Wrapper#begin 2",
                            section,
                            "E",
                            "E",
                            section,
                            "B Wrapper#end 3",
                            "E",
                            "E",
                            "E");
        }
    }
}
