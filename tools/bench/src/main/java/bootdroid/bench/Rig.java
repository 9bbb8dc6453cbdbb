package bootdroid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.SystemClock;

import bootdroid.apk.Apk;
import bootdroid.archive.internal.Archives;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.shell.ConsoleClient;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A scratch device that the benchmark and the soak drive, through the bootdroid command and its
 * shell. One is in use at a time.
 */
final class Rig implements AutoCloseable {
    static final String SETTINGS = "com.android.settings";

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    final Path root = Files.createTempDirectory("bootdroid").toRealPath();

    /** A device that has been booted once. */
    Rig() throws IOException {
        this(true);
    }

    private Rig(boolean boot) throws IOException {
        System.setProperty(DevicePaths.ROOT_PROPERTY, root.toString());
        if (boot) run("boot", "--once");
    }

    static Rig unbooted() throws IOException {
        return new Rig(false);
    }

    /** The command of the checkout, which is the working directory. */
    ProcessBuilder command(String... args) {
        return command(Path.of("."), root, args);
    }

    static ProcessBuilder command(Path checkout, Path device, String... args) {
        List<String> command =
                new ArrayList<>(List.of(checkout + "/bootdroid", "--device", device.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("BOOTDROID_MAIN");
        return builder;
    }

    /** Returns how many milliseconds it took. */
    double run(String... args) throws IOException {
        return time(command(args));
    }

    static double time(ProcessBuilder command) throws IOException {
        long start = System.nanoTime();
        output(command);
        return (System.nanoTime() - start) / 1e6;
    }

    static String output(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.command() + " has failed:\n" + output);
        }
        return output;
    }

    String shell(String script) throws IOException {
        return ConsoleClient.outputOf(script);
    }

    /**
     * Asks until the script succeeds and its output has {@code regex} in it, whose first group is
     * returned.
     */
    String await(String script, String regex) throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                return find(shell(script), regex);
            } catch (IOException notYet) {
                if (Instant.now().isAfter(deadline)) throw notYet;
                SystemClock.sleep(10);
            }
        }
    }

    static String find(String text, String regex) throws IOException {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        if (!matcher.find()) throw new IOException("no " + regex + " in:\n" + text);
        return matcher.group(1);
    }

    int pidOf(String name) throws IOException {
        return Integer.parseInt(shell("pidof " + name).strip());
    }

    /** Returns TotalTime. */
    int launch(String packageName) throws IOException {
        return totalTime(shell("am start -W " + packageName));
    }

    /** Reads what {@code am start -W} has printed for a cold start. */
    static int totalTime(String report) throws IOException {
        return Integer.parseInt(find(report, "(?s)COLD.*TotalTime: (\\d+)"));
    }

    /** Settings under another name. */
    byte[] app(String packageName, int version) throws IOException {
        SortedMap<String, byte[]> entries =
                Archives.entries(root.resolve("system/priv-app/Settings/Settings.apk"), "");
        String manifest =
                new String(requireNonNull(entries.get(Apk.MANIFEST)), UTF_8)
                        .replace(
                                "\"" + SETTINGS + "\"",
                                "\"" + packageName + "\" android:versionCode=\"" + version + "\"");
        entries.put(
                Apk.MANIFEST,
                manifest.replace("\".Settings\"", "\"" + SETTINGS + ".Settings\"").getBytes(UTF_8));
        return Archives.zip(entries);
    }

    /** {@code bench.app0} and so on, for the next boot to find. */
    void addApps(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            Files.write(root.resolve("data/app/" + i + ".apk"), app("bench.app" + i, 1));
        }
    }

    @Override
    public void close() throws IOException {
        run("stop");
        FileModes.deleteTree(root);
    }
}
