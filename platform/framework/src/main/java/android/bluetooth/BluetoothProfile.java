package android.bluetooth;

/** A use of a Bluetooth link. The only one here is A2DP, which carries music. */
public interface BluetoothProfile {
    String EXTRA_STATE = "android.bluetooth.profile.extra.STATE";
    String EXTRA_PREVIOUS_STATE = "android.bluetooth.profile.extra.PREVIOUS_STATE";

    int STATE_DISCONNECTED = 0;
    int STATE_CONNECTED = 2;

    int A2DP = 2;
}
