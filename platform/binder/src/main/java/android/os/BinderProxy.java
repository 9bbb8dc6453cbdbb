package android.os;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.lang.ref.Reference;

/** Stands for a {@link Binder} in another process. A process has one proxy for each such object. */
final class BinderProxy implements IBinder {
    final RemoteProcess owner;
    final long id;

    BinderProxy(RemoteProcess owner, long id) {
        this.owner = owner;
        this.id = id;
    }

    @Override
    public boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags)
            throws RemoteException {
        try {
            if ((flags & FLAG_ONEWAY) == 0) {
                return IPCThreadState.self()
                        .transact(this, code, data, reply != null ? reply : Parcel.obtain());
            }
            owner.post(new Transaction(Transaction.ONEWAY, id, code, 0, data));
            return true;
        } finally {
            Reference.reachabilityFence(this); // Or the object's release could overtake the call.
        }
    }

    @Override
    public @Nullable String getInterfaceDescriptor() throws RemoteException {
        Parcel reply = Parcel.obtain();
        transact(INTERFACE_TRANSACTION, Parcel.obtain(), reply, 0);
        return reply.readString();
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String descriptor) {
        return null;
    }

    @Override
    public boolean pingBinder() {
        try {
            return transact(PING_TRANSACTION, Parcel.obtain(), null, 0);
        } catch (RemoteException e) {
            return false;
        }
    }

    @Override
    public boolean isBinderAlive() {
        return owner.isAlive();
    }

    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException {
        owner.linkToDeath(this, recipient);
    }

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        return owner.unlinkToDeath(this, recipient);
    }

    @Override
    public void dump(FileDescriptor fd, String[] args) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeFileDescriptor(fd);
            data.writeStringArray(args);
            transact(DUMP_TRANSACTION, data, reply, 0);
            reply.readException();
        } finally {
            data.recycle();
        }
    }
}
