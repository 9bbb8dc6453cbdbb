package com.android.server;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.media.AudioManager;
import android.util.Slog;

import com.android.server.input.InputManagerService.WiredAccessoryCallbacks;

import bootdroid.debug.DumpBinder;
import bootdroid.hardware.Sysfs;

/**
 * Follows the headset's jack, {@code /sys/class/switch/h2w/state}, which is 0 when it is empty, 1
 * for a headset and 2 for headphones, which have no microphone. It tells the audio service, which
 * changes the route and sends the broadcast.
 */
final class WiredAccessoryManager implements WiredAccessoryCallbacks {
    private static final String TAG = "WiredAccessoryManager";
    private static final String NAME_H2W = "h2w";
    private static final String DIRECTORY = "/sys/class/switch/" + NAME_H2W;
    private static final int BIT_HEADSET = 1;

    private final AudioManager mAudioManager;
    private volatile int mHeadsetState;

    WiredAccessoryManager(Context context) {
        mAudioManager =
                (AudioManager) requireNonNull(context.getSystemService(Context.AUDIO_SERVICE));
        DumpBinder.publish(TAG, (out, args) -> out.println("mHeadsetState=" + mHeadsetState));
    }

    /** The jack is not looked at until a broadcast can be sent. */
    @Override
    public void systemReady() {
        FgThread.getHandler().post(() -> Sysfs.follow(DIRECTORY, this::update));
    }

    private synchronized void update() {
        int state = Integer.parseInt(Sysfs.read(DIRECTORY + "/state", "[012]", "0, 1 or 2"));
        if (state == mHeadsetState) return;
        if (mHeadsetState != 0) setDeviceStateLocked(mHeadsetState, false);
        if (state != 0) setDeviceStateLocked(state, true);
        mHeadsetState = state;
    }

    private void setDeviceStateLocked(int headset, boolean connected) {
        Slog.v(TAG, "headsetName: " + NAME_H2W + (connected ? " connected" : " disconnected"));
        int device =
                headset == BIT_HEADSET
                        ? AudioManager.DEVICE_OUT_WIRED_HEADSET
                        : AudioManager.DEVICE_OUT_WIRED_HEADPHONE;
        mAudioManager.setWiredDeviceConnectionState(device, connected ? 1 : 0, "", NAME_H2W);
    }
}
