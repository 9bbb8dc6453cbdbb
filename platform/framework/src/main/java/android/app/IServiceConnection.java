package android.app;

import android.content.ComponentName;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** How the activity manager tells an app of a service that it has bound. */
public interface IServiceConnection extends IInterface {
    /** With null, the service has gone. */
    @Oneway
    @Code(1)
    void connected(ComponentName name, @Nullable IBinder service) throws RemoteException;
}
