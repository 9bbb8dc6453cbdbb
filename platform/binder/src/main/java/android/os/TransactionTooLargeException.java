package android.os;

/** A call's arguments do not fit the 1 MB that Binder allows. */
public class TransactionTooLargeException extends RemoteException {
    public TransactionTooLargeException() {}

    public TransactionTooLargeException(String msg) {
        super(msg);
    }
}
