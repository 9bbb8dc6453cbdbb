package bootdroid.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.HostTools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

/**
 * What a test needs from the host. Without it the test is skipped, except in CI, where it fails.
 */
public final class Tools {
    private Tools() {}

    /** Ends the test for lack of something that CI has. */
    public static void missing(String reason) {
        if ("true".equals(System.getenv("CI"))) fail(reason);
        abort(reason);
    }

    /** Returns a program of the host. */
    public static String require(String name) {
        Path found = HostTools.find(name);
        if (found == null) missing(name + " is not installed");
        return String.valueOf(found);
    }

    /** Runs a program of the host that must succeed, and returns what it prints. */
    public static String run(Path directory, String name, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(args));
        command.add(0, require(name));
        Process process =
                new ProcessBuilder(command)
                        .directory(directory.toFile())
                        .redirectErrorStream(true)
                        .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) fail(command + " failed:\n" + output);
        return output;
    }

    /** Compiles all Java files below {@code sources}, for the release 8 that dx can read. */
    public static void compile(Path sources, String classPath, Path classes) throws IOException {
        List<String> args =
                new ArrayList<>(
                        List.of(
                                "--release",
                                "8",
                                "-nowarn",
                                "-cp",
                                classPath,
                                "-d",
                                classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(args::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, errors, errors, args.toArray(new String[0]))
                != 0) {
            fail(errors.toString(UTF_8));
        }
    }

    /** Android's own resources, compiled, from Debian's android-framework-res. */
    public static Path frameworkRes() {
        Path apk = Path.of("/usr/share/android-framework-res/framework-res.apk");
        if (!Files.exists(apk)) missing("android-framework-res is not installed");
        return apk;
    }
}
