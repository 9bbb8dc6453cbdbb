package bootdroid.emulator;

import bootdroid.os.FirstStage;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.os.Vm;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The bootloader's and the kernel's part: starting init, and ending it. */
final class Power {
    private static final Duration PAUSE = Duration.ofMillis(5);
    private static final Duration SHUTDOWN_LIMIT = Duration.ofSeconds(10);

    private Power() {}

    /**
     * Starts init, and returns its parent, which ends with it and has its status. That is unshare
     * with {@code namespaces}, and otherwise a shell that only waits.
     */
    static Process on(
            DeviceDirectory device,
            List<String> jars,
            List<String> initArguments,
            @Nullable Namespaces namespaces)
            throws IOException {
        System.setProperty(Vm.PROGRAMS_PROPERTY, String.join(File.pathSeparator, jars));
        for (Map.Entry<String, String> path : BuildOutput.classPaths().entrySet()) {
            System.setProperty(Vm.SETTING_PREFIX + "build." + path.getKey(), path.getValue());
        }
        System.setProperty(Vm.POWER_ON_PROPERTY, Long.toString(System.nanoTime()));
        List<String> argv = new ArrayList<>(List.of("/init"));
        argv.addAll(initArguments);
        if (namespaces == null) {
            List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", "\"$@\"; exit", "sh"));
            command.addAll(Vm.forPrograms().command(argv));
            return builder(device).command(command).start();
        }
        HostFiles.replace(device.note("isolated"), new byte[0]);
        HostSettings.copyAdbKeys();
        return namespaces.start(builder(device), argv);
    }

    /**
     * Has a second thread load what {@link #on} and {@link BootMonitor} need, while the first looks
     * at the device's files.
     */
    static void warmUp() {
        new Thread("warm-up") {
            @Override
            public void run() {
                try {
                    BuildOutput.classPaths();
                    ProcessHandle.current();
                    try (Selector selector = Selector.open();
                            SocketChannel socket =
                                    SocketChannel.open(StandardProtocolFamily.UNIX)) {
                        socket.configureBlocking(false).register(selector, SelectionKey.OP_READ);
                    }
                } catch (IOException e) {
                    // The boot fails in the same way, and reports it.
                }
            }
        }.start();
    }

    /** Returns init, or its parent if that has ended. */
    static ProcessHandle initOf(Process parent) {
        while (parent.isAlive()) {
            Optional<ProcessHandle> init = parent.children().findAny();
            if (init.isPresent()) return init.get();
            pause();
        }
        return parent.toHandle();
    }

    /** Leaves init to the host. A VM that still waits for a child takes 300 ms longer to exit. */
    static void detach(Process parent) {
        parent.destroyForcibly().onExit().join();
    }

    /**
     * An isolated device that was killed leaves files with Android's owners, which only its
     * namespace can undo.
     */
    static void reclaimFiles(DeviceDirectory device) throws IOException {
        if (!Files.exists(device.note("isolated"))) return;
        System.setProperty(
                Vm.PROGRAMS_PROPERTY,
                String.join(File.pathSeparator, new SystemImage(device).programJars()));
        Process helper = new Namespaces().start(builder(device), List.of(FirstStage.GIVE_BACK));
        if (helper.onExit().join().exitValue() != 0) {
            throw new IOException(
                    "cannot take back the files of an isolated boot; see " + device + "/dev/kmsg");
        }
    }

    private static ProcessBuilder builder(DeviceDirectory device) {
        ProcessBuilder builder =
                new ProcessBuilder()
                        .directory(device.root().toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(
                                ProcessBuilder.Redirect.appendTo(
                                        device.root().resolve("dev/kmsg").toFile()));
        builder.environment().clear();
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    /** Asks init, if there is one, to shut down. Returns when no process of the device is left. */
    static void off(Optional<ProcessHandle> init) throws IOException {
        if (init.isPresent()) init.get().destroy();
        if (awaitEnd(init)) return;
        init.ifPresent(ProcessHandle::destroyForcibly); // Each service's lifeline does the rest.
        if (!awaitEnd(init)) {
            throw new IOException("the device's processes do not end, even on SIGKILL");
        }
    }

    /** For what the host cannot be told of: another process's lock, or a word in shared memory. */
    static void pause() {
        LockSupport.parkNanos(PAUSE.toNanos());
    }

    /** Every boot comes by here, so it links no lambda. */
    private static boolean hasEnded(Optional<ProcessHandle> init) {
        for (ProcessStat process : ProcessTable.list()) {
            if (!process.hasEnded()) return false;
        }
        if (init.isEmpty() || !init.get().isAlive()) return true;
        ProcessStat process = ProcessStat.of((int) init.get().pid());
        return process == null || process.hasEnded();
    }

    private static boolean awaitEnd(Optional<ProcessHandle> init) {
        long deadline = System.nanoTime() + SHUTDOWN_LIMIT.toNanos();
        while (!hasEnded(init)) {
            if (System.nanoTime() - deadline > 0) return false;
            pause();
        }
        return true;
    }
}
