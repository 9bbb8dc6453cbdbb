package android.os;

import org.jspecify.annotations.Nullable;

/** zygote could not be reached, or did not start the process. */
class ZygoteStartFailedEx extends Exception {
    ZygoteStartFailedEx(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
