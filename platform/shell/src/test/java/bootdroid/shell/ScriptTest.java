package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.os.Spawn;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What mksh cannot be asked about: errors, limits, the command line, and pids that are threads. */
class ScriptTest {
    private record Running(Sh sh, BufferedReader out, CompletableFuture<Void> end) {}

    private TestDevice mDevice;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mDevice.write("/system/bin/sh", "#!java " + Sh.class.getName());
    }

    @AfterEach
    void stop() {
        mDevice.close();
    }

    /** A slash between spaces is a line's end, and the status comes last. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            textBlock =
                    """
            echo a / if true; then / echo b                 ~ s[2]: syntax error: 'if' has no 'fi' / 2
            echo a / fi                                     ~ s[2]: syntax error: 'fi' unexpected / 2
            : / cat <<E / text                              ~ s[2]: no closing E for the here-document / 2
            : / echo "a / b                                 ~ s[2]: no closing " / 2
            f() { / nope / } / f / echo $((1+))             ~ s[2]: nope: not found / s[5]: 1+: unexpected end of expression / 1
            echo 'g() { cd x; }' > lib / . ./lib / g        ~ ./lib[1]: cd: x: No such directory / 2
            echo ${a^^}                                     ~ s[1]: ${a^^}: bad substitution / 2
            echo ${!a} ${@:2}                               ~ s[1]: ${!a}: bad substitution / 2
            [[ a = +(a) ]]                                  ~ s[1]: this shell has no patterns such as +(a|b) / 2
            cat <(ls)                                       ~ s[1]: this shell has no process substitution, <(...) / 2
            for ((;;)); do :; done                          ~ s[1]: this shell has no 'for ((...))'; write a while loop / 2
            ls |& cat                                       ~ s[1]: this shell has no co-processes, |& / 2
            select a in b; do :; done                       ~ s[1]: this shell has no 'select' / 2
            alias a=b                                       ~ s[1]: this shell has no 'alias' / 127
            set -m; echo no                                 ~ s[1]: set: this shell has no option -m / 1
            typeset -Z3 a; echo no                          ~ s[1]: typeset: unknown option '-Z' / 1
            echo $BASHPID                                   ~ s[1]: this shell has no $BASHPID / 1
            echo a > /; mkdir /; /data                      ~ s[1]: /: Is a directory / mkdir: /: File exists / s[1]: /data: Is a directory / 126
            echo '#!/vendor/bin/sh' > v; ./v                ~ s[1]: /v: cannot find its interpreter '/vendor/bin/sh' / 126
            echo a >/dev/kmsg; echo b >/dev/kmsg; cat /dev/kmsg >/dev/stderr ~ a / b / 0
            echo '#!java no.Such' > j; ./j                  ~ /j: the device has no class 'no.Such' with a main / 1
            f() { f; }; f                                   ~ s[1]: functions, eval and . call each other more than 100 deep / 1
            a='eval $a'; eval $a                            ~ s[1]: functions, eval and . call each other more than 100 deep / 1
            . ./s                                           ~ ./s[1]: functions, eval and . call each other more than 100 deep / 1
            a=a; echo $((a))                                ~ s[1]: a: nested more than 64 deep / 1
            a=x; while :; do a=$a$a; done                   ~ s[1]: the words expand to more than 4 MiB / 1
            : {a,b,c,d}{a,b,c,d}{a,b,c,d}{a,b,c,d}{a,b,c,d,e} ~ s[1]: braces make more than 1024 words / 2
            set a; while :; do set "$@" "$@"; done          ~ s[1]: there are more than 65536 words / 1
            : / SECONDS=500; echo $LINENO $((SECONDS/100)) $USER_ID ${#EPOCHREALTIME} ~ 2 5 0 17 / 0
            { sleep 0.05; echo late; } & exit 3             ~ late / 3
            sleep 1h & [ "$(jobs -p; wait)" = $! ]; echo $?; kill %% ~ 0 / 0
            a[65536]=x                                      ~ s[1]: a[65536]: an index goes from 0 to 65535 / 1
            a=$(a=x; while :; do echo $a; a=$a$a; done)     ~ s[1]: the output of $(...) is longer than 1 MiB / 1
            trap 'kill $p' 0; while :; do sleep 1h & p="$p $!"; done ~ s[1]: more than 256 jobs and pipes at once / 1
            (kill -9 $$; echo no); echo no                  ~ 137
            trap 'echo bye' EXIT; sleep 1h & kill $$        ~ bye / 143
            sleep 1h & kill $!; wait $!; echo $?; kill -0 $! 2>&- ~ 143 / 1
            while :; do :; done | cat & kill -9 %1; wait %1 ~ 137
            trap : USR1; while kill -USR1 $$; do sleep 0.02; done & wait; echo $?; kill $! ~ 138 / 0
            [ $$ -gt 4194304 -a $PPID -gt 4194304 ] && : & wait $! && [ $! -gt 4194304 ] ~ 0
            kill -STOP $$ 2>&1 | grep -c 'cannot be stopped' ~ 1 / 0
            echo 'a / b / c' | { read l; sh -c 'read m; echo $0$m; kill $PPID 2>&-' $l; cat; } ~ ab / c / 0
            """)
    void aFileHasItsOutputAndStatus(String script, String expected) throws IOException {
        mDevice.write("/s", script.replace(" / ", "\n"));
        assertThat(sh("s")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            textBlock =
                    """
            missing.sh       ~ /system/bin/sh: missing.sh: No such file or directory / 127
            /data            ~ /system/bin/sh: /data: Is a directory / 127
            -x s a           ~ + echo s a / s a / + false / + echo on / on / 0
            -e -- s          ~ s / 1
            -n s             ~ 0
            -n bad           ~ bad[2]: syntax error: 'done' unexpected / 2
            -ec false;:      ~ 1
            -o nounset -c $1 ~ /system/bin/sh: 1: parameter not set / 1
            -s a             ~ a line / /system/bin/sh[4]: nope: not found / 127
            -c               ~ /system/bin/sh: -c needs a script / 2
            -Z               ~ /system/bin/sh: this shell has no option -Z / 2
            """)
    void theCommandLine(String line, String expected) throws IOException {
        mDevice.write("/s", "echo $0 $1; false; echo on");
        mDevice.write("/bad", "echo no\ndone");
        assertThat(sh(line.split(" "))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            textBlock =
                    """
            ''       ~ '( '        ~ ' )'
            ''       ~ '{ '        ~ '; }'
            ''       ~ '! '        ~ ''
            ''       ~ 'f() '      ~ ''
            ''       ~ 'a=$('      ~ )
            'echo '  ~ "${a:-      ~ }"
            'echo '  ~ $((         ~ ))
            'let '   ~ -+          ~ ''
            '[[ '    ~ '! '        ~ ''
            'test '  ~ '! '        ~ ''
            """)
    void deepNestingIsRefused(String start, String open, String close) {
        assertThat(sh("-c", start + open.repeat(5000) + ":" + close.repeat(5000)))
                .endsWith("nested more than 64 deep / 2");
    }

    /** On a thread with three quarters of the usual stack. */
    @Test
    void nestingWithinRecursionEndsBeforeTheStackDoes() throws InterruptedException {
        for (String body :
                List.of(
                        "${a:-".repeat(60) + "$(f)" + "}".repeat(60),
                        "$(".repeat(60) + "f" + ")".repeat(60),
                        "command ".repeat(900) + ":")) {
            String[] output = {""};
            Thread thread =
                    new Thread(
                            null,
                            () -> output[0] = sh("-c", "f() { " + body + "; }; f"),
                            "sh",
                            768 << 10);
            thread.start();
            thread.join();
            assertThat(output[0]).contains("nested more than 500 deep");
        }
    }

    @Test
    void lengthIsNoNesting() {
        assertThat(sh("-c", ": && ".repeat(5000) + "echo $((" + "1+".repeat(5000) + "0))"))
                .isEqualTo("5000 / 0");
    }

    @Test
    void theUsualLoopWaitsForTheBoot() throws IOException {
        Running loop =
                startThread(
                        "while [ \"$(getprop sys.boot_completed)\" != 1 ]; do echo waiting; sleep 0.01; done; echo booted");
        assertThat(loop.out().readLine()).isEqualTo("waiting");

        mDevice.properties().put("sys.boot_completed", "1");

        assertThat(loop.out().lines().filter(line -> !line.equals("waiting")))
                .containsExactly("booted");
    }

    @Test
    void aClientThatLeavesEndsItsShellAndJobsWhateverTheyTrap() throws IOException {
        Running shell =
                startThread(
                        "trap '' INT HUP TERM; while :; do :; done & echo $!; while :; do sleep 1h; done");
        Task job = Task.find(Integer.parseInt(shell.out().readLine()));

        shell.sh().kill();

        shell.end().join();
        assertThat(job).isNotNull().satisfies(Task::join);
    }

    @Test
    void aShellThatIsAProcessHasItsPidAndTrapsSignalsFromOutside()
            throws IOException, ErrnoException {
        mDevice.write(
                "/s",
                "#! /system/bin/sh -e\ntrap 'echo term; exit' TERM\necho $$; while :; do sleep 0.01; done");
        TestDevice.Child child = mDevice.start(new Spawn(List.of("/s")));
        assertThat(child.out().readLine()).isEqualTo(Integer.toString(child.pid()));

        Os.kill(child.pid(), OsConstants.SIGTERM);

        assertThat(child.out().lines()).containsExactly("term");
    }

    private static Running startThread(String script) {
        Sh sh = new Sh(List.of("sh"));
        Pipe pipe = new Pipe(() -> {});
        Runnable run =
                () -> {
                    try (PrintStream out = new PrintStream(pipe.out(), true, UTF_8)) {
                        sh.run(script, new Streams(InputStream.nullInputStream(), out, out, "/"));
                    }
                };
        return new Running(
                sh,
                new BufferedReader(new InputStreamReader(pipe.in(), UTF_8)),
                CompletableFuture.runAsync(run));
    }

    private static String sh(String... args) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, UTF_8);
        InputStream in =
                new ByteArrayInputStream("if :\nthen echo $1 line\nfi\nnope\n".getBytes(UTF_8));
        int status =
                new Sh(List.of("sh")).runCommandLine(List.of(args), new Streams(in, out, out, "/"));
        return text.toString(UTF_8).replace("\n", " / ") + status;
    }
}
