package android.content;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.Oneway;

/** A receiver that was registered at run time, or a sender's receiver of the final result. */
@Differs("the result's parts are one object")
public interface IIntentReceiver extends IInterface {
    @Oneway
    void performReceive(Intent intent, BroadcastResult result) throws RemoteException;
}
