package bootdroid.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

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
}
