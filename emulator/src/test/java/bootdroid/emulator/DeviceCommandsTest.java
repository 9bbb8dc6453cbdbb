package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The flags and output of the shell's commands that need a booted device. */
class DeviceCommandsTest {
    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.packApp(
                "/data/app/echo.apk",
                "<manifest package='test.echo'><application><receiver name=\"@Parts$Echo\" exported='true'><intent-filter><action name='ECHO'/></intent-filter></receiver></application></manifest>");
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    /** {@code $S} is Settings. The pattern is for the output's end, with " / " for a line's end. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            textBlock =
                    """
            log -p w -t T a b; logcat -ds -v brief T         ~ W/T       \\( *\\d+\\): a b
            log -t T a; logcat -ds -v process T              ~ I\\( *\\d+\\) a  \\(T\\)
            log -t T a; logcat -ds -v long -v usec T         ~ \\[ [-\\d]{5} [:\\d]{8}\\.\\d{6} +\\d+: *\\d+ I/T +] / a
            log -t F a; logcat -dsf /data/l -v raw F; cat /data/l ~ / a
            log -t G a; logcat -sb main -t '99-01 00:00:00.0' G; echo . ~ ^\\.
            log -t H a; logcat -sb main -v raw -t '01-01 00:00:00.0' H ~ ^a
            logcat -g -b events                              ~ ^events: ring buffer is 256Kb \\([1-9]\\d*Kb consumed\\), .*
            ps -t system_server | grep Binder_1$             ~ ^system +\\d+ +\\d+ .* Binder_1
            pm list packages --user 0 -3                     ~ ^package:test.echo
            am start -W $S; input text 'a 1%sb' && input text é ~ only letters, digits and a space
            echo a > /sdcard/f; cat /sdcard/f                ~ ^a
            pm list permissions | grep REBOOT                ~ ^permission:android.permission.REBOOT
            pm dump $S | grep codePath                       ~ codePath=/system/priv-app/Settings/Settings.apk
            pm disable-user $S; pm list packages -d; pm enable $S ~ state: disabled-user / package:com.android.settings / .*: enabled
            am start -W -S -R 2 $S | grep -c COLD            ~ ^2
            am force-stop $S; am start -W -R 2 $S | grep State ~ ^LaunchState: COLD / LaunchState: WARM
            am start -W $S; dumpsys activity -a p $S | grep LRU ~ 1 total\\):
            dumpsys activity broadcasts x                    ~ Unknown argument: x
            am broadcast -a ECHO --eia i 1,0x10 --esn n --esa s 'a\\,b,c' --ecn c a/.B ~ data="\\[ComponentInfo\\{a/a.B}, \\[1, 16], null, \\[a,b, c]]"
            am broadcast -a ECHO; am kill-all; dumpsys activity p test.echo | grep LRU ~ 0 total\\):
            service call user 0x5f4e5446 | grep -c a.n.d.r.o ~ ^1
            monkey -p $S -s 1 -v --pct-touch 100 20 | grep -c Touch ~ ^19
            monkey -p $S --pct-touch 90 --pct-syskeys 20 1   ~ must add up to 100
            monkey -p no.such.app 1                          ~ No activities found to run, monkey aborted.
            """)
    void aCommandPrints(String script, String pattern) throws IOException {
        String output = sDevice.tryShell("S=com.android.settings; " + script).output();

        assertThat(output.strip().replace("\n", " / ")).containsPattern(pattern + "$");
    }

    @Test
    void theMonkeyRepeatsItselfForASeedAndStopsAtACrash() throws IOException {
        String play =
                "am force-stop com.android.settings; monkey -p com.android.settings -s 7 -v --pct-syskeys 0 30";
        assertThat(sDevice.shell(play))
                .contains("Events injected: 30")
                .isEqualTo(sDevice.shell(play));

        assertThat(sDevice.failure("monkey -p bootdroid.samples.trouble -s 3 --pct-touch 100 200"))
                .containsSubsequence("// CRASH: bootdroid.samples.trouble", "using seed 3");
    }

    @Test
    void dmesgKeepsOnlyItsNewestLines() throws IOException {
        Files.writeString(
                sDevice.file("/dev/kmsg"),
                "noise\n".repeat(300_000) + "newest\n",
                StandardOpenOption.APPEND);

        String log = sDevice.shell("setprop debug.wakes init; dmesg");

        assertThat(log).hasSizeLessThan(1 << 20).startsWith("noise\n").contains("\nnewest\n");
    }
}
