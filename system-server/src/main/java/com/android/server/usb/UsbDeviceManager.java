package com.android.server.usb;

import static android.hardware.usb.UsbManager.USB_FUNCTION_ADB;
import static android.hardware.usb.UsbManager.USB_FUNCTION_MTP;
import static android.hardware.usb.UsbManager.USB_FUNCTION_NONE;

import android.content.Context;
import android.content.Intent;
import android.hardware.usb.UsbManager;
import android.os.SystemProperties;
import android.util.Slog;

import bootdroid.hardware.Sysfs;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The device's end of the cable. Only root may configure the driver, so this sets {@code
 * sys.usb.config}, and init does the work, as {@code /system/etc/init/usb.rc} says. What the driver
 * then reports is broadcast. 6.0.1 polls {@code sys.usb.state} instead, and falls back on failure.
 */
final class UsbDeviceManager {
    private static final String TAG = "UsbDeviceManager";
    private static final String USB_PERSISTENT_CONFIG_PROPERTY = "persist.sys.usb.config";
    private static final String USB_CONFIG_PROPERTY = "sys.usb.config";
    private static final String USB_STATE_PROPERTY = "sys.usb.state";
    private static final String DIRECTORY = "/sys/class/android_usb/android0";
    private static final String DISCONNECTED = "DISCONNECTED";
    private static final List<String> SUPPORTED_FUNCTIONS =
            List.of(
                    USB_FUNCTION_NONE,
                    UsbManager.USB_FUNCTION_AUDIO_SOURCE,
                    UsbManager.USB_FUNCTION_MIDI,
                    USB_FUNCTION_MTP,
                    UsbManager.USB_FUNCTION_PTP,
                    UsbManager.USB_FUNCTION_RNDIS);

    private final Context mContext;

    // What was last broadcast. Guarded by this.
    private String mState = DISCONNECTED;
    private String mCurrentFunctions = "";

    UsbDeviceManager(Context context) {
        mContext = context;
    }

    void systemReady() {
        // After a restart of the runtime, the cable still carries what it did.
        if (SystemProperties.get(USB_CONFIG_PROPERTY).isEmpty()) setCurrentFunctions(null);
    }

    void bootCompleted() {
        Sysfs.follow(DIRECTORY, this::updateState);
    }

    boolean isFunctionEnabled(String function) {
        return function != null
                && split(SystemProperties.get(USB_CONFIG_PROPERTY)).contains(function);
    }

    synchronized void setCurrentFunctions(@Nullable String function) {
        if (function != null && !SUPPORTED_FUNCTIONS.contains(function)) {
            throw new IllegalArgumentException(
                    "the USB function '" + function + "' is not one of " + SUPPORTED_FUNCTIONS);
        }
        String config = applyAdbFunction(function != null ? function : getDefaultFunctions());
        if (config.equals(SystemProperties.get(USB_CONFIG_PROPERTY))) return;
        Slog.i(TAG, "Setting USB config to " + config);
        SystemProperties.set(USB_CONFIG_PROPERTY, config);
    }

    /** 6.0.1 asks a setting. Here adb is on if the boot was given a port for it. */
    private static String applyAdbFunction(String function) {
        if (SystemProperties.get("service.adb.tcp.port").isEmpty()) return function;
        return function.equals(USB_FUNCTION_NONE)
                ? USB_FUNCTION_ADB
                : function + "," + USB_FUNCTION_ADB;
    }

    private static String getDefaultFunctions() {
        for (String function : split(SystemProperties.get(USB_PERSISTENT_CONFIG_PROPERTY))) {
            if (SUPPORTED_FUNCTIONS.contains(function)) return function;
            if (function.equals(USB_FUNCTION_ADB)) return USB_FUNCTION_NONE;
            if (!function.isEmpty()) Slog.w(TAG, "Ignoring the unknown USB function " + function);
        }
        return USB_FUNCTION_MTP;
    }

    private synchronized void updateState() {
        String state =
                Sysfs.read(
                        DIRECTORY + "/state",
                        "DISCONNECTED|CONNECTED|CONFIGURED",
                        "DISCONNECTED, CONNECTED or CONFIGURED");
        String functions = readFunctions();
        if (state.equals(mState) && functions.equals(mCurrentFunctions)) return;
        boolean pulled = state.equals(DISCONNECTED) && !mState.equals(DISCONNECTED);
        mState = state;
        mCurrentFunctions = functions;
        updateUsbStateBroadcast();
        if (pulled) setCurrentFunctions(null); // The next computer must not inherit a choice.
    }

    private static String readFunctions() {
        try {
            return Sysfs.read(DIRECTORY + "/functions", "[\\w,]+", "a list such as mtp,adb");
        } catch (UncheckedIOException noRcFile) {
            return USB_FUNCTION_NONE;
        }
    }

    private void updateUsbStateBroadcast() {
        Intent intent =
                new Intent(UsbManager.ACTION_USB_STATE).addFlags(Intent.FLAG_RECEIVER_FOREGROUND);
        for (String function : split(mCurrentFunctions)) intent.putExtra(function, true);
        intent.putExtra(UsbManager.USB_CONNECTED, !mState.equals(DISCONNECTED));
        intent.putExtra(UsbManager.USB_CONFIGURED, mState.equals("CONFIGURED"));
        mContext.sendStickyBroadcast(intent);
    }

    private static List<String> split(String functions) {
        return List.of(functions.split(","));
    }

    synchronized void dump(PrintWriter out) {
        out.println("USB Device State:");
        out.println("  Kernel state: " + mState);
        out.println("  Kernel function list: " + mCurrentFunctions);
        for (String property : List.of(USB_CONFIG_PROPERTY, USB_STATE_PROPERTY)) {
            out.println("  " + property + ": " + SystemProperties.get(property));
        }
    }
}
