package android.os;

import android.util.AndroidRuntimeException;

/** A parcel does not hold what its reader expects. */
public class BadParcelableException extends AndroidRuntimeException {
    public BadParcelableException(String msg) {
        super(msg);
    }

    public BadParcelableException(Exception cause) {
        super(cause);
    }
}
