package bootdroid.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.log.LogWriter;
import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Identity;
import bootdroid.os.Lifeline;
import bootdroid.os.ProcessTable;
import bootdroid.os.Spawn;
import bootdroid.os.Vm;
import bootdroid.property.PropertyArea;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A device directory with nothing booted, for the tests of one module. This VM joins it as root,
 * can set its properties, and can start real processes in it. There is no logd, so logs go to
 * stderr.
 */
public final class TestDevice implements AutoCloseable {
    /** A process that a test has started, with pipes to its stdin and stdout. */
    public record Child(int pid, PrintStream in, BufferedReader out) {}

    private final PropertyArea mProperties;
    private final List<Runnable> mCleanUps = new ArrayList<>();

    /** Turns an empty directory into this VM's device. */
    public TestDevice(Path directory) throws IOException {
        System.setProperty(DevicePaths.ROOT_PROPERTY, directory.toRealPath().toString());
        for (String name : List.of("dev/socket", "dev/binder", "data")) {
            Files.createDirectories(directory.resolve(name));
        }

        mProperties = PropertyArea.create();
        ProcessTable.enter(Identity.ROOT);
    }

    public PropertyArea properties() {
        return mProperties;
    }

    /** Writes a text file at a device path, and the directories above it. */
    public Path write(String path, String text) throws IOException {
        Path file = DevicePaths.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /**
     * Makes an executable for a main class on the test's class path, and returns a way to run it.
     */
    public Spawn program(Class<?> mainClass, String... args) throws IOException {
        List<String> argv = new ArrayList<>(List.of(args));
        argv.add(0, "/system/bin/" + mainClass.getSimpleName());
        write(argv.get(0), "#!java " + mainClass.getName() + "\n");
        return new Spawn(argv);
    }

    /** Starts a process that ends, with all its descendants, when this device is closed. */
    public Child start(Spawn spawn) throws IOException, ErrnoException {
        return start(spawn, Vm.forPrograms());
    }

    public Child start(Spawn spawn, Vm vm) throws IOException, ErrnoException {
        FileDescriptor[] in = Os.pipe2(0);
        FileDescriptor[] out = Os.pipe2(0);
        Lifeline lifeline = new Lifeline();
        int pid = spawn.stdio(in[0], out[1], FileDescriptor.err).ownProcessGroup(lifeline).exec(vm);
        Descriptors.closeQuietly(in[0], out[1]);
        mCleanUps.add(
                () -> {
                    lifeline.close();
                    Children.await(pid);
                    Descriptors.closeQuietly(in[1], out[0]);
                });
        return new Child(
                pid,
                new PrintStream(new FileOutputStream(in[1]), true, UTF_8),
                new BufferedReader(new InputStreamReader(new FileInputStream(out[0]), UTF_8)));
    }

    @Override
    public void close() {
        mCleanUps.forEach(Runnable::run);
        LogWriter.disconnect();
        System.clearProperty(DevicePaths.ROOT_PROPERTY);
    }
}
