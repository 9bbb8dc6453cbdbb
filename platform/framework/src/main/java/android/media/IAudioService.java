package android.media;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code audio}, in system_server. */
@Differs("no flags")
public interface IAudioService extends IInterface {
    @Code(9)
    int getStreamVolume(int streamType);

    @Code(11)
    int getStreamMaxVolume(int streamType);

    @Code(3)
    void setStreamVolume(int streamType, int index);
}
