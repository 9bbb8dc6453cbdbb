package android.os;

/** The process that held the object has died. */
public class DeadObjectException extends RemoteException {
    public DeadObjectException() {
        super("the object's process has died");
    }

    public DeadObjectException(String message) {
        super(message);
    }
}
