package android.util;

import org.jspecify.annotations.Nullable;

/** The parent of the framework's unchecked exceptions. */
public class AndroidRuntimeException extends RuntimeException {
    public AndroidRuntimeException() {}

    public AndroidRuntimeException(@Nullable String name) {
        super(name);
    }

    public AndroidRuntimeException(@Nullable String name, @Nullable Throwable cause) {
        super(name, cause);
    }

    public AndroidRuntimeException(@Nullable Exception cause) {
        super(cause);
    }
}
