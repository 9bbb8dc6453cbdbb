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

    // The rest have bodies so that an implementation of the first release still compiles.

    /** {@code device} and {@code state} are {@link AudioSystem}'s. Needs MODIFY_AUDIO_ROUTING. */
    @Code(1)
    default void setDeviceConnectionState(int device, int state) {
        throw new UnsupportedOperationException("setDeviceConnectionState");
    }

    @Code(2)
    default int getDeviceConnectionState(int device) {
        throw new UnsupportedOperationException("getDeviceConnectionState");
    }

    /** The stream's route: a bit for each device that it would be heard on. */
    @Code(24)
    default int getDevicesForStream(int stream) {
        throw new UnsupportedOperationException("getDevicesForStream");
    }
}
