package android.os;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Handler} that another process can send to: Binder with no interface to write. Messages
 * arrive on the Handler's thread, in order.
 */
public final class Messenger implements Parcelable {
    @SuppressWarnings("NullAway") // A null comes back as it was written.
    public static final Creator<Messenger> CREATOR =
            Parcelables.creator(Messenger.class, Messenger::readMessengerOrNullFromParcel);

    private final IMessenger mTarget;

    public Messenger(Handler target) {
        mTarget = target.getIMessenger();
    }

    /** For the client's side, from what {@link #getBinder} gave on the other. */
    public Messenger(IBinder target) {
        mTarget = AidlStub.asInterface(target, IMessenger.class);
    }

    public void send(Message message) throws RemoteException {
        mTarget.send(message);
    }

    public IBinder getBinder() {
        return mTarget.asBinder();
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeStrongBinder(getBinder());
    }

    public static void writeMessengerOrNullToParcel(@Nullable Messenger messenger, Parcel out) {
        out.writeStrongBinder(messenger == null ? null : messenger.getBinder());
    }

    public static @Nullable Messenger readMessengerOrNullFromParcel(Parcel in) {
        IBinder binder = in.readStrongBinder();
        return binder == null ? null : new Messenger(binder);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Messenger messenger && getBinder().equals(messenger.getBinder());
    }

    @Override
    public int hashCode() {
        return getBinder().hashCode();
    }
}
