package bootdroid.emulator;

import bootdroid.shell.ConsoleClient;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code bootdroid install}. */
@Command(name = "install", description = "Installs or replaces an APK on the running device.")
final class InstallCommand extends DeviceCommand {
    @Option(names = "-d", description = "Allow a lower versionCode.")
    boolean downgrade;

    @Option(names = "-t", description = "Allow an APK that is marked testOnly.")
    boolean testOnly;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    int run(DeviceDirectory device) throws IOException {
        if (Files.isDirectory(file)) throw new IOException(file + " is a directory");
        try (InputStream apk = Files.newInputStream(file)) {
            device.requireRunning();
            return ConsoleClient.run(
                    "pm install -r" + (downgrade ? "d" : "") + (testOnly ? "t" : "") + " -",
                    apk,
                    System.out,
                    System.err);
        }
    }
}
