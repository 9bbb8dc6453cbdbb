package android.media;

import android.os.IInterface;

import bootdroid.Mirrors;
import bootdroid.binder.internal.Code;

/** The service {@code media.audio_policy}, in mediaserver. */
@Mirrors("frameworks/av/include/media/IAudioPolicyService.h")
public interface IAudioPolicyService extends IInterface {
    String NAME = "media.audio_policy";

    @Code(16)
    void setStreamVolumeIndex(int stream, int index, int maxIndex);

    @Code(17)
    int getStreamVolumeIndex(int stream);
}
