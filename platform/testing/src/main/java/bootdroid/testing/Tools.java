package bootdroid.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside tools that a test needs. Without one it is skipped, except in CI, where it fails. */
public final class Tools {
    private Tools() {}

    /** Finds a command on PATH. */
    public static Path require(String command) {
        for (String directory : System.getenv().getOrDefault("PATH", "").split(":")) {
            Path file = Path.of(directory, command);
            if (Files.isRegularFile(file) && Files.isExecutable(file)) return file;
        }
        return missing(command + " is not installed");
    }

    /** Ends the test for lack of something that CI has. */
    public static <T> T missing(String reason) {
        return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
    }
}
