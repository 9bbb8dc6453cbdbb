package android.bluetooth;

import android.os.IBinder;
import android.os.ServiceManager;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

/** The Bluetooth radio. Turning it on or off needs BLUETOOTH_ADMIN, and the rest BLUETOOTH. */
public final class BluetoothAdapter {
    public static final String BLUETOOTH_MANAGER_SERVICE = "bluetooth_manager";

    public static final String ACTION_STATE_CHANGED =
            "android.bluetooth.adapter.action.STATE_CHANGED";
    public static final String EXTRA_STATE = "android.bluetooth.adapter.extra.STATE";
    public static final String EXTRA_PREVIOUS_STATE =
            "android.bluetooth.adapter.extra.PREVIOUS_STATE";

    public static final int STATE_OFF = 10;
    public static final int STATE_TURNING_ON = 11;
    public static final int STATE_ON = 12;
    public static final int STATE_TURNING_OFF = 13;

    private static @Nullable BluetoothAdapter sAdapter;

    private final IBluetoothManager mManagerService;

    private BluetoothAdapter(IBluetoothManager managerService) {
        mManagerService = managerService;
    }

    /** Returns null on a device that has not started the service. */
    public static synchronized @Nullable BluetoothAdapter getDefaultAdapter() {
        if (sAdapter == null) {
            IBinder service = ServiceManager.getService(BLUETOOTH_MANAGER_SERVICE);
            if (service == null) return null;
            sAdapter = new BluetoothAdapter(AidlStub.asInterface(service, IBluetoothManager.class));
        }
        return sAdapter;
    }

    public boolean isEnabled() {
        return mManagerService.isEnabled();
    }

    public int getState() {
        return mManagerService.getState();
    }

    /** Holds across boots. Returns false if the radio does not answer. */
    public boolean enable() {
        return mManagerService.enable();
    }

    /** Holds across boots. */
    public boolean disable() {
        return mManagerService.disable(true);
    }

    public String getAddress() {
        return mManagerService.getAddress();
    }

    /** Takes and returns constants of {@link BluetoothProfile}. */
    public int getProfileConnectionState(int profile) {
        return mManagerService.getProfileConnectionState(profile);
    }
}
