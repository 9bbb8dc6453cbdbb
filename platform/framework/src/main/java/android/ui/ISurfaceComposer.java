package android.ui;

import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.internal.Code;

/** The service {@code SurfaceFlinger}. The package is the one in its interface token on Android. */
@Mirrors("frameworks/native/include/gui/ISurfaceComposer.h")
public interface ISurfaceComposer extends IInterface {
    String NAME = "SurfaceFlinger";

    /** init's name for the boot animation. */
    String BOOT_ANIMATION_SERVICE = "bootanim";

    /** The boot animation ends when this property is 1. */
    String EXIT_PROP_NAME = "service.bootanim.exit";

    /** The window manager's word that there is something better to show than the animation. */
    @Code(1)
    void bootFinished() throws RemoteException;

    /**
     * Puts a frame, which is a line of text, in front of all windows for as long as {@code client}
     * lives. Like a swap of buffers, it returns when the next frame is due.
     */
    @Code(Code.OURS + 1)
    void postFrame(IBinder client, String frame) throws RemoteException;
}
