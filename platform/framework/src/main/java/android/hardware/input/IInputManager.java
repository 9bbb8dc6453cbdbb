package android.hardware.input;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/**
 * The service {@code input}. An injection returns when the event has been dealt with, or false if
 * it never will be.
 */
@Differs("a key press and a tap are one event each")
public interface IInputManager extends IInterface {
    @Code(Code.OURS + 1)
    boolean injectKey(int keyCode);

    @Code(Code.OURS + 2)
    boolean injectTap(int x, int y);

    @Oneway
    @Code(Code.OURS + 3)
    void finishInputEvent(IBinder event);
}
