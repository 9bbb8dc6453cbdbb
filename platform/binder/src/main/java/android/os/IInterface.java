package android.os;

/** An interface whose implementation may live in another process. */
public interface IInterface {
    IBinder asBinder();
}
