package android.os;

import android.util.AndroidRuntimeException;

import org.jspecify.annotations.Nullable;

/** A parcel does not hold what its reader expects. */
public class BadParcelableException extends AndroidRuntimeException {
    public BadParcelableException(@Nullable String msg) {
        super(msg);
    }

    public BadParcelableException(Exception cause) {
        super(cause);
    }
}
