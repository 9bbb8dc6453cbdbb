package android.media;

import android.os.IInterface;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.internal.Code;

/** One player in mediaserver. {@link MediaPlayer} keeps the states. Times are milliseconds. */
@Mirrors("frameworks/av/include/media/IMediaPlayer.h")
public interface IMediaPlayer extends IInterface {
    @Code(1)
    void disconnect() throws RemoteException;

    /** The caller opens the file, so mediaserver reads nothing that the caller could not. */
    @Code(3)
    void setDataSource(ParcelFileDescriptor fd, long offset, long length) throws RemoteException;

    @Code(6)
    void prepareAsync() throws RemoteException;

    @Code(7)
    void start() throws RemoteException;

    @Code(8)
    void stop() throws RemoteException;

    @Code(9)
    boolean isPlaying() throws RemoteException;

    @Code(14)
    void pause() throws RemoteException;

    @Code(15)
    void seekTo(int msec) throws RemoteException;

    @Code(16)
    int getCurrentPosition() throws RemoteException;

    @Code(17)
    int getDuration() throws RemoteException;

    @Code(19)
    void setAudioStreamType(int type) throws RemoteException;

    @Code(20)
    void setLooping(boolean loop) throws RemoteException;
}
