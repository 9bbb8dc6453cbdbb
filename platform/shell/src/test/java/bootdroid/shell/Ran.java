package bootdroid.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/** What a script has done in the test's device. Each char of the output is one byte. */
record Ran(int status, String out, String err) {
    static Ran script(String script) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Sh sh = new Sh(List.of("sh"));
        sh.run(
                script,
                new Streams(
                        InputStream.nullInputStream(),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        "/"));
        return new Ran(sh.status, out.toString(ISO_8859_1), err.toString(UTF_8));
    }

    /** A slash between spaces is a line's end. */
    static String oneLine(String text) {
        return text.strip().replace("\n", " / ");
    }
}
