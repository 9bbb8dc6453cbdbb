package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import android.system.ErrnoException;

import bootdroid.os.Program;
import bootdroid.os.Spawn;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

class ToolboxTest {
    private static final Path BIN = Path.of("src/main/resources/image/system/bin");

    @Test
    void everyCommandHasAFileAndEveryFileACommand() throws IOException {
        Map<String, String> expected = new TreeMap<>();
        for (String name : Commands.ALL.keySet()) {
            expected.put(name, "#!java bootdroid.shell.Toolbox " + name + "\n");
        }
        Map<String, String> found = new TreeMap<>();
        for (String name : BIN.toFile().list()) {
            String text = Files.readString(BIN.resolve(name));
            if (text.contains("Toolbox")) found.put(name, text);
        }
        assertThat(found)
                .as("the files in " + BIN)
                .containsAllEntriesOf(expected)
                .hasSameSizeAs(expected);
    }

    @Test
    void anInterpreterGetsItsFlagThenTheFileThenTheArguments(@TempDir Path temp)
            throws IOException, ErrnoException {
        try (TestDevice device = new TestDevice(temp)) {
            device.write("/system/bin/echo", Files.readString(BIN.resolve("echo")));
            device.write("/script", "#! /system/bin/echo\t-x  y \r\n");

            assertThat(device.start(new Spawn(List.of("/script", "a"))).out().readLine())
                    .isEqualTo("-x  y /script a");
        }
    }

    @Test
    void whatCannotBeRunSaysWhy(@TempDir Path temp) throws IOException {
        Map<String, String> reasons =
                Map.of(
                        "#!/vendor/bin/sh -e", "cannot find its interpreter '/vendor/bin/sh'",
                        "#!/script", "its interpreter '/script' must start with #!java",
                        "\177ELF", "not executable: a device runs no native code");
        try (TestDevice device = new TestDevice(temp)) {
            for (Map.Entry<String, String> reason : reasons.entrySet()) {
                device.write("/script", reason.getKey());
                assertThatIOException()
                        .isThrownBy(() -> Program.requireExecutable("/script"))
                        .withMessage("/script: " + reason.getValue());
            }
        }
    }
}
