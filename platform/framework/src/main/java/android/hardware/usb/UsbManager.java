package android.hardware.usb;

import android.content.Context;

import org.jspecify.annotations.Nullable;

/**
 * What the device offers to a computer at the other end of its USB cable. Each offer is called a
 * function. No data is carried. Both calls need MANAGE_USB.
 */
public class UsbManager {
    /** Sticky. Its boolean extras are the two below, and the name of each enabled function. */
    public static final String ACTION_USB_STATE = "android.hardware.usb.action.USB_STATE";

    public static final String USB_CONNECTED = "connected";
    public static final String USB_CONFIGURED = "configured";

    public static final String USB_FUNCTION_NONE = "none";
    public static final String USB_FUNCTION_ADB = "adb";
    public static final String USB_FUNCTION_AUDIO_SOURCE = "audio_source";
    public static final String USB_FUNCTION_MIDI = "midi";
    public static final String USB_FUNCTION_MTP = "mtp";
    public static final String USB_FUNCTION_PTP = "ptp";
    public static final String USB_FUNCTION_RNDIS = "rndis";

    private final IUsbManager mService;

    public UsbManager(Context context, IUsbManager service) {
        mService = service;
    }

    public boolean isFunctionEnabled(String function) {
        return mService.isFunctionEnabled(function);
    }

    /** Holds until the cable is pulled. Null is the default function. adb is not chosen here. */
    public void setCurrentFunction(@Nullable String function) {
        mService.setCurrentFunction(function);
    }
}
