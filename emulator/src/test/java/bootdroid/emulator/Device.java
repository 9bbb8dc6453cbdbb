package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.archive.internal.Archives;
import bootdroid.emulator.probe.InApp;
import bootdroid.emulator.probe.Probe;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;
import bootdroid.os.Vm;
import bootdroid.shell.ConsoleClient;
import bootdroid.testing.Tools;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A device that a test drives as a user would: through the bootdroid command, in its own process.
 */
final class Device implements AutoCloseable {
    enum Mode {
        FORK,
        EXEC;

        /** For the tests that run in one mode only. -Dboot.mode=EXEC runs them in the other. */
        static final Mode USUAL = valueOf(System.getProperty("boot.mode", "FORK"));
    }

    record Result(int status, String output) {}

    /** A row of {@code ps}. */
    record Row(String user, int pid, int ppid) {}

    /** The first device's, which fits all the others, and takes seconds to make. */
    private static final Map<String, byte[]> sBootImage = new HashMap<>();

    final Path root;

    /** Added to the environment of a boot. */
    final Map<String, String> environment = new HashMap<>();

    private final Mode mMode;

    /** The path has a space, and is too long for a socket's address. */
    Device(Path parent, Mode mode) throws IOException {
        if (mode == Mode.FORK
                && getClass().getResource("/image/system/lib/libandroid_runtime.so") == null) {
            Tools.missing("this build has no fork library");
        }
        root = Files.createTempDirectory(parent.toRealPath(), "a device " + "x".repeat(100));
        mMode = mode;
        DeviceDirectory directory = DeviceDirectory.select(root);
        try (Closeable lock = directory.lockForBoot()) {
            new SystemImage(directory).refresh(BuildOutput.gather());
            for (Map.Entry<String, byte[]> file : sBootImage.entrySet()) {
                HostFiles.replace(
                        root.resolve(Vm.BOOT_IMAGE).resolveSibling(file.getKey()), file.getValue());
            }
            BootImage.refresh(directory);
            if (sBootImage.isEmpty()) {
                sBootImage.putAll(Archives.entries(root.resolve(Vm.BOOT_IMAGE).getParent(), ""));
            }
        }
    }

    /** Runs the bootdroid command from the classes under test. */
    static List<String> launcher() {
        return List.of(
                Vm.launcher(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // A command runs too briefly to repay compiling much of it.
                "-XX:CompileThresholdScaling=5",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    static Process command(Path root, List<String> args) throws IOException {
        return command(root, args, Map.of());
    }

    static Process command(Path root, List<String> args, Map<String, String> variables)
            throws IOException {
        // A test runner that was started in the background passes on an ignored SIGINT.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
        variables.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(launcher());
        command.addAll(List.of("--device", root.toString()));
        command.addAll(args);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    static Result finish(Process command) throws IOException {
        String output = new String(command.getInputStream().readAllBytes(), UTF_8);
        return new Result(command.onExit().join().exitValue(), output);
    }

    /** Reads a command's output up to a line that has {@code regex} in it. */
    static Matcher awaitLine(Process command, String regex) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (String line = command.inputReader().readLine();
                line != null;
                line = command.inputReader().readLine()) {
            Matcher matcher = Pattern.compile(regex).matcher(line);
            if (matcher.find()) return matcher;
            seen.append(line).append('\n');
        }
        throw new AssertionError("no line has " + regex + " in:\n" + seen);
    }

    Result run(String... args) throws IOException {
        return finish(command(root, List.of(args)));
    }

    Process startBoot(String... options) throws IOException {
        List<String> args =
                new ArrayList<>(List.of("boot", "--prop", "ro.init.restart_delay_ms=100"));
        if (mMode == Mode.EXEC) args.add("--no-fork");
        args.addAll(List.of(options));
        return command(root, args, environment);
    }

    Device boot(String... options) throws IOException {
        List<String> args = new ArrayList<>(List.of(options));
        args.add("--detach");
        Result result = finish(startBoot(args.toArray(new String[0])));
        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output())
                .contains(
                        "Processes start by "
                                + (mMode == Mode.FORK ? "fork." : "exec, because --no-fork"));
        return this;
    }

    /**
     * Runs a script as {@code bootdroid shell} does, without the cost of a VM. Its stderr is in the
     * output.
     */
    Result tryShell(String script) throws IOException {
        DeviceDirectory.select(root);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(output, true, UTF_8);
        return new Result(
                ConsoleClient.run(script, InputStream.nullInputStream(), both, both),
                output.toString(UTF_8));
    }

    /** Runs a script that must succeed. */
    String shell(String script) throws IOException {
        Result result = tryShell(script);
        assertThat(result.status()).as(script + "\n" + result.output()).isZero();
        return result.output();
    }

    /** Runs a script that must fail, and returns why. */
    String failure(String script) throws IOException {
        Result result = tryShell(script);
        assertThat(result.status()).as(script + "\n" + result.output()).isNotZero();
        return result.output();
    }

    /**
     * For a state that no log line announces: asks until the script's output has {@code regex} in
     * it.
     */
    String await(String script, String regex) throws IOException {
        long deadline = System.nanoTime() + Duration.ofSeconds(60).toNanos();
        while (true) {
            String output = tryShell(script).output();
            if (Pattern.compile(regex).matcher(output).find()) return output;
            assertThat(System.nanoTime())
                    .as(script + " never had " + regex + ":\n" + output)
                    .isLessThan(deadline);
            Power.pause();
        }
    }

    /** Waits for a log line, old or new, as {@code I/tag(pid): message}. */
    Matcher awaitLog(String regex) throws IOException {
        DeviceDirectory.select(root);
        try (LogReader log = new LogReader(List.of(LogBuffer.values()), true, 0)) {
            for (LogEntry entry = log.next(); entry != null; entry = log.next()) {
                Matcher matcher = Pattern.compile(regex).matcher(entry.toString());
                if (matcher.find()) return matcher;
            }
        }
        throw new AssertionError("the log has ended without " + regex);
    }

    /** The messages of one tag. */
    List<String> log(String tag) throws IOException {
        return shell("logcat -d -b main -v raw -s " + tag).lines().toList();
    }

    /**
     * Runs a method of {@link InApp} in a package's process, and returns its result or what it
     * threw.
     */
    String call(String packageName, String method) throws IOException {
        String output =
                shell(
                        "am broadcast --receiver-foreground -n "
                                + packageName
                                + "/"
                                + InApp.class.getName()
                                + " -a "
                                + method);
        return output.replaceFirst("(?s).*completed: result=0(, data=\"(.*)\")?\n", "$2");
    }

    Map<String, Row> ps() throws IOException {
        Map<String, Row> rows = new HashMap<>();
        for (String line : shell("ps").lines().skip(1).toList()) {
            String[] columns = line.split(" +");
            rows.put(
                    columns[columns.length - 1],
                    new Row(
                            columns[0],
                            Integer.parseInt(columns[1]),
                            Integer.parseInt(columns[2])));
        }
        return rows;
    }

    /** Asks the kernel, not the device: the living processes that work in its directory. */
    List<ProcessHandle> hostProcesses() {
        return ProcessHandle.allProcesses().filter(this::worksHere).toList();
    }

    Path file(String devicePath) {
        return root.resolve(devicePath.substring(1));
    }

    void edit(String devicePath, String from, String to) throws IOException {
        String text = Files.readString(file(devicePath));
        assertThat(text).contains(from);
        Files.writeString(file(devicePath), text.replace(from, to));
    }

    /** Writes a jar of test classes. With a manifest, it is an APK. */
    void pack(String devicePath, String manifest, Class<?>... classes) throws IOException {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        if (manifest != null) entries.put("AndroidManifest.xml", manifest.getBytes(UTF_8));
        for (Class<?> type : classes) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getResourceAsStream("/" + name)) {
                entries.put(name, in.readAllBytes());
            }
        }
        HostFiles.replace(file(devicePath), Archives.zip(entries));
    }

    void installProbe(String packageName) throws IOException {
        packApp("/data/app/" + packageName + ".apk", Probe.MANIFEST.formatted(packageName));
    }

    /**
     * Writes an APK with all the classes of the package probe, which the manifest may call
     * {@code @NAME}.
     */
    void packApp(String devicePath, String manifest) throws IOException {
        String prefix = Probe.class.getPackageName().replace('.', '/') + "/";
        SortedMap<String, byte[]> entries = new TreeMap<>();
        Archives.entries(Archives.containerOf(Probe.class), prefix)
                .forEach((name, bytes) -> entries.put(prefix + name, bytes));
        entries.put(
                "AndroidManifest.xml",
                manifest.replace("\"@", "\"" + Probe.class.getPackageName() + ".").getBytes(UTF_8));
        HostFiles.replace(file(devicePath), Archives.zip(entries));
    }

    /** What {@code bootdroid stop} does, without the cost of a VM. */
    @Override
    public void close() throws IOException {
        new StopCommand().run(DeviceDirectory.select(root));
    }

    private boolean worksHere(ProcessHandle process) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd")).equals(root);
        } catch (IOException endedOrNotOurs) {
            return false;
        }
    }
}
