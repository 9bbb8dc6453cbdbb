package android.os;

import bootdroid.binder.Oneway;

/** What a {@link Messenger} calls. */
public interface IMessenger extends IInterface {
    @Oneway
    void send(Message msg) throws RemoteException;
}
