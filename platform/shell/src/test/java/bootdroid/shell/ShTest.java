package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The language and the file commands, in a device with nothing booted. */
class ShTest {
    private TestDevice mDevice;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mDevice.write("/data/a.txt", "one\ntwo\nthree\n");
        mDevice.write("/data/b c.txt", "four\n");
    }

    @AfterEach
    void stop() {
        mDevice.close();
    }

    /** In the output, a slash between spaces is a line's end. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            textBlock =
                    """
            echo 'a  b' "c 'd'" e\\ f # comment              ~ a  b c 'd' e f ~ 0
            X='p  q'; echo $X "$X" '$X' ${X}s ${NO:-else}    ~ p q p  q $X p qs else ~ 0
            X='; rm -r /data $(ls)'; echo $X                 ~ ; rm -r /data $(ls) ~ 0
            false && echo no || echo yes; echo $?            ~ yes / 0 ~ 0
            echo "<$(echo "a  b" | cat)>" `echo c`           ~ <a  b> c ~ 0
            cd /data; cat *.txt | grep -v t | head -n 1      ~ one ~ 0
            echo /d*/?.txt '/d*' /none*                      ~ /data/a.txt /d* /none* ~ 0
            echo a > f; echo b >> f; cat < f                 ~ a / b ~ 0
            cat none 2>/dev/null                             ~ §§ ~ 1
            cat none 2>&1 | grep -c 'No such file'           ~ 1 ~ 0
            grep -n -A1 'o\\|x' /data/a.txt                  ~ 1:one / 2:two / 3-three ~ 0
            grep -iEo 'T(w|h)' /data/a.txt                   ~ tw / th ~ 0
            grep -rlx two /data; grep -sH four none /data/b* ~ /data/a.txt / /data/b c.txt:four ~ 2
            tail -2 /data/a.txt; tail -qc 3 /data/*.txt      ~ two / three / ee / ur ~ 0
            wc /data/a.txt; echo -n 'a  b' | wc -lw          ~ 3 3 14 /data/a.txt / 0 2 ~ 0
            cp -r /data /d; mv /d/a.txt /d/z; ls /d; cat /d/z ~ b c.txt / z / one / two / three ~ 0
            cp /data /d; cp -r /data /data/in; mv /data      ~ cp: /data: Is a directory / cp: /data: cannot copy it into itself / mv: missing destination ~ 1
            mv /data/*.txt /none; mv /.bootdroid /x          ~ mv: /none: Not a directory / mv: /.bootdroid: the device cannot do without it ~ 1
            touch f; chmod 741 f; ls -l f | head -c 10       ~ -rwxr----x ~ 0
            mkdir -m 750 d; ls -ld d | head -c 10            ~ drwxr-x--- ~ 0
            [ -d /data ] && [ ! "$X" ] && test 9 -lt 10      ~ §§ ~ 0
            [ -f /data ] || [ a = b ] || [ a != b            ~ /system/bin/sh: [: missing ] ~ 2
            grep -q nothing /data/a.txt                      ~ §§ ~ 1
            mkdir -p x/y; ls x; rm x; rm -r x; ls x          ~ y / rm: x: Is a directory / ls: /x: No such file or directory ~ 1
            cd ../../..; pwd; cat ../etc/passwd              ~ / / cat: /etc/passwd: No such file or directory ~ 1
            rm -rf /data/..                                  ~ rm: /data/..: the device cannot do without it ~ 1
            id; exit 300; echo no                            ~ uid=0(root) gid=0(root) ~ 44
            /bin/ls                                          ~ /system/bin/sh: /bin/ls: not found ~ 127
            echo a; echo 'b                                  ~ /system/bin/sh: no closing ' ~ 2
            """)
    void aScriptHasItsOutputAndStatus(String script, String output, int status) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        assertThat(run(script, text)).as(text.toString(UTF_8)).isEqualTo(status);
        assertThat(text.toString(UTF_8).strip().replace("\n", " / ")).isEqualTo(output);
    }

    @Test
    void anUnknownFlagIsAnErrorForEveryCommandThatTakesAny() {
        for (String name : Commands.ALL.keySet()) {
            if (List.of("am", "pm", "expr", "printf", "echo", "true", "false", "[", "test")
                    .contains(name)) {
                continue;
            }
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            assertThat(run(name + " -Z x", text)).as(name).isEqualTo(1);
            assertThat(text.toString(UTF_8)).isEqualTo(name + ": unknown option '-Z'\n");
        }
    }

    @Test
    void aCopyWritesThroughNoLinkThatLeadsOutOfTheDevice(@TempDir Path host) throws IOException {
        Path outside = Files.writeString(host.resolve("file"), "the host's");
        Files.createSymbolicLink(mDevice.write("/to/data/x", "").resolveSibling("a.txt"), outside);

        assertThat(run("cp -r /data /to", OutputStream.nullOutputStream())).isZero();

        assertThat(outside).hasContent("the host's");
        assertThat(DevicePaths.resolve("/to/data/a.txt")).hasContent("one\ntwo\nthree\n");
    }

    @Test
    void tailReadsAnyLengthAndKeepsAMegabyte() throws IOException {
        mDevice.write("/big", "line\n".repeat(600_000) + "last");
        ByteArrayOutputStream text = new ByteArrayOutputStream();

        run("tail -2 big; tail -n 500000 big", text);

        assertThat(text.toString(UTF_8)).isEqualTo("line\nlasttail: that is more than 1 MiB\n");
    }

    @Test
    void aPipeCarriesMoreThanItHoldsAndEndsItsWriter() throws IOException {
        mDevice.write("/big", "line\n".repeat(100_000));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        run("cat big | cat | grep -c line; cat big | head -1", text);
        assertThat(text.toString(UTF_8)).isEqualTo("100000\nline\n");
    }

    private static int run(String script, OutputStream text) {
        PrintStream out = new PrintStream(text, true, UTF_8);
        Sh sh = new Sh(List.of("sh"));
        sh.run(script, new Streams(InputStream.nullInputStream(), out, out, "/"));
        return sh.status;
    }
}
