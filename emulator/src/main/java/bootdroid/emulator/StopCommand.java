package bootdroid.emulator;

import picocli.CommandLine.Command;

import java.io.IOException;
import java.util.Optional;

/** {@code bootdroid stop}. */
@Command(
        name = "stop",
        description = "Shuts the device down, and waits until its processes are gone.")
final class StopCommand extends DeviceCommand {
    @Override
    int run(DeviceDirectory device) throws IOException {
        Optional<ProcessHandle> init = device.findInit();
        if (init.isEmpty()) System.out.println("The device " + device + " is not running.");
        Power.off(init);
        Power.reclaimFiles(device);
        return 0;
    }
}
