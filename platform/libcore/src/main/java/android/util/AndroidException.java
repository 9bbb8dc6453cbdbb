package android.util;

import org.jspecify.annotations.Nullable;

/** The parent of the framework's checked exceptions. */
public class AndroidException extends Exception {
    public AndroidException() {}

    public AndroidException(@Nullable String name) {
        super(name);
    }

    public AndroidException(@Nullable String name, @Nullable Throwable cause) {
        super(name, cause);
    }

    public AndroidException(@Nullable Exception cause) {
        super(cause);
    }
}
