package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** What the tools do that the host's cannot vouch for: limits, refusals and the device's state. */
class ToolsTest {
    @AutoClose private TestDevice mDevice;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mDevice.write("/f", "one\n");
        mDevice.write("/system/bin/sed", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            textBlock =
                    """
            sed y/a/b/ f                  ~ sed: the command 'y' is not one of s, d, p, q and =
            sed s/a/b f                   ~ sed: the script lacks a closing /
            sed s/a/b/w f                 ~ sed: unexpected 'w' after s
            sed 's/a/\\1/' f              ~ sed: the pattern has no group \\1
            sed 's/\\(/a/' f              ~ sed: bad pattern '\\(': Unclosed group
            sed -i.bak p f                ~ sed: -i makes no backup, and must end its word
            cut -f 3-2 f                  ~ cut: '3-2' is not a range of positions from 1
            cut f                         ~ cut: give one of -b, -c and -f
            sort -k1.2 f                  ~ sort: '1.2' is not FIELD[,FIELD] with any of the flags bfnr
            seq 999999 | sort             ~ sort: the lines need more than 32 MiB
            seq -s '' 999999 | cut -c1    ~ cut: a line is longer than 4 MiB
            tr z-a b                      ~ tr: the range 'z-a' runs backwards
            tr a '[b*]'                   ~ tr: '[b*]' is not supported
            printf %99999d                ~ printf: a width is more than 65535
            date 01020304                 ~ date: cannot set the clock, which is the host's; a format starts with +
            date +%Q                      ~ date: unknown conversion '%Q'
            chown nobody2 f               ~ chown: unknown user or group 'nobody2'
            chown system.system none      ~ chown: /none: No such file or directory
            restorecon -R none            ~ restorecon: none: No such file or directory
            chmod -R 700 /                ~ chmod: /: the device cannot do without it
            ln -sf f f                    ~ ln: f and f are the same file
            ln none g                     ~ ln: none: No such file or directory
            wm size 1x1                   ~ wm: the display's size cannot be changed
            help none                     ~ help: no such command 'none'
            """)
    void whatAToolCannotDoItSays(String script, String error) throws IOException {
        assertThat(Ran.script(script)).isEqualTo(new Ran(1, "", error + "\n"));
        assertThat(DevicePaths.resolve("/f")).hasContent("one\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            textBlock =
                    """
            which sed; which none || echo no                   ~ /system/bin/sed / no
            mkdir /p; echo >/p/x; PATH=/p which x              ~ /p/x
            chmod 755 f; chmod -x f; ls -l f | cut -c1-10      ~ -rw-r--r--
            chmod 600 f; ln -s f k; chmod -h 777 k; ls -l f | cut -c1-10 ~ -rw-------
            chmod u+s f 2>&1 | grep -o 'no setuid'             ~ no setuid
            chown system:log f && restorecon f && sync && usleep 1 && echo done ~ done
            ln -s /data/.. l; readlink -f l/f; ls -l l | cut -d' ' -f1 ~ /f / lrwxrwxrwx
            clear | tr '\\033' E                               ~ E[2JE[H
            seq 999999999999 | sed 2q                          ~ 1 / 2
            """)
    void aScriptHasItsOutput(String script, String output) {
        assertThat(Ran.oneLine(Ran.script(script).out())).isEqualTo(output);
    }

    @Test
    void theTimeIsInTheDevicesZone() {
        mDevice.properties().put("persist.sys.timezone", "Asia/Tokyo");
        assertThat(Ran.script("date -d @0").out()).isEqualTo("Thu Jan  1 09:00:00 JST 1970\n");
        assertThat(Ran.script("uptime").out())
                .matches(" \\d\\d:\\d\\d:\\d\\d up .*,  0 users,  load average: [\\d., ]+\n");
    }

    @Test
    void theHostCannotFollowALinkOutOfTheDevice(@TempDir Path host) throws IOException {
        Path outside = Files.writeString(host.resolve("file"), "the host's");
        String climb = "../".repeat(20) + outside.toString().substring(1);

        Ran ran =
                Ran.script(
                        "ln -s "
                                + outside
                                + " a; ln -s "
                                + climb
                                + " b; readlink a; readlink b; cat a b");

        assertThat(ran.out()).isEqualTo(outside + "\n" + climb + "\n");
        for (String link : List.of("a", "b")) {
            assertThat(Files.exists(DevicePaths.root().resolve(link))).isFalse();
        }
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Commands.names()) {
            Ran help = Ran.script("help '" + name + "'");
            assertThat(help.out()).as(help.err()).startsWith("usage: " + name).contains("\n  ");
            if (Commands.ALL.containsKey(name) && !name.matches("\\[|echo|false|test|true")) {
                assertThat(Ran.script("/system/bin/" + name + " --help")).isEqualTo(help);
                assertThat(Ran.script("/system/bin/" + name + " -h")).isEqualTo(help);
            }
        }
        assertThat(Ran.script("am --help").out()).contains(Am.VERBS);
        assertThat(Ran.script("pm --help").out()).contains(Pm.VERBS);
    }

    @Test
    void noArgumentMakesAToolCrash() {
        Random random = new Random(20);
        String signs = "s/\\[]():^$*{},1pd!%-=&.+ux";
        for (int i = 0; i < 900; i++) {
            StringBuilder word = new StringBuilder();
            for (int left = random.nextInt(8); left > 0; left--) {
                word.append(signs.charAt(random.nextInt(signs.length())));
            }
            String form =
                    List.of(
                                    "sed -e 'W'",
                                    "sed 's/W/W/'",
                                    "tr -- 'W' a",
                                    "printf 'W' 1",
                                    "cut -f 'W'",
                                    "sort -k 'W'",
                                    "expr a : 'W'",
                                    "chmod -- 'W' f",
                                    "date '+W'")
                            .get(i % 9);
            String script = form.replace("W", word) + " < f";
            assertThat(Ran.script(script).err())
                    .as(script)
                    .doesNotContainPattern(
                            "java\\.|out of (bounds|range)|begin \\d|null|input string");
        }
    }
}
