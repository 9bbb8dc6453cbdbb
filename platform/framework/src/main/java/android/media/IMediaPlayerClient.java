package android.media;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/** How a player in mediaserver tells its {@link MediaPlayer} what has happened. */
@Mirrors("frameworks/av/include/media/IMediaPlayerClient.h")
public interface IMediaPlayerClient extends IInterface {
    int MEDIA_PREPARED = 1;
    int MEDIA_PLAYBACK_COMPLETE = 2;
    int MEDIA_SEEK_COMPLETE = 4;
    int MEDIA_ERROR = 100;

    /** For an error, {@code ext1} and {@code ext2} are the listener's what and extra. */
    @Code(1)
    @Oneway
    void notify(int msg, int ext1, int ext2) throws RemoteException;
}
