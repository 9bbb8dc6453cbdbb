package com.android.server.audio;

import static android.media.AudioSystem.DEVICE_OUT_BLUETOOTH_A2DP;
import static android.media.AudioSystem.DEVICE_OUT_WIRED_HEADPHONE;
import static android.media.AudioSystem.DEVICE_OUT_WIRED_HEADSET;

import android.Manifest;
import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothProfile;
import android.content.Context;
import android.content.Intent;
import android.media.AudioManager;
import android.media.AudioSystem;
import android.media.IAudioPolicyService;
import android.media.IAudioService;
import android.os.Binder;

import com.android.server.NativeServiceLink;
import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The service {@code audio}: remembers each stream's volume and the devices that are connected.
 * mediaserver applies both, and forgets them when it dies.
 */
@Differs("extends SystemService, though SystemServer starts it directly, as in 6.0.1")
public class AudioService extends SystemService {
    private static final List<String> STREAMS =
            List.of("VOICE_CALL", "SYSTEM", "RING", "MUSIC", "ALARM", "NOTIFICATION");
    private static final int[] MAX_STREAM_VOLUME = {5, 7, 7, 15, 7, 7};
    private static final List<Integer> DEVICES =
            List.of(
                    DEVICE_OUT_WIRED_HEADSET,
                    DEVICE_OUT_WIRED_HEADPHONE,
                    DEVICE_OUT_BLUETOOTH_A2DP);

    /** Keeps the broadcasts in the order of the changes. */
    private final Object mConnectionLock = new Object();

    private final Set<Integer> mConnectedDevices = new ConcurrentSkipListSet<>();

    private final AtomicIntegerArray mVolumes =
            new AtomicIntegerArray(new int[] {4, 7, 5, 11, 6, 5});
    private final NativeServiceLink<IAudioPolicyService> mPolicy =
            new NativeServiceLink<>(
                    IAudioPolicyService.NAME, IAudioPolicyService.class, this::applyAll);

    public AudioService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        mPolicy.start();
        publishBinderService(Context.AUDIO_SERVICE, new BinderService());
    }

    private synchronized void applyAll(IAudioPolicyService policy) {
        for (int device : DEVICES) {
            policy.setDeviceConnectionState(device, mConnectedDevices.contains(device) ? 1 : 0);
        }
        for (int stream = 0; stream < STREAMS.size(); stream++) {
            policy.setStreamVolumeIndex(stream, mVolumes.get(stream), MAX_STREAM_VOLUME[stream]);
        }
    }

    /** The route changes first, so that a receiver that asks for it gets the new one. */
    private void handleDeviceConnection(
            int device, boolean connected, String address, String name) {
        Permissions.enforce(Manifest.permission.MODIFY_AUDIO_ROUTING);
        long caller = Binder.clearCallingIdentity();
        try {
            synchronized (mConnectionLock) {
                if (connected
                        ? !mConnectedDevices.add(device)
                        : !mConnectedDevices.remove(device)) {
                    return;
                }
                mPolicy.sync();
                if (mConnectedDevices.isEmpty()) {
                    getContext()
                            .sendBroadcast(new Intent(AudioManager.ACTION_AUDIO_BECOMING_NOISY));
                }
                if (device != DEVICE_OUT_BLUETOOTH_A2DP) {
                    sendDeviceConnectionIntent(device, connected ? 1 : 0, address, name);
                }
            }
        } finally {
            Binder.restoreCallingIdentity(caller);
        }
    }

    private void sendDeviceConnectionIntent(int device, int state, String address, String name) {
        Intent intent =
                new Intent(AudioManager.ACTION_HEADSET_PLUG)
                        .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
                        .putExtra("state", state)
                        .putExtra("microphone", device == DEVICE_OUT_WIRED_HEADSET ? 1 : 0)
                        .putExtra("address", address)
                        .putExtra("portName", name);
        getContext().sendStickyBroadcast(intent);
    }

    private static int checked(int stream) {
        if (stream < 0 || stream >= STREAMS.size()) {
            throw new IllegalArgumentException("Bad stream type " + stream);
        }
        return stream;
    }

    private final class BinderService extends ServiceStub implements IAudioService {
        @Override
        public int getStreamVolume(int streamType) {
            return mVolumes.get(checked(streamType));
        }

        @Override
        public int getStreamMaxVolume(int streamType) {
            return MAX_STREAM_VOLUME[checked(streamType)];
        }

        @Override
        public void setStreamVolume(int streamType, int index) {
            mVolumes.set(
                    checked(streamType),
                    Math.max(0, Math.min(index, getStreamMaxVolume(streamType))));
            mPolicy.sync();
        }

        @Override
        public void setWiredDeviceConnectionState(
                int type, int state, String address, String name) {
            if (type != DEVICE_OUT_WIRED_HEADSET && type != DEVICE_OUT_WIRED_HEADPHONE) {
                throw new IllegalArgumentException("Bad wired device " + type);
            }
            handleDeviceConnection(type, state != 0, address, name);
        }

        @Override
        public int setBluetoothA2dpDeviceConnectionState(
                BluetoothDevice device, int state, int profile) {
            if (profile != BluetoothProfile.A2DP) {
                throw new IllegalArgumentException("invalid profile " + profile);
            }
            boolean connected = state == BluetoothProfile.STATE_CONNECTED;
            handleDeviceConnection(DEVICE_OUT_BLUETOOTH_A2DP, connected, "", "");
            return 0;
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("Stream volumes (device: index)");
            for (int stream = 0; stream < STREAMS.size(); stream++) {
                out.println(
                        "- STREAM_"
                                + STREAMS.get(stream)
                                + ":\n   Max: "
                                + MAX_STREAM_VOLUME[stream]
                                + "\n   Current: "
                                + mVolumes.get(stream));
            }
            out.println(
                    "\nConnected devices: "
                            + mConnectedDevices.stream()
                                    .map(AudioSystem::getOutputDeviceName)
                                    .toList());
        }
    }
}
