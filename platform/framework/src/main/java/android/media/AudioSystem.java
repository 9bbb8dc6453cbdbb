package android.media;

import android.os.RemoteException;
import android.util.Log;

import java.util.function.ToIntFunction;

/** The outputs that sound can go to, a bit each, and questions to mediaserver's audio policy. */
public class AudioSystem {
    public static final int DEVICE_OUT_EARPIECE = 0x1;
    public static final int DEVICE_OUT_SPEAKER = 0x2;
    public static final int DEVICE_OUT_WIRED_HEADSET = 0x4;
    public static final int DEVICE_OUT_WIRED_HEADPHONE = 0x8;
    public static final int DEVICE_OUT_BLUETOOTH_A2DP = 0x80;

    public static final int DEVICE_STATE_UNAVAILABLE = 0;
    public static final int DEVICE_STATE_AVAILABLE = 1;

    private AudioSystem() {}

    /** There is one device of each kind, so the address is not looked at. */
    public static int getDeviceConnectionState(int device, String address) {
        return ask(policy -> policy.getDeviceConnectionState(device));
    }

    public static int getDevicesForStream(int stream) {
        return ask(policy -> policy.getDevicesForStream(stream));
    }

    public static String getOutputDeviceName(int device) {
        return switch (device) {
            case DEVICE_OUT_EARPIECE -> "earpiece";
            case DEVICE_OUT_SPEAKER -> "speaker";
            case DEVICE_OUT_WIRED_HEADSET -> "headset";
            case DEVICE_OUT_WIRED_HEADPHONE -> "headphone";
            case DEVICE_OUT_BLUETOOTH_A2DP -> "bt_a2dp";
            default -> Integer.toString(device);
        };
    }

    /** Without mediaserver there is no device, so the answer is 0. */
    private static int ask(ToIntFunction<IAudioPolicyService> question) {
        try {
            return question.applyAsInt(
                    MediaServices.await(IAudioPolicyService.NAME, IAudioPolicyService.class));
        } catch (RemoteException e) {
            Log.w("AudioSystem", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            if (!(e.getCause() instanceof RemoteException)) throw e;
            Log.w("AudioSystem", String.valueOf(e.getMessage()));
        }
        return 0;
    }
}
