package android.media;

import android.bluetooth.BluetoothDevice;
import android.content.Context;

import bootdroid.binder.Required;

/** The volume and the route of each kind of sound. Nothing is heard. */
public class AudioManager {
    /** Sticky, and for registered receivers only. Its extras state and microphone are 0 or 1. */
    public static final String ACTION_HEADSET_PLUG = "android.intent.action.HEADSET_PLUG";

    /** Music is moving to the speaker, so a player may want to pause. */
    public static final String ACTION_AUDIO_BECOMING_NOISY = "android.media.AUDIO_BECOMING_NOISY";

    public static final int DEVICE_OUT_EARPIECE = AudioSystem.DEVICE_OUT_EARPIECE;
    public static final int DEVICE_OUT_SPEAKER = AudioSystem.DEVICE_OUT_SPEAKER;
    public static final int DEVICE_OUT_WIRED_HEADSET = AudioSystem.DEVICE_OUT_WIRED_HEADSET;
    public static final int DEVICE_OUT_WIRED_HEADPHONE = AudioSystem.DEVICE_OUT_WIRED_HEADPHONE;
    public static final int DEVICE_OUT_BLUETOOTH_A2DP = AudioSystem.DEVICE_OUT_BLUETOOTH_A2DP;

    public static final int STREAM_VOICE_CALL = 0;
    public static final int STREAM_SYSTEM = 1;
    public static final int STREAM_RING = 2;
    public static final int STREAM_MUSIC = 3;
    public static final int STREAM_ALARM = 4;
    public static final int STREAM_NOTIFICATION = 5;

    public static final int ADJUST_RAISE = 1;
    public static final int ADJUST_LOWER = -1;

    private final IAudioService mService =
            Required.service(Context.AUDIO_SERVICE, IAudioService.class);

    public AudioManager(Context context) {}

    public int getStreamVolume(int streamType) {
        return mService.getStreamVolume(streamType);
    }

    public int getStreamMaxVolume(int streamType) {
        return mService.getStreamMaxVolume(streamType);
    }

    public void setStreamVolume(int streamType, int index, int flags) {
        mService.setStreamVolume(streamType, index);
    }

    public void adjustStreamVolume(int streamType, int direction, int flags) {
        setStreamVolume(streamType, getStreamVolume(streamType) + direction, flags);
    }

    /** Whether a headset or headphones are plugged in, wherever the sound goes. */
    public boolean isWiredHeadsetOn() {
        return isConnected(DEVICE_OUT_WIRED_HEADSET) || isConnected(DEVICE_OUT_WIRED_HEADPHONE);
    }

    public boolean isBluetoothA2dpOn() {
        return isConnected(DEVICE_OUT_BLUETOOTH_A2DP);
    }

    /** The DEVICE_OUT bits of all that the stream would be heard on. */
    public int getDevicesForStream(int streamType) {
        return AudioSystem.getDevicesForStream(streamType);
    }

    /** For the system, which watches the jack. Needs MODIFY_AUDIO_ROUTING. */
    public void setWiredDeviceConnectionState(int type, int state, String address, String name) {
        mService.setWiredDeviceConnectionState(type, state, address, name);
    }

    /** For the system too. Returns the delay before the route changes, which is always 0 here. */
    public int setBluetoothA2dpDeviceConnectionState(
            BluetoothDevice device, int state, int profile) {
        return mService.setBluetoothA2dpDeviceConnectionState(device, state, profile);
    }

    private static boolean isConnected(int device) {
        return AudioSystem.getDeviceConnectionState(device, "")
                == AudioSystem.DEVICE_STATE_AVAILABLE;
    }
}
