package android.app;

import android.os.IInterface;

import bootdroid.Differs;

/** The service {@code uimode}. */
@Differs("no flags")
public interface IUiModeManager extends IInterface {
    int getCurrentModeType();

    void setCarMode(boolean enabled);
}
