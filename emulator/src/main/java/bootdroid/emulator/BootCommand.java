package bootdroid.emulator;

import android.os.SystemClock;

import com.android.adbd.Adbd;

import bootdroid.aosp.internal.Aosp;
import bootdroid.inspector.ChromeTrace;
import bootdroid.inspector.InspectorServer;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.Fork;
import bootdroid.shell.ConsoleClient;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** {@code bootdroid boot}: refreshes the device's files, starts init, and follows the boot. */
@Command(
        name = "boot",
        sortOptions = false,
        description = "Boots the device, then opens its shell. Ctrl-C or exit shuts it down.")
final class BootCommand extends DeviceCommand {
    private static final int CONSOLE_RETRY_MILLIS = 500;

    /** For the properties, dmesg and the processes' records, which are files here. */
    private static final int MIN_FREE_BYTES = 1 << 20;

    @Mixin final BootOptions options = new BootOptions();

    @Override
    int run(DeviceDirectory device) throws IOException {
        Power.warmUp();
        Namespaces namespaces = options.isolate ? new Namespaces() : null;
        DebugSession debug = new DebugSession(options);
        Process child;
        ProcessHandle init;
        Thread powerOff;
        try (Closeable lock = device.lockForBoot()) {
            SystemImage image = prepare(device, debug);
            System.out.println("Booting " + device);
            BootMonitor monitor = new BootMonitor(System.out, debug);
            child = Power.on(device, image.programJars(), options.initArguments(), namespaces);
            init = Power.initOf(child);
            StoppedProcesses.watch(init);
            powerOff = new Thread(() -> powerOff(init));
            Runtime.getRuntime().addShutdownHook(powerOff);
            if (!monitor.awaitCompletion(child)) {
                List<String> changed = image.changedByUser();
                if (!changed.isEmpty()) {
                    System.err.println("You have edited or deleted: " + String.join(", ", changed));
                }
                return 1;
            }
        }
        debug.afterBoot();
        if (options.adbPort != 0) {
            System.out.println("Connect with: adb connect 127.0.0.1:" + options.adbPort);
        }
        if (options.ui && !options.afterwards.once) {
            System.out.println("The inspector is at " + InspectorServer.launch(init, options.aosp));
        }
        // This waits its turn behind BOOT_COMPLETED, the boot's last step.
        if (options.trace != null) {
            ConsoleClient.outputOf("am broadcast -p android -a bootdroid.TRACE_COMPLETE");
        }

        if (options.afterwards.detach) {
            writeTrace();
            Runtime.getRuntime().removeShutdownHook(powerOff);
            if (!options.isolate) Power.detach(child);
        } else if (options.afterwards.once) {
            ProcessTree.print(System.out);
        } else {
            System.out.println(
                    "\nThis is the device's shell. Try ps or logcat -d. exit shuts down.");
            new Thread(() -> exitWith(child), "init watcher").start();
            interact(child);
        }
        return 0;
    }

    /** All that can fail before init starts. */
    private SystemImage prepare(DeviceDirectory device, DebugSession debug) throws IOException {
        if (options.aosp != null) {
            if (!options.ui) throw new IOException("--aosp needs --ui");
            Aosp.atHand(options.aosp); // Refuses a directory that is not AOSP's.
        }
        if (options.adbPort != 0) Adbd.listen(options.adbPort).close();
        if (options.trace != null) {
            Files.newOutputStream(
                            options.trace, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                    .close();
        }
        Power.off(Optional.empty()); // The children of an init that was just killed.
        Power.reclaimFiles(device);
        if (options.wipeData) FileModes.deleteTree(device.root().resolve("data"));
        SystemImage image = new SystemImage(device);
        for (String path : image.refresh(BuildOutput.identity(), BuildOutput::gather)) {
            System.out.println(
                    "Keeping your " + path + ". Delete it to get the build's newer one.");
        }
        BootImage.refresh(device);
        FileModes.deleteTree(device.root().resolve("dev"));
        if (device.root().toFile().getUsableSpace() < MIN_FREE_BYTES) {
            throw new IOException("No space left on device: a boot needs 1 MiB free in " + device);
        }
        Files.createDirectories(device.root().resolve("dev/socket"));

        HostSettings.findTranslator();
        HostSettings.findAdbKeys();
        if (options.noFork) System.setProperty(Fork.DISABLED_PROPERTY, "--no-fork was given");
        if (options.trace != null || options.ui) ChromeTrace.enable();
        debug.plan();
        return image;
    }

    /** The console goes with a reboot, and comes back. */
    private static void interact(Process init) {
        while (init.isAlive()) {
            try {
                ConsoleClient.interact(true);
                return;
            } catch (IOException consoleIsAway) {
                SystemClock.sleep(CONSOLE_RETRY_MILLIS);
            }
        }
        exitWith(init);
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

    private void powerOff(ProcessHandle init) {
        try {
            Power.off(Optional.of(init));
            writeTrace();
        } catch (IOException e) {
            Runtime.getRuntime().halt(Main.report(e));
        }
    }

    private void writeTrace() throws IOException {
        if (options.trace == null) return;
        try (Writer out = Files.newBufferedWriter(options.trace)) {
            ChromeTrace.write(out);
        }
    }
}
