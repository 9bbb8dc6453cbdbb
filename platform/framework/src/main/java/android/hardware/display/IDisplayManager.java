package android.hardware.display;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code display}. */
@Differs("there is one display")
public interface IDisplayManager extends IInterface {
    @Code(Code.OURS + 1)
    int getWidth();

    @Code(Code.OURS + 2)
    int getHeight();

    @Code(Code.OURS + 3)
    int getState();

    /** In quarter turns. The width and the height are those of the turned screen. */
    @Code(Code.OURS + 4)
    default int getRotation() {
        return 0;
    }

    /** For the window manager. */
    @Code(Code.OURS + 5)
    default void setRotation(int rotation) {
        throw new UnsupportedOperationException();
    }
}
