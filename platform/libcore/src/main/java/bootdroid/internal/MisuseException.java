package bootdroid.internal;

import java.io.IOException;

/** A program was started in a way that cannot work. That is no crash, and gets no stack trace. */
public final class MisuseException extends IOException {
    private static final long serialVersionUID = 1;

    public MisuseException(String message, Throwable cause) {
        super(message, cause);
    }
}
