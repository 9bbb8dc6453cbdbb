package android.service.notification;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/** How SystemUI hears of notifications. */
@Differs("carries no notification: the listener asks for the list, and so cannot fall behind")
public interface INotificationListener extends IInterface {
    @Code(4)
    @Oneway
    void onNotificationRankingUpdate() throws RemoteException;
}
