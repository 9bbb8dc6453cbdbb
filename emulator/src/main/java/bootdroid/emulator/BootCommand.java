package bootdroid.emulator;

import android.os.SystemClock;

import com.android.adbd.Adbd;

import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.Fork;
import bootdroid.property.PropertyArea;
import bootdroid.property.PropertyMessage;
import bootdroid.shell.ConsoleClient;

import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code bootdroid boot}: refreshes the device's files, starts init, and follows the boot. */
@Command(
        name = "boot",
        sortOptions = false,
        description = "Boots the device, then opens its shell. Ctrl-C or exit shuts it down.")
final class BootCommand extends DeviceCommand {
    /** What happens once the boot has completed, if not the shell. */
    static final class Afterwards {
        @Option(names = "--once", description = "Print the process tree and shut down.")
        boolean once;

        @Option(names = "--detach", description = "Return, and leave the device running.")
        boolean detach;
    }

    /** Refuses what init would. */
    static final class Property implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2 || !PropertyArea.isLegalName(parts[0])) {
                throw new TypeConversionException(
                        "'"
                                + text
                                + "' is not NAME=VALUE, with a name of up to 31 characters such as debug.my-flag");
            }
            try {
                new PropertyMessage(parts[0], parts[1]).encode();
                return text;
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** Refuses what is no TCP port. */
    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 65535)
                throw new TypeConversionException("'" + text + "' is not a port from 1 to 65535");
            return Integer.valueOf(text);
        }
    }

    @ArgGroup Afterwards afterwards = new Afterwards();

    @Option(names = "--no-fork", description = "Start every process in a new VM.")
    boolean noFork;

    @Option(
            names = "--adb",
            paramLabel = "PORT",
            converter = Port.class,
            description = "Let adb connect, on 127.0.0.1.")
    int adbPort;

    @Option(
            names = "--isolate",
            description = "Give Android's uids to the kernel, in namespaces of the device's own.")
    boolean isolate;

    @Option(
            names = "--prop",
            paramLabel = "K=V",
            converter = Property.class,
            description = "Set a property for this boot. May be repeated.")
    final List<String> properties = new ArrayList<>();

    @Option(
            names = "--wipe-data",
            description = "Delete /data first, with all installed apps and their files.")
    boolean wipeData;

    @Override
    int run(DeviceDirectory device) throws IOException {
        Namespaces namespaces = isolate ? new Namespaces() : null;
        Process init;
        Thread powerOff;
        try (Closeable lock = device.lockForBoot()) {
            Power.off(Optional.empty()); // The children of an init that was just killed.
            Power.reclaimFiles(device);
            if (adbPort != 0) Adbd.listen(adbPort).close(); // A port that is taken fails here.
            HostSettings.findTranslator();
            HostSettings.findAdbKeys();
            if (wipeData) FileModes.deleteTree(device.root().resolve("data"));
            SystemImage image = new SystemImage(device);
            for (String path : image.refresh(BuildOutput.gather())) {
                System.out.println(
                        "Keeping your " + path + ". Delete it to get the build's newer one.");
            }

            System.out.println("Booting " + device);
            if (noFork) System.setProperty(Fork.DISABLED_PROPERTY, "--no-fork was given");
            BootMonitor monitor = new BootMonitor(System.out);
            init = Power.on(device, image.programJars(), initArguments(), namespaces);
            powerOff =
                    powerOffAtExit(
                            isolate ? init.children().findAny() : Optional.of(init.toHandle()));
            if (!monitor.awaitCompletion(init)) {
                List<String> changed = image.changedByUser();
                if (!changed.isEmpty()) {
                    System.err.println("You have edited or deleted: " + String.join(", ", changed));
                }
                return 1;
            }
        }

        if (adbPort != 0) System.out.println("adb connect 127.0.0.1:" + adbPort);
        if (afterwards.detach) {
            Runtime.getRuntime().removeShutdownHook(powerOff);
        } else if (afterwards.once) {
            ProcessTree.print(System.out);
        } else {
            System.out.println(
                    "\nThis is the device's shell. Try ps or logcat -d. exit shuts down.");
            new Thread(() -> exitWith(init), "init watcher").start();
            interact(init);
        }
        return 0;
    }

    /** The console goes with a reboot, and comes back. */
    private static void interact(Process init) {
        while (init.isAlive()) {
            try {
                ConsoleClient.interact(true);
                return;
            } catch (IOException consoleIsAway) {
                SystemClock.sleep(500);
            }
        }
    }

    private List<String> initArguments() {
        List<String> arguments = new ArrayList<>(properties);
        if (adbPort != 0) arguments.add(Adbd.PORT_PROPERTY + "=" + adbPort);
        // init then watches its stdin, and so notices even a kill -9 of this command.
        if (!afterwards.detach) arguments.add(0, "--attached");
        return arguments;
    }

    /** The device may also be shut down from elsewhere, or fail. */
    private static void exitWith(Process init) {
        int status = init.onExit().join().exitValue();
        if (status != 0) {
            System.err.println(
                    "\nbootdroid: init ended with status "
                            + status
                            + "; see "
                            + DevicePaths.root()
                            + "/dev/kmsg");
        }
        System.exit(status == 0 ? 0 : 1);
    }

    private static Thread powerOffAtExit(Optional<ProcessHandle> init) {
        Thread hook =
                new Thread(
                        () -> {
                            try {
                                Power.off(init);
                            } catch (IOException e) {
                                System.err.println("bootdroid: " + e.getMessage());
                            }
                        });
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }
}
