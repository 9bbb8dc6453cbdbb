package android.hardware.display;

import android.os.IInterface;

import bootdroid.Differs;

/** The service {@code display}. */
@Differs("there is one display")
public interface IDisplayManager extends IInterface {
    int getWidth();

    int getHeight();

    int getState();
}
