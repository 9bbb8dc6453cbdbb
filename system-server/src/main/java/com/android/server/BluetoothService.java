package com.android.server;

import android.bluetooth.BluetoothAdapter;
import android.content.Context;

import bootdroid.Differs;

/** Fits {@link BluetoothManagerService}, which is older than SystemService, into the boot. */
@Differs("public, so that SystemServiceManager can reach it from its own module")
public final class BluetoothService extends SystemService {
    private final BluetoothManagerService mBluetoothManagerService;

    public BluetoothService(Context context) {
        super(context);
        mBluetoothManagerService = new BluetoothManagerService(context);
    }

    @Override
    public void onStart() {
        publishBinderService(BluetoothAdapter.BLUETOOTH_MANAGER_SERVICE, mBluetoothManagerService);
    }

    @Override
    public void onBootPhase(int phase) {
        if (phase == PHASE_SYSTEM_SERVICES_READY) mBluetoothManagerService.handleOnBootPhase();
    }
}
