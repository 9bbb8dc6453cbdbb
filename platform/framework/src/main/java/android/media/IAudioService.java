package android.media;

import android.bluetooth.BluetoothDevice;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code audio}, in system_server. */
@Differs("no flags, and no name of the caller")
public interface IAudioService extends IInterface {
    @Code(9)
    int getStreamVolume(int streamType);

    @Code(11)
    int getStreamMaxVolume(int streamType);

    @Code(3)
    void setStreamVolume(int streamType, int index);

    // The rest have bodies so that an implementation of the first release still compiles.

    @Code(52)
    default void setWiredDeviceConnectionState(int type, int state, String address, String name) {
        throw new UnsupportedOperationException("setWiredDeviceConnectionState");
    }

    @Code(53)
    default int setBluetoothA2dpDeviceConnectionState(
            BluetoothDevice device, int state, int profile) {
        throw new UnsupportedOperationException("setBluetoothA2dpDeviceConnectionState");
    }
}
