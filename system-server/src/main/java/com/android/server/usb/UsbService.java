package com.android.server.usb;

import android.Manifest;
import android.content.Context;
import android.hardware.usb.IUsbManager;

import com.android.server.FgThread;
import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.List;

/** The service {@code usb}. Nothing can be plugged into this device, so it has no host's side. */
public class UsbService extends ServiceStub implements IUsbManager {
    /** Publishes the service, and passes two boot phases on to it. */
    public static class Lifecycle extends SystemService {
        private final UsbService mUsbService;

        public Lifecycle(Context context) {
            super(context);
            mUsbService = new UsbService(context);
        }

        @Override
        public void onStart() {
            publishBinderService(Context.USB_SERVICE, mUsbService);
        }

        @Override
        public void onBootPhase(int phase) {
            if (phase == PHASE_ACTIVITY_MANAGER_READY) mUsbService.systemReady();
            if (phase == PHASE_BOOT_COMPLETED) mUsbService.bootCompleted();
        }
    }

    private final UsbDeviceManager mDeviceManager;

    public UsbService(Context context) {
        mDeviceManager = new UsbDeviceManager(context);
    }

    public void systemReady() {
        FgThread.getHandler().post(mDeviceManager::systemReady);
    }

    public void bootCompleted() {
        FgThread.getHandler().post(mDeviceManager::bootCompleted);
    }

    @Override
    public boolean isFunctionEnabled(String function) {
        Permissions.enforce(Manifest.permission.MANAGE_USB);
        return mDeviceManager.isFunctionEnabled(function);
    }

    @Override
    public void setCurrentFunction(@Nullable String function) {
        Permissions.enforce(Manifest.permission.MANAGE_USB);
        mDeviceManager.setCurrentFunctions(function);
    }

    @Override
    @Differs("ServiceStub has checked the caller")
    protected void dump(PrintWriter out, List<String> args) {
        mDeviceManager.dump(out);
    }
}
