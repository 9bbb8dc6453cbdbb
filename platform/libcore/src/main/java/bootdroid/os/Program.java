package bootdroid.os;

import android.util.Log;

import bootdroid.debug.internal.Jdwp;
import bootdroid.internal.CrashReserve;
import bootdroid.internal.MisuseException;
import bootdroid.text.TextFiles;

import org.jspecify.annotations.Nullable;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An executable of the device, and the code that runs before its main, as a C runtime would.
 *
 * <p>An executable is a text file. Its first line is {@code #!java}, a class name and any first
 * arguments. Or it is {@code #!}, the device path of such an executable and perhaps a flag, and
 * that interpreter then gets the file as an argument. A device runs no binaries of the host.
 */
public final class Program {
    /** Carries the identity of a new VM. */
    static final String IDENTITY_VARIABLE = "BOOTDROID_IDENTITY";

    static final String CAPABILITIES_VARIABLE = "BOOTDROID_CAPABILITIES";

    private static final String JAVA = "#!java ";
    private static final byte[] ELF = {0x7f, 'E', 'L', 'F'};

    private static List<String> sArgv = List.of();

    private final String mMainClass;
    private final List<String> mArguments;

    private Program(String mainClass, List<String> arguments) {
        mMainClass = mainClass;
        mArguments = arguments;
    }

    /** Where every VM of a device starts. {@code argv[0]} is the executable's device path. */
    public static void main(String[] argv) {
        HeadStart.begin();
        String identity = Environ.get(IDENTITY_VARIABLE);
        run(List.of(argv), null, identity == null ? Identity.ROOT : Identity.parse(identity));
    }

    /** This process's command line, from the executable's path on. */
    public static List<String> argv() {
        return sArgv;
    }

    /** For a main that a reader may try to run by itself. Ends the VM if it has no device. */
    public static void requireDevice(Class<?> main) {
        if (DevicePaths.hasRoot()) return;
        System.err.println(
                main.getSimpleName()
                        + " runs only inside a device, whose init starts each process in turn.\n"
                        + "Run bootdroid.emulator.Main with the argument `boot`, or with `boot --debug boot` to attach a debugger.");
        System.exit(2);
    }

    /** Throws, with the reason, unless the file at this device path can be run. */
    public static void requireExecutable(String path) throws IOException {
        find(List.of(path));
    }

    /** Throws unless {@code argv[0]} is an executable. */
    static Program find(List<String> argv) throws IOException {
        String path = argv.get(0);
        List<String> arguments = new ArrayList<>(argv.subList(1, argv.size()));
        String line = firstLine(path);
        if (!line.startsWith(JAVA) && line.matches("#![ \t]*/.*")) {
            // As in Linux, all that follows the interpreter is one argument.
            List<String> words = List.of(line.substring(2).strip().split("[ \t]+", 2));
            String interpreter = words.get(0);
            arguments.add(0, path);
            arguments.addAll(0, words.subList(1, words.size()));
            if (!Files.isRegularFile(DevicePaths.resolve(interpreter))) {
                throw new IOException(path + ": cannot find its interpreter '" + interpreter + "'");
            }
            line = firstLine(interpreter);
            if (!line.startsWith(JAVA)) {
                throw new IOException(
                        path + ": its interpreter '" + interpreter + "' must start with #!java");
            }
        }
        if (!line.startsWith(JAVA)) {
            throw new IOException(
                    path + ": not executable: it must start with #!/system/bin/sh or #!java");
        }
        List<String> words = List.of(line.substring(JAVA.length()).strip().split(" +"));
        arguments.addAll(0, words.subList(1, words.size()));
        return new Program(words.get(0), arguments);
    }

    /** Makes this process the program, which a parent may have {@code found}. Never returns. */
    static void run(List<String> argv, @Nullable Program found, Identity identity) {
        sArgv = argv;
        CrashReserve.setAside();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crash(failure));
        try {
            String capabilities = Environ.get(CAPABILITIES_VARIABLE);
            ProcessTable.enter(identity, capabilities == null ? 0 : Long.parseLong(capabilities));
            ProcessName.set(argv.get(0));
            Program program = found != null ? found : find(argv);
            Jdwp.enterProgram(argv.get(0));
            Object arguments = program.mArguments.toArray(new String[0]);
            program.findMain().invoke(null, arguments);
        } catch (InvocationTargetException e) {
            crash(e.getCause() == null ? e : e.getCause());
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            crash(e);
        }
        System.exit(0);
    }

    private Method findMain() throws MisuseException {
        try {
            return Class.forName(mMainClass).getMethod("main", String[].class);
        } catch (ClassNotFoundException | NoSuchMethodException e) {
            throw new MisuseException(
                    "the device has no class '" + mMainClass + "' with a main", e);
        }
    }

    private static void crash(Throwable failure) {
        CrashReserve.release();
        try {
            if (failure instanceof MisuseException) {
                System.err.println(sArgv.get(0) + ": " + failure.getMessage());
                return;
            }
            String report =
                    "Fatal error in " + sArgv.get(0) + "\n" + Log.getStackTraceString(failure);
            System.err.print(report);
            Log.println_native(Log.LOG_ID_CRASH, Log.ASSERT, "libc", report);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private static String firstLine(String executable) throws IOException {
        Path file = DevicePaths.resolve(executable);
        if (!Files.isRegularFile(file)) throw new FileNotFoundException(executable + ": not found");
        try (InputStream in = Files.newInputStream(file)) {
            if (Arrays.equals(in.readNBytes(ELF.length), ELF)) {
                throw new IOException(
                        executable + ": not executable: a device runs no native code");
            }
        }
        String text = TextFiles.read(file, executable);
        int end = text.indexOf('\n');
        return (end < 0 ? text : text.substring(0, end)).strip();
    }
}
