package android.os;

import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/** What a {@link Messenger} calls. */
public interface IMessenger extends IInterface {
    @Oneway
    @Code(1)
    void send(Message msg) throws RemoteException;
}
