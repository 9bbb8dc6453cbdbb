package android.os;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;

/** An object that any process can call: a {@link Binder} at home, and a proxy everywhere else. */
public interface IBinder {
    int FIRST_CALL_TRANSACTION = 1;
    int LAST_CALL_TRANSACTION = 0x00ffffff;
    int DUMP_TRANSACTION = '_' << 24 | 'D' << 16 | 'M' << 8 | 'P';
    int INTERFACE_TRANSACTION = '_' << 24 | 'N' << 16 | 'T' << 8 | 'F';

    /** The caller does not wait. Such calls to one object arrive in order. */
    int FLAG_ONEWAY = 1;

    /** Hears of the death of an object's process, on a Binder thread. */
    interface DeathRecipient {
        void binderDied();
    }

    /** Returns false if the object does not know {@code code}. */
    boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
            throws RemoteException;

    @Nullable String getInterfaceDescriptor() throws RemoteException;

    /** Returns the implementation itself if it is in this process, and otherwise null. */
    @Nullable IInterface queryLocalInterface(String descriptor);

    /** Throws if the process is dead already. */
    void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException;

    /** Has the object write its state to {@code fd}, for {@code dumpsys}. */
    void dump(FileDescriptor fd, String[] args) throws RemoteException;
}
