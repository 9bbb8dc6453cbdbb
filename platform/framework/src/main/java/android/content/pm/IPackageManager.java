package android.content.pm;

import android.content.Intent;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;

import java.util.List;

/** The Binder interface of the service {@code package}. */
@Differs("one user, and intents without types, so those arguments are left out")
public interface IPackageManager extends IInterface {
    /** Best first. An intent that names a component matches that alone. */
    List<ResolveInfo> queryIntentActivities(Intent intent, int flags) throws RemoteException;

    List<ResolveInfo> queryIntentReceivers(Intent intent) throws RemoteException;

    int checkPermission(String permName, String pkgName) throws RemoteException;

    /** The service's end. */
    abstract class Stub extends AidlStub implements IPackageManager {
        protected Stub() {
            super(IPackageManager.class);
        }

        public static IPackageManager asInterface(IBinder obj) {
            return asInterface(obj, IPackageManager.class);
        }
    }
}
