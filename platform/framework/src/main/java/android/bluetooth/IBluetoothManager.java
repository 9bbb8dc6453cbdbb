package android.bluetooth;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code bluetooth_manager}, in system_server. */
public interface IBluetoothManager extends IInterface {
    @Code(5)
    boolean isEnabled();

    @Code(6)
    boolean enable();

    /** Unless {@code persist} is true, the next boot turns Bluetooth on again. */
    @Code(8)
    boolean disable(boolean persist);

    @Code(12)
    String getAddress();

    @Code(Code.OURS + 1)
    @Differs("6.0.1 has it in IBluetooth, which the Bluetooth app serves")
    int getState();

    @Code(Code.OURS + 2)
    @Differs("as getState")
    int getProfileConnectionState(int profile);
}
