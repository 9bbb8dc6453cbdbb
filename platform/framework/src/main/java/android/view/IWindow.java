package android.view;

import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/**
 * The calls to an app's window. The app answers each with {@code IInputManager.finishInputEvent}.
 */
@Differs("input comes this way, where Android has a socket for it")
public interface IWindow extends IInterface {
    /** The key goes down and up. */
    @Oneway
    @Code(Code.OURS + 1)
    void dispatchKey(IBinder event, int keyCode) throws RemoteException;

    @Oneway
    @Code(Code.OURS + 2)
    void dispatchTap(IBinder event, int x, int y) throws RemoteException;

    @Oneway
    @Code(6)
    default void windowFocusChanged(boolean hasFocus) throws RemoteException {}
}
