package com.android.mediaserver;

import android.Manifest;
import android.media.AudioManager;
import android.media.IAudioFlinger;

import bootdroid.Mirrors;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** The mixer. Nothing is played, so all that is left of it is each stream's gain. */
@Mirrors("frameworks/av/services/audioflinger/AudioFlinger.cpp")
final class AudioFlinger extends ServiceStub implements IAudioFlinger {
    private final Map<Integer, Float> mVolumes = new ConcurrentSkipListMap<>();

    @Override
    public void setStreamVolume(int stream, float value) {
        Permissions.enforce(Manifest.permission.MODIFY_AUDIO_SETTINGS);
        if (stream < 0 || stream > AudioManager.STREAM_NOTIFICATION) {
            throw new IllegalArgumentException("Bad stream type " + stream);
        }
        mVolumes.put(stream, value);
    }

    @Override
    public float streamVolume(int stream) {
        return mVolumes.getOrDefault(stream, 1f);
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        mVolumes.forEach(
                (stream, gain) -> out.printf(Locale.ROOT, "Stream %d gain %.3f%n", stream, gain));
    }
}
