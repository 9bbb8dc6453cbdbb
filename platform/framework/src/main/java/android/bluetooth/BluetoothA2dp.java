package android.bluetooth;

/** The profile for music. Its proxy is not ported: ask {@link BluetoothAdapter} for the state. */
public final class BluetoothA2dp implements BluetoothProfile {
    /** Has the profile's two extras and {@link BluetoothDevice#EXTRA_DEVICE}. Needs BLUETOOTH. */
    public static final String ACTION_CONNECTION_STATE_CHANGED =
            "android.bluetooth.a2dp.profile.action.CONNECTION_STATE_CHANGED";

    private BluetoothA2dp() {}
}
