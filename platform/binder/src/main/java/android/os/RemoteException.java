package android.os;

/** A call to another process did not get through. */
public class RemoteException extends Exception {
    public RemoteException(String message) {
        super(message);
    }
}
