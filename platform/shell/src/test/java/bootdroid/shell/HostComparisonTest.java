package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import com.google.common.io.Resources;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The text and file tools give the bytes and the status that GNU's give in the C locale. */
class HostComparisonTest {
    private static final Map<String, String> FILES =
            Map.of(
                    "words", "one two\ntwo  Three\t3 \n\nthree too\nFour four\nfour\n",
                    "table", "root:0:a:/bin/sh\nshell:2000:b:\nplain\nsystem:1000:a:/x\n::\n",
                    "numbers", "10\n9\n -3\n9\n1.5\nx\n010\n",
                    "signs", "a+b (c) {e} * \\ & [x] a^b$c a-b\n",
                    "raw", "a\377\0b\205c\r\n\303\251 no end");

    @AutoClose private static TestDevice sDevice;
    private static Path sHost;

    @BeforeAll
    static void writeFiles(@TempDir Path device, @TempDir Path host) throws IOException {
        for (String tool : List.of("sed", "sort")) {
            if (!Tools.run(host, tool, "--version").contains("GNU")) {
                Tools.missing(tool + " is not GNU's");
            }
        }
        sDevice = new TestDevice(device);
        sHost = host;
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(device.resolve(file.getKey()), file.getValue(), ISO_8859_1);
            Files.writeString(host.resolve(file.getKey()), file.getValue(), ISO_8859_1);
        }
    }

    static List<String> scripts() throws IOException {
        return Resources.readLines(
                Resources.getResource(HostComparisonTest.class, "tools.txt"), UTF_8);
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aScriptDoesWhatItDoesOnTheHost(String script) throws IOException {
        // The host's shell has a printf of its own.
        Path file =
                Files.writeString(
                        sHost.resolve("script"),
                        "umask 0\n" + script.replace("printf", "env printf"));
        ProcessBuilder builder =
                new ProcessBuilder(Tools.require("sh"), file.toString())
                        .directory(sHost.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("LC_ALL", "C");
        Process host = builder.start();
        String expected = new String(host.getInputStream().readAllBytes(), ISO_8859_1);

        Ran ran = Ran.script(script);

        assertThat(ran.out()).as(script + "\n" + ran.err()).isEqualTo(expected);
        assertThat(ran.status())
                .as(script + "\n" + ran.err())
                .isEqualTo(host.onExit().join().exitValue());
    }

    @Test
    void generatedPatternsMatchWhatTheyDoOnTheHost() throws IOException {
        Random random = new Random(20);
        List<String> atoms =
                List.of("o", "e", ".", "[a-f]", "[^o ]", "\\(t.\\)", " ", "+", "[[:upper:]]");
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < 60; i++) {
            script.append("sed 's/").append(random.nextInt(5) == 0 ? "^" : "");
            for (int left = random.nextInt(3); left >= 0; left--) {
                script.append(atoms.get(random.nextInt(atoms.size())));
            }
            script.append(List.of("", "*", "\\{1,2\\}", "$", "\\?").get(random.nextInt(5)));
            script.append("/<&>/")
                    .append(List.of("", "g", "2", "p").get(random.nextInt(4)))
                    .append("' words signs\n");
        }
        aScriptDoesWhatItDoesOnTheHost(script.toString());
    }
}
