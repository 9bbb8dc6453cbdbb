package android.media;

import android.os.IInterface;

import bootdroid.Differs;

/** The service {@code audio}, in system_server. */
@Differs("no flags")
public interface IAudioService extends IInterface {
    int getStreamVolume(int streamType);

    int getStreamMaxVolume(int streamType);

    void setStreamVolume(int streamType, int index);
}
