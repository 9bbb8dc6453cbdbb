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
import java.util.Locale;

/**
 * {@code tools/benchmark}: measures each row of docs/performance.md, both sides in one run, and
 * prints the table. Times are medians.
 */
public final class Benchmark {
    private static final String KEEP_ALL = "ro.sys.fw.bg_apps_limit=1000";

    private interface Sample {
        double take() throws IOException;
    }

    /** What one way of starting processes costs. */
    private record Launches(double coldMillis, double privateMegabytes, double pssOfTwenty) {}

    private final Rig mRig;

    private Benchmark(Rig rig) {
        mRig = rig;
    }

    /** The arguments, if any, are the command that runs Robolectric. */
    public static void main(String[] args) throws IOException {
        System.out.println(
                "| What | Measured | Against | Ratio | Target | |\n|---|---|---|---|---|---|");
        try (Rig rig = new Rig()) {
            Benchmark benchmark = new Benchmark(rig);
            benchmark.boot(List.of(args));
            benchmark.runningDevice();
            benchmark.scale(benchmark.launches());
        }
    }

    private void boot(List<String> robolectric) throws IOException {
        double boot =
                median(
                        7,
                        () -> {
                            mRig.run("stop");
                            return mRig.run("boot", "--detach");
                        });
        double other =
                robolectric.isEmpty()
                        ? Double.NaN
                        : median(7, () -> Rig.time(new ProcessBuilder(robolectric)));
        row("`boot --detach`, against Robolectric", boot, other, "ms", 0.45);
    }

    private void runningDevice() throws IOException {
        String classPath =
                Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().getPath())
                        .toString();
        row(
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
        row("an idle device, against one core", (cpuTicks() - before) / 20.0, 100, "%", 0.01);

        Files.copy(Path.of(classPath), mRig.root.resolve("data/local/tmp/bench.jar"));
        String[] micros =
                mRig.shell(
                                "CLASSPATH=/data/local/tmp/bench.jar app_process /system/bin "
                                        + RoundTrips.class.getName())
                        .strip()
                        .split(" ");
        row(
                "a Binder round trip with 64 bytes, against a Unix socket",
                Double.parseDouble(micros[0]),
                Double.parseDouble(micros[1]),
                "µs",
                1.5);
        row(
                "the same, against Java RMI",
                Double.parseDouble(micros[0]),
                Double.parseDouble(micros[2]),
                "µs",
                0.5);
    }

    /** Returns the cold start on a fresh device. */
    private double launches() throws IOException {
        mRig.run("stop");
        mRig.addApps(20);
        Launches exec = launches("--no-fork");
        Launches fork = launches("--prop=debug.mode=fork");
        row(
                "a cold start's TotalTime, against `--no-fork`",
                fork.coldMillis(),
                exec.coldMillis(),
                "ms",
                0.1);
        row(
                "an idle resumed app's private memory, against the target",
                fork.privateMegabytes(),
                8,
                "MB",
                1);
        row(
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
        row("a scan of 1,000 packages, against 100", scanTime(1000), hundred, "ms", 12);
        for (int i = 0; i < 100; i++) mRig.launch("bench.app" + i);
        row(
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

    /** The pause lets the last process end, and Home settle. */
    private double coldStart() throws IOException {
        return median(
                15,
                () -> {
                    mRig.shell(
                            "am force-stop " + Rig.SETTINGS + "; input keyevent HOME; sleep 0.3");
                    return mRig.launch(Rig.SETTINGS);
                });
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
        double[] values = new double[count];
        for (int i = 0; i < count; i++) values[i] = sample.take();
        Arrays.sort(values);
        return values[count / 2];
    }

    private static void row(
            String what, double measured, double against, String unit, double limit) {
        String verdict =
                Double.isNaN(against)
                        ? "not compared"
                        : measured / against <= limit ? "met" : "**missed**";
        System.out.printf(
                Locale.ROOT,
                "| %s | %s %s | %s %s | %.3f | %.2f | %s |%n",
                what,
                round(measured),
                unit,
                round(against),
                unit,
                measured / against,
                limit,
                verdict);
    }

    private static String round(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
    }

    /** What any Java command costs. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }
}
