package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.probe.Parts;
import bootdroid.emulator.probe.Probe;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Services, broadcasts, providers and failures, between real processes. */
class ComponentsTest {
    private static final String PARTS =
            """
            <manifest package="test.parts">
                <permission name="test.READ"/>
                <permission name="test.WRITE"/>
                <application name="@Parts$App">
                    <receiver name="@InApp" exported="true"/>
                    <service name="@Parts$Worker" exported="true"/>
                    <service name="@Parts$Adder" exported="true"/>
                    <service name="@Parts$Chores"/>
                    <service name="@Parts$Guarded" exported="true" permission="test.WRITE"/>
                    <receiver name="@Parts$Late"><intent-filter><action name="test.CHAIN"/></intent-filter></receiver>
                    <receiver name="@Parts$Early"><intent-filter priority="9"><action name="test.CHAIN"/></intent-filter></receiver>
                    <provider name="@Parts$Notes" authorities="test.notes" exported="true" readPermission="test.READ" writePermission="test.WRITE"/>
                </application>
            </manifest>
            """;

    private static final String WORKER = "-n 'test.parts/" + Parts.Worker.class.getName() + "'";

    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.packApp("/data/app/parts.apk", PARTS);
        sDevice.packApp(
                "/data/app/client.apk",
                Probe.MANIFEST
                        .formatted("test.client")
                        .replace(
                                "<application>",
                                "<uses-permission name='test.READ'/><application>"));
        sDevice.packApp(
                "/system/app/Always.apk",
                "<manifest package='test.always'><application persistent='true' name=\"@Parts$App\"/></manifest>");
        sDevice.installProbe("test.stranger");
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    @BeforeEach
    void reset() throws IOException {
        sDevice.shell("am force-stop test.client; am force-stop test.parts; logcat -c");
    }

    @Test
    void aServiceLivesWhileItIsStartedOrBound() throws IOException {
        sDevice.shell("am startservice -a one " + WORKER);
        sDevice.awaitLog("test.parts.*start one");
        assertThat(sDevice.call("test.client", "bind")).isEqualTo("true");
        sDevice.awaitLog("Client.*connected true");
        sDevice.call("test.client", "unbind");
        sDevice.await("dumpsys activity services", "doRebind=true");
        sDevice.call("test.client", "bind");
        sDevice.shell("am stopservice " + WORKER);
        assertThat(sDevice.shell("dumpsys activity services"))
                .contains("startRequested=false", "Client AppBindRecord");
        sDevice.shell("kill -9 $(pidof test.client)");
        sDevice.awaitLog("test.parts.*destroy");
        assertThat(sDevice.log("test.parts"))
                .containsExactly(
                        "provider",
                        "application",
                        "create",
                        "start one flags=0 id=1",
                        "bind",
                        "unbind",
                        "rebind",
                        "unbind",
                        "destroy");
    }

    @ParameterizedTest
    @CsvSource({"1, start null flags=0 id=2", "3, start work flags=1 id=1"})
    void aKilledServiceComesBackAsItAsked(int mode, String restart) throws IOException {
        sDevice.shell("am startservice -a work --ei mode " + mode + " " + WORKER);
        killWorker("test.parts.*: start");
        sDevice.awaitLog("Scheduling restart of crashed service test.parts/.* in 1000ms");
        sDevice.awaitLog("test.parts.*" + restart);
    }

    @Test
    void aServiceThatIsNotStickyComesBackOnlyForItsClient() throws IOException {
        sDevice.shell("am startservice --ei mode 2 " + WORKER);
        killWorker("test.parts.*: start");
        sDevice.await("dumpsys activity services test.parts", "nothing");

        sDevice.call("test.client", "bind");
        killWorker("Client.*connected");
        sDevice.await("logcat -d -s Client -v raw", "connected true\ndisconnected\nconnected true");
    }

    @Test
    void aMessengerCarriesAMessageAndItsAnswer() throws IOException {
        sDevice.call("test.client", "add");

        assertThat(sDevice.awaitLog("Client.*: (sum .*)").group(1)).isEqualTo("sum 5 true on main");
    }

    @Test
    void anIntentServiceWorksOffTheMainThreadAndThenStops() throws IOException {
        sDevice.call("test.parts", "doChores");

        sDevice.awaitLog("Chores.*destroy");
        assertThat(sDevice.log("Chores"))
                .containsExactly(
                        "wash on IntentService[chores]", "dry on IntentService[chores]", "destroy");
    }

    @Test
    void anOrderedBroadcastGoesByPriorityUntilAborted() throws IOException {
        String chain = "am broadcast -a test.CHAIN";
        assertThat(sDevice.shell(chain)).as("a stopped package gets none").doesNotContain("data=");
        sDevice.call("test.parts", "register");
        assertThat(sDevice.shell(chain)).contains("data=\"Early;Registered;Late;\"");
        assertThat(sDevice.shell(chain + " --es abort Registered"))
                .contains("data=\"Early;Registered;\"");
        assertThat(sDevice.shell(chain + " --receiver-permission test.READ"))
                .doesNotContain("data=");
        sDevice.awaitLog("Registered got android.intent.action.BATTERY_CHANGED");
        assertThat(sDevice.shell("dumpsys activity broadcasts"))
                .contains(
                        "Action: \"test.CHAIN\"",
                        "Sticky action android.intent.action.BATTERY_CHANGED");
    }

    @Test
    void aProviderIsStartedForItsCallerAndChecksEachCall() throws IOException {
        assertThat(sDevice.call("test.client", "readNote")).isEqualTo("none");
        assertThat(sDevice.call("test.parts", "insertNote")).isEqualTo("content://test.notes/1");
        assertThat(sDevice.call("test.client", "readNote")).isEqualTo("hello true");
        assertThat(sDevice.call("test.client", "insertNote"))
                .contains("SecurityException", "requires test.WRITE");
        assertThat(sDevice.call("test.stranger", "readNote"))
                .contains("Permission Denial: opening provider");
        sDevice.shell("kill -9 $(pidof test.parts)");
        sDevice.awaitLog("am_proc_died.*test.parts");
        assertThat(sDevice.call("test.client", "readNote")).isEqualTo("none");
    }

    @Test
    void anAppIsRefusedWhatItHasNoRightTo() throws IOException {
        assertThat(sDevice.call("test.client", "startGuarded"))
                .contains("SecurityException", "requires test.WRITE");
        assertThat(sDevice.call("test.client", "sendProtected"))
                .contains("not allowed to send broadcast");
    }

    @Test
    void aPersistentAppIsAlwaysThere() throws IOException {
        sDevice.shell("am force-stop test.always; kill -9 $(pidof test.always)");
        sDevice.awaitLog("Start proc.*test.always.* for restart");
        assertThat(sDevice.shell("dumpsys activity processes"))
                .containsPattern("PERS .* pers +\\d+:test.always");
    }

    @Test
    void twoCrashesInTheBackgroundMakeAProcessBadUntilTheUserStartsIt() throws IOException {
        sDevice.shell(
                "am broadcast -a bootdroid.samples.CRASH; ".repeat(3)
                        + "am start -W bootdroid.samples.trouble; input keyevent BACK");
        assertThat(sDevice.shell("logcat -d -b all"))
                .containsSubsequence(
                        "FATAL EXCEPTION: main",
                        "am_crash",
                        "am_crash",
                        "has crashed too many times: killing!",
                        "am_proc_bad",
                        "process is bad",
                        "am_proc_good");
        assertThat(sDevice.shell("dumpsys dropbox --print system_app_crash"))
                .contains("Process: bootdroid.samples.trouble", "asked to crash");
    }

    @Test
    void aHungAppGetsAnAnrWithItsStacksAndBlocksNothing() throws Exception {
        sDevice.shell("am start -W bootdroid.samples.trouble");
        Process tap = Device.command(sDevice.root, List.of("shell", "input tap 9 200"));
        sDevice.await("dumpsys input", "PendingEvent: true");
        assertThat(sDevice.call("test.client", "bind")).isEqualTo("true");
        assertThat(Device.finish(tap).status()).isEqualTo(1);
        sDevice.awaitLog("ANR in bootdroid.samples.trouble");
        assertThat(sDevice.shell("cat /data/anr/traces.txt"))
                .containsSubsequence(
                        "Cmd line: bootdroid.samples.trouble",
                        "\"main\"",
                        "Trouble.hang",
                        "Cmd line: system_server");
        sDevice.await("dumpsys activity top", "ACTIVITY com.android.launcher");
    }

    private static void killWorker(String afterLog) throws IOException {
        sDevice.awaitLog(afterLog);
        sDevice.await("dumpsys activity services test.parts", "executeNesting=0");
        sDevice.shell("kill -9 $(pidof test.parts)");
    }
}
