package bootdroid.emulator;

import org.jspecify.annotations.Nullable;

import picocli.CommandLine.ParentCommand;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;

/** A subcommand that works on the device that {@code --device} names. */
abstract class DeviceCommand implements Callable<Integer> {
    @ParentCommand private @Nullable Main mMain;

    @Override
    public final Integer call() throws IOException {
        return run(Objects.requireNonNull(mMain).device());
    }

    /**
     * Returns the exit status. The message of an exception is printed, and the status is then 1.
     */
    abstract int run(DeviceDirectory device) throws IOException;
}
