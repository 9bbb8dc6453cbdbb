package android.media;

import android.os.IInterface;

import bootdroid.Mirrors;

/** The service {@code media.audio_policy}, in mediaserver. */
@Mirrors("frameworks/av/include/media/IAudioPolicyService.h")
public interface IAudioPolicyService extends IInterface {
    String NAME = "media.audio_policy";

    void setStreamVolumeIndex(int stream, int index, int maxIndex);

    int getStreamVolumeIndex(int stream);
}
