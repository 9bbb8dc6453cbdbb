package android.content;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/** A receiver that was registered at run time, or a sender's receiver of the final result. */
@Differs("the result's parts are one object")
public interface IIntentReceiver extends IInterface {
    @Oneway
    @Code(1)
    void performReceive(Intent intent, BroadcastResult result) throws RemoteException;
}
