package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of activities' callbacks, in real processes. */
class ActivityLifecycleTest {
    private static final String MANIFEST =
            """
            <manifest package="test.life"><application>
                <activity name="@Puppet$A"><intent-filter>
                    <action name="android.intent.action.MAIN"/>
                    <category name="android.intent.category.LAUNCHER"/>
                </intent-filter></activity>
                <activity name="@Puppet$B"/>
                <activity name="@Puppet$Top" launchMode="singleTop"/>
                <activity name="@Puppet$Task" launchMode="singleTask"/>
                <activity name="@Puppet$Alone" launchMode="singleInstance"/>
                <activity name="@Puppet$Brief" noHistory="true"/>
                <activity name="@Puppet$Far" process=":far"/>
                <activity name="@Puppet$Other" taskAffinity="test.other"/>
            </application></manifest>
            """;

    /**
     * Each instance's callbacks, as the first letters of a word for each. It may end anywhere, with
     * its process.
     */
    private static final Pattern LEGAL =
            Pattern.compile(
                    "create start (restore )?((newIntent |result )*resume pause (save stop (newIntent |result )*restart start )?)*(save )?stop destroy ");

    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.packApp("/data/app/life.apk", MANIFEST);
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    @BeforeEach
    void reset() throws IOException {
        sDevice.shell("am force-stop test.life");
        step("open");
    }

    /**
     * Each row starts with A open. Only the last step's callbacks count. {@code X.launch} is
     * create, start and resume. The activity manager's ActivityTest has more launch modes and
     * flags.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            start B                                  | A.pause B.launch A.save A.stop | B A
            start Far                                | A.pause Far.launch A.save A.stop | Far A
            start B, back                            | B.pause A.return B.stop B.destroy | A
            back                                     | A.pause A.stop A.destroy | home
            home                                     | A.pause A.save A.stop | home / A
            start B, home, open                      | B.return | B A
            start B, away                            | B.pause B.save B.stop | home / B A
            power                                    | A.pause A.save A.stop | A
            power, power                             | A.return | A
            start Top, start Top                     | Top.pause Top.newIntent Top.resume | Top A
            start Task, start B, start Task          | B.pause Task.newIntent Task.return B.stop B.destroy | Task A
            start Alone                              | A.pause Alone.launch A.save A.stop | Alone / A
            start Other NEW_TASK                     | A.pause Other.launch A.save A.stop | Other / A
            start B, start A CLEAR_TOP               | A.destroy B.pause A.launch B.stop B.destroy | A
            start Brief, home                        | Brief.pause Brief.stop Brief.destroy | home / A
            start B, finishAffinity                  | B.pause A.destroy B.stop B.destroy | home
            ask Far, finish                          | Far.pause A.result(7) A.return Far.stop Far.destroy | A
            ask B, back                              | B.pause A.result(0) A.return B.stop B.destroy | A
            ask Far, crash                           | A.result(0) A.return | A
            home, kill, open                         | A.create(saved) A.start A.restore A.resume | A
            ask Far, kill, finish                    | Far.pause A.create(saved) A.start A.restore A.result(7) A.resume Far.stop Far.destroy | A
            """)
    void callbacksComeInAndroidsOrder(String steps, String callbacks, String tasks)
            throws IOException {
        for (String step : steps.split(", ")) {
            sDevice.shell("logcat -c");
            step(step);
        }
        String expected =
                callbacks
                        .replaceAll("(\\w+)\\.launch", "$1.create $1.start $1.resume")
                        .replaceAll("(\\w+)\\.return", "$1.restart $1.start $1.resume");
        assertThat(sDevice.log("Life"))
                .map(line -> line.split(" ")[1])
                .containsExactly(expected.split(" "));
        assertThat(tasks()).isEqualTo(tasks);
        sDevice.shell("input keyevent WAKEUP");
    }

    @Test
    void anActivityKnowsItsTaskAndWhoWaitsForIt() throws IOException {
        String where = "am broadcast -a DO --es line where";
        String task =
                sDevice.shell("dumpsys activity top").replaceFirst("(?s).*? id=(\\d+).*", "$1");

        assertThat(sDevice.shell(where)).contains('"' + task + " true null");
        step("ask Far");
        assertThat(sDevice.shell(where)).contains('"' + task + " false test.life");
    }

    @Test
    void theApplicationHearsOfEachStep() throws IOException {
        for (String step : List.of("observe", "start B", "back")) step(step);

        assertThat(String.join(" ", sDevice.log("Observer")))
                .isEqualTo(
                        "A.Paused B.Created B.Started B.Resumed A.SaveInstanceState A.Stopped "
                                + "B.Paused A.Started A.Resumed B.Stopped B.Destroyed");
    }

    @Test
    void aStartIsColdWarmOrHot() throws IOException {
        for (String[] row :
                new String[][] {
                    {"input keyevent HOME", "HOT"},
                    {"input keyevent BACK", "WARM"},
                    {"am force-stop test.life", "COLD"}
                }) {
            sDevice.shell(row[0]);
            settle();
            assertThat(sDevice.shell("am start -W test.life")).contains("LaunchState: " + row[1]);
        }
    }

    @Test
    void randomUseKeepsOneActivityResumedEveryOrderLegalAndTheRecordsTrue() throws IOException {
        Random random = new Random(Long.getLong("seed", 23));
        List<String> names = List.of("A", "B", "Top", "Task", "Alone", "Brief", "Far", "Other");
        List<String> flags =
                List.of(
                        "",
                        "",
                        " NEW_TASK",
                        " CLEAR_TOP",
                        " SINGLE_TOP",
                        " REORDER_TO_FRONT",
                        " NO_HISTORY",
                        " NEW_TASK CLEAR_TASK");
        List<String> others =
                List.of("back", "back", "home", "open", "open", "finish", "kill", "crash");
        sDevice.shell("am force-stop test.life; logcat -c");
        for (int i = 0; i < 120; i++) {
            String start =
                    (random.nextBoolean() ? "start " : "ask ")
                            + names.get(random.nextInt(8))
                            + flags.get(random.nextInt(8));
            String state =
                    step(
                            tasks().startsWith("home")
                                    ? "open"
                                    : random.nextBoolean() ? start : others.get(random.nextInt(8)));

            assertThat(state).containsOnlyOnce("state=RESUMED");
            Map<String, String> lives = new HashMap<>();
            for (String line : sDevice.log("Life")) {
                lives.merge(
                        line.split(" ")[0],
                        line.replaceAll(".*\\.|\\(.*", "") + " ",
                        String::concat);
            }
            assertThat(lives.values())
                    .allSatisfy(
                            life -> {
                                Matcher legal = LEGAL.matcher(life);
                                assertThat(legal.matches() || legal.hitEnd()).as(life).isTrue();
                            });
            List<String> recorded =
                    Pattern.compile("\\*APP\\*.* (\\d+):")
                            .matcher(sDevice.shell("dumpsys activity processes"))
                            .results()
                            .map(match -> match.group(1))
                            .toList();
            assertThat(
                            sDevice.shell("ps | grep ^u0_a | grep -v systemui")
                                    .lines()
                                    .map(line -> line.split(" +")[1]))
                    .containsExactlyInAnyOrderElementsOf(recorded);
        }
    }

    private static String step(String step) throws IOException {
        List<String> doomed = new ArrayList<>();
        if (step.equals("kill")) {
            doomed.addAll(sDevice.tryShell("pidof test.life").output().lines().toList());
        }
        if (step.equals("crash")) {
            doomed.add(
                    sDevice.shell("dumpsys activity top").replaceFirst("(?s).*pid=(\\d+).*", "$1"));
        }
        sDevice.shell(
                switch (step) {
                    case "open" -> "am start -W --activity-reset-task-if-needed test.life";
                    case "back", "home", "power" ->
                            "input keyevent " + step.toUpperCase(Locale.ROOT);
                    case "kill" -> doomed.isEmpty() ? "true" : "kill -9 " + doomed.get(0);
                    default -> "am broadcast --receiver-foreground -a DO --es line '" + step + "'";
                });
        for (String pid : doomed) sDevice.awaitLog("am_proc_died.*," + pid + ",");
        return settle();
    }

    /**
     * Waits until no activity is between two states, and the main thread of the one in front has
     * caught up.
     */
    private static String settle() throws IOException {
        String script = "dumpsys activity activities; dumpsys window";
        String regex =
                "(?s)\\A(?!.*state=(INITIALIZING|PAUS|STOPPING|DESTROYING)).*(mSleeping=true|mCurrentFocus=Window)";
        sDevice.await(script, regex);
        sDevice.tryShell("input keyevent MENU");
        return sDevice.await(script, regex);
    }

    /** From the top down. Home is named only if it is in front. */
    private static String tasks() throws IOException {
        List<String> tasks = new ArrayList<>();
        for (String task : sDevice.shell("dumpsys activity activities").split("Task id")) {
            List<String> names =
                    Pattern.compile("Hist #.*[$.](\\w+) t")
                            .matcher(task)
                            .results()
                            .map(match -> match.group(1))
                            .toList();
            if (!names.isEmpty()) tasks.add(String.join(" ", names));
        }
        return String.join(" / ", tasks).replace(" / Launcher", "").replace("Launcher", "home");
    }
}
