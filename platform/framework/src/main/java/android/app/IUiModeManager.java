package android.app;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code uimode}. */
@Differs("no flags")
public interface IUiModeManager extends IInterface {
    @Code(3)
    int getCurrentModeType();

    @Code(Code.OURS + 1)
    void setCarMode(boolean enabled);
}
