package android.hardware.usb;

import android.os.IInterface;

import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code usb}, in system_server. */
public interface IUsbManager extends IInterface {
    @Code(15)
    boolean isFunctionEnabled(String function);

    @Code(16)
    void setCurrentFunction(@Nullable String function);
}
