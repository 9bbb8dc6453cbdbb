package bootdroid.bench;

import static java.util.Objects.requireNonNull;

import android.os.SystemClock;

import bootdroid.os.MemoryUse;
import bootdroid.os.ProcessTable;
import bootdroid.os.Vm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * {@code tools/benchmark}: measures each row of docs/performance.md, both sides in one run, and
 * prints the table. Times are medians.
 */
public final class Benchmark {
    private static final String KEEP_ALL = "ro.sys.fw.bg_apps_limit=1000";

    /** The pause lets the last process end, and Home settle. */
    private static final String BACK_TO_HOME =
            "am force-stop " + Rig.SETTINGS + "; input keyevent HOME; sleep 0.3";

    private interface Sample {
        double take() throws IOException;
    }

    /** One build's command, for its own device. */
    private interface Side {
        ProcessBuilder command(String... args);
    }

    /** What one way of starting processes costs. */
    private record Launches(double coldMillis, double privateMegabytes, double pssOfTwenty) {}

    private final Rig mRig;

    private Benchmark(Rig rig) {
        mRig = rig;
    }

    /**
     * The arguments are {@code --builds}, if wanted, and then any command that runs Robolectric.
     */
    public static void main(String[] args) throws IOException {
        boolean builds = args.length > 0 && args[0].equals("--builds");
        Table.head();
        try (Rig rig = new Rig()) {
            Benchmark benchmark = new Benchmark(rig);
            benchmark.againstRelease();
            benchmark.againstRobolectric(List.of(args).subList(builds ? 1 : 0, args.length));
            benchmark.runningDevice();
            benchmark.scale(benchmark.launches());
        }
        builds(builds);
    }

    private void againstRelease() throws IOException {
        String boot = "`boot --detach`, against the release";
        String cold = "a cold start's TotalTime, against the release";
        if (!Checkout.historyHasRelease()) {
            String why = "there is no git history here with the release, " + Checkout.RELEASE;
            Table.missing(boot, 0.8, why);
            Table.missing(cold, 1, why);
            return;
        }
        try (Checkout release = Checkout.ofRelease()) {
            release.run("boot", "--once");
            double[] boots = medians(11, () -> boot(mRig::command), () -> boot(release::command));
            Table.row(boot, boots[0], boots[1], "ms", 0.8);

            mRig.run("boot", "--detach");
            release.run("boot", "--detach");
            double[] starts =
                    medians(15, () -> coldStart(mRig::command), () -> coldStart(release::command));
            Table.row(cold, starts[0], starts[1], "ms", 1);
            mRig.run("stop");
        }
    }

    private void againstRobolectric(List<String> robolectric) throws IOException {
        String what = "`boot --detach`, against Robolectric";
        if (robolectric.isEmpty()) {
            Table.missing(what, 0.3, "it needs `--robolectric`");
            return;
        }
        double[] times =
                medians(
                        7,
                        () -> boot(mRig::command),
                        () -> Rig.time(new ProcessBuilder(robolectric)));
        Table.row(what, times[0], times[1], "ms", 0.3);
    }

    /** Stops the device again, so that it takes nothing from the other side. */
    private static double boot(Side side) throws IOException {
        double millis = Rig.time(side.command("boot", "--detach"));
        Rig.output(side.command("stop"));
        return millis;
    }

    private static void builds(boolean wanted) throws IOException {
        String first = "the first `./bootdroid boot --once` in a fresh clone, against the target";
        String edit = "from saving one line of `SystemServer` to Home, against the target";
        if (!wanted) {
            for (String what : List.of(first, edit)) Table.missing(what, 1, "it needs `--builds`");
            return;
        }
        Table.row(first, median(3, Benchmark::firstBoot) / 1000, 20, "s", 1);
        try (Checkout clone = Checkout.ofWorkingTree()) {
            clone.run("boot", "--once");
            Table.row(edit, median(5, () -> bootAfterEdit(clone)) / 1000, 5, "s", 1);
        }
    }

    private static double firstBoot() throws IOException {
        try (Checkout clone = Checkout.ofWorkingTree()) {
            return clone.run("boot", "--once");
        }
    }

    /** Changes a line that is logged, so that the log shows whether the edit has run. */
    private static double bootAfterEdit(Checkout clone) throws IOException {
        Path source =
                clone.resolve("system-server/src/main/java/com/android/server/SystemServer.java");
        String line = "Entered the Android system server";
        String edited = line + " " + System.nanoTime();
        Files.writeString(source, Files.readString(source).replace(line, edited));
        double millis = clone.run("boot", "--detach");
        Rig.find(
                Rig.output(clone.command("shell", "logcat -d -s SystemServer")),
                "(" + edited + ")");
        clone.run("stop");
        return millis;
    }

    private void runningDevice() throws IOException {
        mRig.run("boot", "--detach");
        String classPath =
                Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().getPath())
                        .toString();
        Table.row(
                "`./bootdroid shell getprop`, against an empty main",
                median(15, () -> mRig.run("shell", "getprop")),
                median(
                        15,
                        () ->
                                Rig.time(
                                        new ProcessBuilder(
                                                Vm.launcher(),
                                                "-cp",
                                                classPath,
                                                Empty.class.getName()))),
                "ms",
                2.5);

        SystemClock.sleep(5000);
        long before = cpuTicks();
        SystemClock.sleep(20_000);
        Table.row("an idle device, against one core", (cpuTicks() - before) / 20.0, 100, "%", 0.01);

        Files.copy(Path.of(classPath), mRig.root.resolve("data/local/tmp/bench.jar"));
        String[] micros =
                mRig.shell(
                                "CLASSPATH=/data/local/tmp/bench.jar app_process /system/bin "
                                        + RoundTrips.class.getName())
                        .strip()
                        .split(" ");
        Table.row(
                "a Binder round trip with 64 bytes, against a Unix socket",
                Double.parseDouble(micros[0]),
                Double.parseDouble(micros[1]),
                "µs",
                1.4);
        Table.comparison(
                "the same, against Java RMI",
                Double.parseDouble(micros[0]),
                Double.parseDouble(micros[2]),
                "µs");
        Table.comparison(
                "a process's first 4,000 Binder round trips, against a Unix socket",
                Double.parseDouble(micros[3]),
                Double.parseDouble(micros[4]),
                "µs");
    }

    /** Returns the cold start on a fresh device. */
    private double launches() throws IOException {
        mRig.run("stop");
        mRig.addApps(20);
        Launches exec = launches("--no-fork");
        Launches fork = launches("--prop=debug.mode=fork");
        Table.row(
                "a cold start's TotalTime, against `--no-fork`",
                fork.coldMillis(),
                exec.coldMillis(),
                "ms",
                0.1);
        Table.row(
                "an idle resumed app's private memory, against the target",
                fork.privateMegabytes(),
                3.5,
                "MB",
                1);
        Table.row(
                "the PSS of 20 apps, against `--no-fork`",
                fork.pssOfTwenty(),
                exec.pssOfTwenty(),
                "MB",
                1.0 / 3);
        return fork.coldMillis();
    }

    private Launches launches(String mode) throws IOException {
        mRig.run("boot", "--detach", mode, "--prop", KEEP_ALL);
        double cold = coldStart();
        double unshared = memoryOf(Rig.SETTINGS).unshared() / 1024.0;
        for (int i = 0; i < 20; i++) mRig.launch("bench.app" + i);
        double pss = 0;
        for (int i = 0; i < 20; i++) pss += memoryOf("bench.app" + i).pss() / 1024.0;
        mRig.run("stop");
        return new Launches(cold, unshared, pss);
    }

    private void scale(double freshColdStart) throws IOException {
        double hundred = scanTime(100);
        Table.row("a scan of 1,000 packages, against 100", scanTime(1000), hundred, "ms", 12);
        for (int i = 0; i < 100; i++) mRig.launch("bench.app" + i);
        Table.row(
                "a cold start among 100 processes and 1,000 packages, against a fresh device",
                coldStart(),
                freshColdStart,
                "ms",
                1.5);
    }

    private double scanTime(int packages) throws IOException {
        mRig.run("stop");
        mRig.addApps(packages);
        return median(
                3,
                () -> {
                    mRig.run("stop");
                    mRig.run("boot", "--detach", "--prop", KEEP_ALL);
                    return 1000
                            * Double.parseDouble(
                                    Rig.find(
                                            mRig.shell("logcat -d -s PackageManager"),
                                            "Time to scan packages: (\\S+)"));
                });
    }

    private double coldStart() throws IOException {
        return median(
                15,
                () -> {
                    mRig.shell(BACK_TO_HOME);
                    return mRig.launch(Rig.SETTINGS);
                });
    }

    /** Each build's shell is reached through its own command. */
    private static double coldStart(Side side) throws IOException {
        String script = BACK_TO_HOME + "; am start -W " + Rig.SETTINGS;
        return Rig.totalTime(Rig.output(side.command("shell", script)));
    }

    private MemoryUse memoryOf(String name) throws IOException {
        SystemClock.sleep(100);
        return requireNonNull(MemoryUse.of(mRig.pidOf(name)));
    }

    /** A tick is a hundredth of a second. */
    private static long cpuTicks() {
        return ProcessTable.list().stream()
                .mapToLong(process -> process.field(14) + process.field(15))
                .sum();
    }

    private static double median(int count, Sample sample) throws IOException {
        return medians(count, sample)[0];
    }

    /** The sides take turns, so that a change in the machine's load falls on all of them. */
    private static double[] medians(int count, Sample... sides) throws IOException {
        double[][] values = new double[sides.length][count];
        for (int i = 0; i < count; i++) {
            for (int side = 0; side < sides.length; side++) values[side][i] = sides[side].take();
        }
        double[] medians = new double[sides.length];
        for (int side = 0; side < sides.length; side++) {
            Arrays.sort(values[side]);
            medians[side] = values[side][count / 2];
        }
        return medians;
    }

    /** What any Java command costs. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }
}
