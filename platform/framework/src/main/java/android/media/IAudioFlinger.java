package android.media;

import android.os.IInterface;

import bootdroid.Mirrors;

/** The service {@code media.audio_flinger}, in mediaserver. */
@Mirrors("frameworks/av/include/media/IAudioFlinger.h")
public interface IAudioFlinger extends IInterface {
    String NAME = "media.audio_flinger";

    /** The factor, from 0 to 1, that the stream's samples would be mixed with. */
    void setStreamVolume(int stream, float value);

    float streamVolume(int stream);
}
