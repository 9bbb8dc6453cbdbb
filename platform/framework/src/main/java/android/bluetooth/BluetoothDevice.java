package android.bluetooth;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** The other end of a Bluetooth link, known by its address. */
public final class BluetoothDevice implements Parcelable {
    public static final String EXTRA_DEVICE = "android.bluetooth.device.extra.DEVICE";

    public static final Creator<BluetoothDevice> CREATOR =
            Parcelables.creator(
                    BluetoothDevice.class, in -> new BluetoothDevice(Required.string(in)));

    private final String mAddress;

    @Differs("package-private in 6.0.1, where the Bluetooth app gets a device from its adapter")
    public BluetoothDevice(String address) {
        mAddress = address;
    }

    public String getAddress() {
        return mAddress;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(mAddress);
    }

    @Override
    public boolean equals(@Nullable Object o) {
        return o instanceof BluetoothDevice other && mAddress.equals(other.mAddress);
    }

    @Override
    public int hashCode() {
        return mAddress.hashCode();
    }

    @Override
    public String toString() {
        return mAddress;
    }
}
