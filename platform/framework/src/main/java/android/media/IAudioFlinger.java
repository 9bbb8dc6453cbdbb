package android.media;

import android.os.IInterface;

import bootdroid.Mirrors;
import bootdroid.binder.internal.Code;

/** The service {@code media.audio_flinger}, in mediaserver. */
@Mirrors("frameworks/av/include/media/IAudioFlinger.h")
public interface IAudioFlinger extends IInterface {
    String NAME = "media.audio_flinger";

    /** The factor, from 0 to 1, that the stream's samples would be mixed with. */
    @Code(12)
    void setStreamVolume(int stream, float value);

    @Code(14)
    float streamVolume(int stream);
}
