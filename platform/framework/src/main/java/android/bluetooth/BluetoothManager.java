package android.bluetooth;

import android.content.Context;

import org.jspecify.annotations.Nullable;

/** The way from a Context to the {@link BluetoothAdapter}. */
public final class BluetoothManager {
    public BluetoothManager(Context context) {}

    /** Returns null on a device without Bluetooth. */
    public @Nullable BluetoothAdapter getAdapter() {
        return BluetoothAdapter.getDefaultAdapter();
    }
}
