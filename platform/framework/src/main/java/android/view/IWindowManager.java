package android.view;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;

import java.util.List;

/** The service {@code window}. */
@Differs("nothing is drawn, so there is no session and no surface")
public interface IWindowManager extends IInterface {
    /**
     * Gives the activity with this token a window, filled with an ARGB colour. Returns its width.
     */
    int addWindow(IBinder token, IWindow window, int background);

    void finishDrawing(IBinder token, List<ViewState> views);
}
