package com.android.mediaserver;

import android.media.IAudioPolicyService;

import bootdroid.Mirrors;
import bootdroid.debug.ServiceStub;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Turns a step of the volume into a gain for the mixer. Equal steps are equal in decibels, as the
 * ear hears them.
 */
@Mirrors("frameworks/av/services/audiopolicy/service/AudioPolicyService.cpp")
final class AudioPolicyService extends ServiceStub implements IAudioPolicyService {
    private static final double RANGE_DECIBELS = 50;

    private final AudioFlinger mFlinger;
    private final Map<Integer, Integer> mIndexes = new ConcurrentSkipListMap<>();

    AudioPolicyService(AudioFlinger flinger) {
        mFlinger = flinger;
    }

    /** The mixer checks the caller, whose identity holds for a call within this process. */
    @Override
    public void setStreamVolumeIndex(int stream, int index, int maxIndex) {
        if (index < 0 || index > maxIndex) {
            throw new IllegalArgumentException("Bad volume index " + index);
        }
        mFlinger.setStreamVolume(
                stream,
                index == 0
                        ? 0
                        : (float)
                                Math.pow(10, RANGE_DECIBELS * (index - maxIndex) / maxIndex / 20));
        mIndexes.put(stream, index);
    }

    @Override
    public int getStreamVolumeIndex(int stream) {
        return mIndexes.getOrDefault(stream, 0);
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        mIndexes.forEach((stream, index) -> out.println("Stream " + stream + " index " + index));
    }
}
