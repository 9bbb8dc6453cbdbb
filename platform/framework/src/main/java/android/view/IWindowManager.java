package android.view;

import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;

/** The Binder interface of the service {@code window}. */
@Differs("nothing is drawn, so a window is added in one call, with no session and no surface")
public interface IWindowManager extends IInterface {
    /** Gives the activity with this token a window, filled with an ARGB colour. */
    void addWindow(IBinder token, int background) throws RemoteException;

    /** The service's end. */
    abstract class Stub extends AidlStub implements IWindowManager {
        protected Stub() {
            super(IWindowManager.class);
        }

        public static IWindowManager asInterface(IBinder obj) {
            return asInterface(obj, IWindowManager.class);
        }
    }
}
