package com.android.mediaserver;

import static android.media.AudioSystem.DEVICE_OUT_BLUETOOTH_A2DP;
import static android.media.AudioSystem.DEVICE_OUT_EARPIECE;
import static android.media.AudioSystem.DEVICE_OUT_SPEAKER;
import static android.media.AudioSystem.DEVICE_OUT_WIRED_HEADPHONE;
import static android.media.AudioSystem.DEVICE_OUT_WIRED_HEADSET;
import static android.media.AudioSystem.DEVICE_STATE_AVAILABLE;
import static android.media.AudioSystem.DEVICE_STATE_UNAVAILABLE;

import android.Manifest;
import android.media.AudioManager;
import android.media.AudioSystem;
import android.media.IAudioPolicyService;

import bootdroid.Mirrors;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Chooses each stream's route among the devices that are connected, and turns a step of its volume
 * into a gain for the mixer. Equal steps are equal in decibels, as the ear hears them.
 */
@Mirrors("frameworks/av/services/audiopolicy/service/AudioPolicyService.cpp")
final class AudioPolicyService extends ServiceStub implements IAudioPolicyService {
    private static final double RANGE_DECIBELS = 50;

    /** The devices that come and go, from the one that music prefers. */
    private static final List<Integer> REMOVABLE =
            List.of(
                    DEVICE_OUT_BLUETOOTH_A2DP,
                    DEVICE_OUT_WIRED_HEADPHONE,
                    DEVICE_OUT_WIRED_HEADSET);

    private final AudioFlinger mFlinger;
    private final Map<Integer, Integer> mIndexes = new ConcurrentSkipListMap<>();
    private int mAvailableDevices = DEVICE_OUT_EARPIECE | DEVICE_OUT_SPEAKER;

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
    public void setDeviceConnectionState(int device, int state) {
        Permissions.enforce(Manifest.permission.MODIFY_AUDIO_ROUTING);
        if (!REMOVABLE.contains(device)) throw new IllegalArgumentException("Bad device " + device);
        synchronized (this) {
            mAvailableDevices &= ~device;
            if (state == DEVICE_STATE_AVAILABLE) mAvailableDevices |= device;
        }
    }

    @Override
    public synchronized int getDeviceConnectionState(int device) {
        return (mAvailableDevices & device) != 0
                ? DEVICE_STATE_AVAILABLE
                : DEVICE_STATE_UNAVAILABLE;
    }

    @Override
    public synchronized int getDevicesForStream(int stream) {
        return switch (stream) {
            case AudioManager.STREAM_MUSIC, AudioManager.STREAM_SYSTEM ->
                    preferred(mAvailableDevices, DEVICE_OUT_SPEAKER);
            // A2DP carries no microphone.
            case AudioManager.STREAM_VOICE_CALL ->
                    preferred(mAvailableDevices & ~DEVICE_OUT_BLUETOOTH_A2DP, DEVICE_OUT_EARPIECE);
            // These must be heard even if the headset lies on the table.
            case AudioManager.STREAM_RING,
                    AudioManager.STREAM_ALARM,
                    AudioManager.STREAM_NOTIFICATION ->
                    DEVICE_OUT_SPEAKER | preferred(mAvailableDevices, DEVICE_OUT_SPEAKER);
            default -> throw new IllegalArgumentException("Bad stream type " + stream);
        };
    }

    private static int preferred(int devices, int builtIn) {
        for (int device : REMOVABLE) {
            if ((devices & device) != 0) return device;
        }
        return builtIn;
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println("Available output devices: " + namesOf(mAvailableDevices));
        for (int stream : mIndexes.keySet()) {
            out.println("Stream " + stream + " index " + mIndexes.get(stream));
            out.println("  Devices: " + namesOf(getDevicesForStream(stream)));
        }
    }

    private static String namesOf(int devices) {
        StringJoiner names = new StringJoiner(", ");
        for (int device = 1; device <= devices; device <<= 1) {
            if ((devices & device) != 0) names.add(AudioSystem.getOutputDeviceName(device));
        }
        return names.toString();
    }
}
