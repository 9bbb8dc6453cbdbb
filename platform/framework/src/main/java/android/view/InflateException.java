package android.view;

import org.jspecify.annotations.Nullable;

/** A layout file cannot be made into views. */
public class InflateException extends RuntimeException {
    public InflateException(String detailMessage) {
        super(detailMessage);
    }

    public InflateException(String detailMessage, @Nullable Throwable throwable) {
        super(detailMessage, throwable);
    }
}
