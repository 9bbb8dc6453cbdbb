package bootdroid.emulator;

import org.jspecify.annotations.Nullable;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * The {@code bootdroid} command, which runs on the host. To boot from an IDE, run this main with
 * the argument {@code boot}.
 */
@Command(
        name = "bootdroid",
        description = "Android 6.0.1's boot path, from init to Home, on this machine's JVM.",
        versionProvider = Version.class,
        subcommands = {
            AospCommand.class,
            BootCommand.class,
            CheckCommand.class,
            CompletionCommand.class,
            HelpCommand.class,
            InstallCommand.class,
            ReportCommand.class,
            ShellCommand.class,
            StopCommand.class
        })
public final class Main {
    @Option(
            names = "--device",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description =
                    "The device directory. Default: $BOOTDROID_DEVICE, or else ~/.local/state/bootdroid/device.")
    private @Nullable Path mDevice;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // The script mends the locale. An IDE's VM has read its arguments before this runs.
        String ambient = System.getenv("BOOTDROID_DEVICE") + System.getenv("HOME");
        if (System.getProperty("sun.jnu.encoding", "").equals("ANSI_X3.4-1968")
                && (String.join("", args) + ambient).contains("\uFFFD")) {
            System.err.println(
                    "bootdroid: the locale is C or is not installed, so Java has lost the characters that are not ASCII; set LC_ALL=C.UTF-8");
            System.exit(1);
        }
        nameSelectorProvider();
        System.exit(run(List.of(args)));
    }

    /** At the first socket, the JDK would open every jar in search of another one. */
    private static void nameSelectorProvider() {
        if (!System.getProperty("os.name").equals("Linux")) return;
        System.getProperties()
                .putIfAbsent(
                        "java.nio.channels.spi.SelectorProvider",
                        "sun.nio.ch.EPollSelectorProvider");
    }

    DeviceDirectory device() throws IOException {
        return DeviceDirectory.select(mDevice);
    }

    private static int run(List<String> args) {
        try {
            Integer status = PlainCommands.run(args);
            if (status != null) return status;
        } catch (IOException e) {
            return report(e);
        }

        CommandLine parser = new CommandLine(new Main()).setExpandAtFiles(false);
        parser.getSubcommands().getOrDefault("shell", parser).setStopAtPositional(true);
        parser.setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                    if (failure instanceof IOException expected) return report(expected);
                    throw failure;
                });
        return parser.execute(args.toArray(new String[0]));
    }

    /** For a line that may come while the device's shell has the terminal in raw mode. */
    @SuppressWarnings("SystemConsoleNull") // Where it is wrong, a line only ends in CR LF.
    static void notice(String line) {
        System.err.print(line + (System.console() != null ? "\r\n" : "\n"));
    }

    static int report(IOException failure) {
        String cause = "";
        if (failure instanceof AccessDeniedException) cause = ": Permission denied";
        if (failure instanceof NoSuchFileException) cause = ": No such file or directory";
        System.err.println("bootdroid: " + failure.getMessage() + cause);
        return 1;
    }
}
