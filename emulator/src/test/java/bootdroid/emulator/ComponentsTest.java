package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.emulator.probe.Form;
import bootdroid.emulator.probe.OnDevice;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private static final String FORM =
            """
        <manifest package="test.form">
            <uses-permission name="android.permission.SET_WALLPAPER"/>
            <uses-permission name="android.permission.BROADCAST_STICKY"/>
            <instrumentation name="android.test.InstrumentationTestRunner" targetPackage="test.form"/>
            <application label="The form">
                <uses-library name="android.test.runner"/>
                <activity name="@Form" exported="true"/>
                <activity name="@Form$Steady" exported="true" configChanges="orientation|screenSize"/>
                <service name="@Form$Player" exported="true"/>
                <provider name="@Form$Files" authorities="test.files" process=":files"/>
            </application>
        </manifest>
        """;
    private static final String OPEN_FORM = "am start -W -n test.form/" + Form.class.getName();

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
        sDevice.packApp("/data/app/form.apk", FORM);
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    @BeforeEach
    void reset() throws IOException {
        sDevice.shell(
                "am force-stop test.client; am force-stop test.parts; am force-stop test.form; logcat -c");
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

    @Test
    void aManifestsReceiverMayOnlyPeek() throws IOException {
        for (String call : List.of("bindFromReceiver", "registerFromReceiver")) {
            assertThat(sDevice.call("test.client", call))
                    .contains("ReceiverCallNotAllowedException");
        }
        assertThat(sDevice.call("test.client", "peekStickyFromReceiver"))
                .endsWith("BATTERY_CHANGED");
    }

    @Test
    void theSampleShowsItsProviderStartingBeforeItsApplication() throws IOException {
        sDevice.shell("am start -S -W bootdroid.samples.startup");
        assertThat(sDevice.shell("dumpsys window screen; input keyevent BACK"))
                .containsSubsequence(
                        "Application.attachBaseContext",
                        "ContentProvider.onCreate",
                        "Application.onCreate",
                        "Activity.onCreate");
    }

    @Test
    void anAppsOwnTestsPassInsideIt() throws IOException {
        assertThat(
                        instrument(
                                "",
                                OnDevice.Storage.class,
                                OnDevice.Calls.class,
                                OnDevice.Screen.class))
                .contains("\nOK (12 tests)");
        sDevice.awaitLog("Force stopping test.form: finished inst");
    }

    @Test
    void instrumentReportsEachOutcomeInTheWordsThatToolsParse() throws IOException {
        assertThat(sDevice.shell("pm list instrumentation"))
                .isEqualTo(
                        "instrumentation:test.form/android.test.InstrumentationTestRunner (target=test.form)\n");
        assertThat(instrument("-r", OnDevice.Outcomes.class))
                .contains(
                        "INSTRUMENTATION_STATUS: numtests=3\n",
                        "INSTRUMENTATION_STATUS: test=testFails\n",
                        "expected:<1> but was:<2>",
                        "INSTRUMENTATION_STATUS_CODE: 0\n",
                        "INSTRUMENTATION_STATUS_CODE: -1\n",
                        "INSTRUMENTATION_STATUS_CODE: -2\n",
                        "Tests run: 3,  Failures: 1,  Errors: 1")
                .endsWith("INSTRUMENTATION_CODE: -1\n");
        assertThat(instrument("-e size small")).contains("OK (1 test)");
        assertThat(
                        instrument(
                                "-e log true -e class '"
                                        + OnDevice.Outcomes.class.getName()
                                        + "#testFails'"))
                .contains("OK (1 test)");
        assertThat(instrument("-e count true -e package bootdroid.emulator"))
                .contains("INSTRUMENTATION_RESULT: numtests=16\n");
        assertThat(instrument("", OnDevice.Dies.class)).contains("shortMsg=Process crashed.");
        assertThat(instrument("-e class no.Such"))
                .contains("Could not find test class. Class: no.Such");
        assertThat(sDevice.failure("am instrument -w test.form/.None"))
                .contains("INSTRUMENTATION_FAILED: test.form/test.form.None");
    }

    @Test
    void aTurnOfTheScreenRecreatesAnActivityWithWhatWasTyped() throws IOException {
        sDevice.shell(OPEN_FORM + "; input text Ada; input tap 9 200");
        sDevice.awaitLog("Fully drawn test.form/.*Form: \\+\\d");
        try {
            sDevice.shell("settings put system user_rotation 1");
            assertThat(sDevice.await("dumpsys activity top", "DecorView.* 0,0-1920,"))
                    .contains("title=\"A form\"", "\"Ada\"", "\"[x] Agree\"");
            sDevice.await("dumpsys window screen", "0 -72 1920 0.*Battery");
            sDevice.await("logcat -d -s Form", "(?s)focus true.*focus true");
            assertThat(sDevice.log("Form"))
                    .containsExactly(
                            "create 1 null",
                            "focus true",
                            "destroy true",
                            "create 2 kept",
                            "focus true");
            assertThat(sDevice.log("bootdroid"))
                    .containsExactly(
                            Form.class.getName()
                                    + " overrides onLowMemory, which is never called here");
            sDevice.shell("logcat -c; " + OPEN_FORM + "'$Steady'");
        } finally {
            sDevice.shell("settings delete system user_rotation");
        }
        sDevice.await("dumpsys activity top", "DecorView.* 0,0-1080,");
        assertThat(sDevice.log("Form")).contains("configuration 1").doesNotContain("destroy true");
    }

    @Test
    void aForegroundServiceKeepsItsProcessWhenTheTaskIsRemoved() throws IOException {
        String player = "am startservice -n 'test.form/" + Form.Player.class.getName() + "'";
        sDevice.shell(OPEN_FORM + "; " + player + " --ez foreground true; input keyevent HOME");
        sDevice.await("dumpsys activity processes", "prcp +\\d+:test.form/.*\\(fg-service\\)");
        sDevice.await("dumpsys notification", "Playing");
        String task =
                sDevice.shell("dumpsys activity activities test.form")
                        .replaceFirst("(?s).*Task id #(\\d+).*", "$1");
        sDevice.shell("am task remove " + task);
        sDevice.awaitLog("Form.*taskRemoved test.form");

        sDevice.shell(player);
        sDevice.awaitLog("Form.*trim 20");
        sDevice.await("dumpsys notification", "^(?s)(?!.*Playing)");
        sDevice.shell("am send-trim-memory test.form COMPLETE");
        assertThat(sDevice.failure("am send-trim-memory test.form MODERATE"))
                .contains("Failure to set the level");
    }

    private static String instrument(String options, Class<?>... classes) throws IOException {
        String names = Stream.of(classes).map(Class::getName).collect(Collectors.joining(","));
        return sDevice.shell(
                "am instrument -w "
                        + options
                        + (names.isEmpty() ? "" : " -e class '" + names + "'")
                        + " test.form/android.test.InstrumentationTestRunner");
    }

    private static void killWorker(String afterLog) throws IOException {
        sDevice.awaitLog(afterLog);
        sDevice.await("dumpsys activity services test.parts", "executeNesting=0");
        sDevice.shell("kill -9 $(pidof test.parts)");
    }
}
