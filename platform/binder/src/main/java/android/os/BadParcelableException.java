package android.os;

/** A parcel does not hold what its reader expects. */
public class BadParcelableException extends RuntimeException {
    public BadParcelableException(String msg) {
        super(msg);
    }

    public BadParcelableException(Exception cause) {
        super(cause);
    }
}
