package bootdroid.emulator;

import bootdroid.shell.ConsoleClient;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code bootdroid shell}. */
@Command(name = "shell", description = "Runs a command on the device, or opens its shell.")
final class ShellCommand extends DeviceCommand {
    @Parameters(
            paramLabel = "COMMAND",
            description = "Words that the device's shell reads as one line.")
    final List<String> words = new ArrayList<>();

    @Override
    int run(DeviceDirectory device) throws IOException {
        return run(device, words);
    }

    static int run(DeviceDirectory device, List<String> words) throws IOException {
        device.requireRunning();
        return words.isEmpty()
                ? ConsoleClient.interact(false)
                : ConsoleClient.run(String.join(" ", words));
    }
}
