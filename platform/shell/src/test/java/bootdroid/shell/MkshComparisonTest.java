package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import com.google.common.io.Resources;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Android's shell is mksh, so the host's mksh says what a script must print and return. */
class MkshComparisonTest {
    private static final String SHOW =
            "show() { local w; for w; do print -rn -- \"<$w>\"; done; echo; }\n";

    /** Each script has a directory to itself, and none of the host's variables. */
    private static final String RUN_ALL =
            """
            for d in */; do
                cd $d/work
                env -i PATH="$PATH" mksh ../script < /dev/null > ../out 2> ../err
                echo -n $? > ../status
                cd ../..
            done
            """;

    /** The words of complaints differ, so only their presence counts. */
    private record Outcome(String output, boolean complains, int status) {}

    @TempDir Path temp;

    @Test
    void theTableOfScripts() throws IOException {
        String table = Resources.toString(Resources.getResource(getClass(), "language.txt"), UTF_8);
        List<String> scripts = List.of(table.split("\n\n"));
        assertThat(scripts).hasSizeGreaterThan(70);
        compare(scripts);
    }

    @Test
    void generatedScripts() throws IOException {
        // Ten to a file, which spares starts of mksh.
        List<String> files = new ArrayList<>();
        for (int file = 0; file < Integer.getInteger("files", 15); file++) {
            StringBuilder text = new StringBuilder();
            for (int seed = 10 * file; seed < 10 * (file + 1); seed++) {
                text.append(
                        "(" + new ScriptGenerator(seed).script() + "); echo " + seed + ": $?\n");
            }
            files.add(text.toString());
        }
        compare(files);
    }

    private void compare(List<String> scripts) throws IOException {
        Path host = temp.resolve("host");
        for (int i = 0; i < scripts.size(); i++) {
            Files.createDirectories(host.resolve(i + "/work"));
            Files.writeString(host.resolve(i + "/script"), SHOW + scripts.get(i) + "\n");
        }
        Tools.run(host, "mksh", "-c", RUN_ALL);

        List<String> differences = new ArrayList<>();
        try (TestDevice device = new TestDevice(Files.createDirectory(temp.resolve("device")))) {
            for (int i = 0; i < scripts.size(); i++) {
                Outcome expected =
                        new Outcome(
                                Files.readString(host.resolve(i + "/out")),
                                Files.size(host.resolve(i + "/err")) > 0,
                                Integer.parseInt(Files.readString(host.resolve(i + "/status"))));
                Files.createDirectory(
                        device.write("/" + i + "/script", SHOW + scripts.get(i) + "\n")
                                .resolveSibling("work"));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                ByteArrayOutputStream err = new ByteArrayOutputStream();
                Streams io =
                        new Streams(
                                InputStream.nullInputStream(),
                                new PrintStream(out, true, UTF_8),
                                new PrintStream(err, true, UTF_8),
                                "/" + i + "/work");
                int status = new Sh(List.of("sh")).runCommandLine(List.of("../script"), io);
                Outcome found = new Outcome(out.toString(UTF_8), err.size() > 0, status);
                if (!found.equals(expected)) {
                    differences.add(
                            String.format(
                                    "%s%nmksh: %s%nhere: %s%n%s",
                                    scripts.get(i), expected, found, err.toString(UTF_8)));
                }
            }
        }
        assertThat(differences).isEmpty();
    }
}
