package android.os;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;

/** An object that any process can call: a {@link Binder} at home, and a proxy everywhere else. */
public interface IBinder {
    int FIRST_CALL_TRANSACTION = 1;
    int LAST_CALL_TRANSACTION = 0x00ffffff;
    int PING_TRANSACTION = '_' << 24 | 'P' << 16 | 'N' << 8 | 'G';
    int DUMP_TRANSACTION = '_' << 24 | 'D' << 16 | 'M' << 8 | 'P';
    int INTERFACE_TRANSACTION = '_' << 24 | 'N' << 16 | 'T' << 8 | 'F';

    /** Jokes of Android's, which no object answers. */
    int TWEET_TRANSACTION = '_' << 24 | 'T' << 16 | 'W' << 8 | 'T';

    int LIKE_TRANSACTION = '_' << 24 | 'L' << 16 | 'I' << 8 | 'K';

    /** The caller does not wait. Such calls to one object run one at a time, in order. */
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

    /** Asks the object's process whether it is there. */
    boolean pingBinder();

    /** Whether no word of its death has come yet. */
    boolean isBinderAlive();

    /** Throws if the process is dead already. */
    void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException;

    /** Returns false if it is too late: the recipient has been called, or is about to be. */
    boolean unlinkToDeath(DeathRecipient recipient, int flags);

    /** Has the object write its state to {@code fd}, for {@code dumpsys}. */
    void dump(FileDescriptor fd, String[] args) throws RemoteException;

    /** As {@link #dump}, but does not wait for the object. */
    default void dumpAsync(FileDescriptor fd, String[] args) throws RemoteException {
        Parcel data = Parcel.obtain();
        try {
            data.writeFileDescriptor(fd);
            data.writeStringArray(args);
            transact(DUMP_TRANSACTION, data, null, FLAG_ONEWAY);
        } finally {
            data.recycle();
        }
    }
}
