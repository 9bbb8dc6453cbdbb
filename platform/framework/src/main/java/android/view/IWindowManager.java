package android.view;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import java.util.List;

/** The service {@code window}. */
@Differs("nothing is drawn, so there is no session and no surface")
public interface IWindowManager extends IInterface {
    /**
     * Gives the activity with this token a window, filled with an ARGB colour. Returns its width.
     */
    @Code(Code.OURS + 1)
    int addWindow(IBinder token, IWindow window, int background);

    @Code(Code.OURS + 2)
    void finishDrawing(IBinder token, List<ViewState> views);
}
