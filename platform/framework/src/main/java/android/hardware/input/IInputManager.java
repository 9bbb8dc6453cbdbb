package android.hardware.input;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.Oneway;

/**
 * The service {@code input}. An injection returns when the event has been dealt with, or false if
 * it never will be.
 */
@Differs("a key press and a tap are one event each")
public interface IInputManager extends IInterface {
    boolean injectKey(int keyCode);

    boolean injectTap(int x, int y);

    @Oneway
    void finishInputEvent(IBinder event);
}
