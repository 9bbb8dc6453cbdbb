package android.media;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.internal.Code;

/** The service {@code media.player}, in mediaserver. */
@Mirrors("frameworks/av/include/media/IMediaPlayerService.h")
public interface IMediaPlayerService extends IInterface {
    String NAME = "media.player";

    /** The player lasts until it is disconnected, or {@code client} dies. */
    @Code(1)
    IMediaPlayer create(IMediaPlayerClient client) throws RemoteException;
}
