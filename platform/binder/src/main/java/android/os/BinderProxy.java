package android.os;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.util.List;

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
        return owner.call(
                new Transaction(id, code, flags, data), reply != null ? reply : Parcel.obtain());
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
    public void linkToDeath(DeathRecipient recipient, int flags) throws RemoteException {
        owner.linkToDeath(recipient);
    }

    @Override
    public void dump(FileDescriptor fd, String[] args) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeFileDescriptor(fd);
        data.writeStringList(List.of(args));
        transact(DUMP_TRANSACTION, data, reply, 0);
        reply.readException();
    }
}
