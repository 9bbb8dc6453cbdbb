package android.os;

import android.util.AndroidException;

/** A call to another process did not get through. */
public class RemoteException extends AndroidException {
    public RemoteException() {}

    public RemoteException(String message) {
        super(message);
    }

    /** For a caller that has no use for life without the other side. */
    public RuntimeException rethrowAsRuntimeException() {
        throw new RuntimeException(this);
    }
}
