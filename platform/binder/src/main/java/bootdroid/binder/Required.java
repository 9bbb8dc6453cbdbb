package bootdroid.binder;

import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;

import org.jspecify.annotations.Nullable;

/**
 * Gets what Binder allows to be null but the caller cannot do without, or says that it is missing.
 */
public final class Required {
    private Required() {}

    public static String string(Parcel in) {
        return present(in.readString());
    }

    public static IBinder binder(Parcel in) {
        return present(in.readStrongBinder());
    }

    public static IBinder service(String name) {
        IBinder service = ServiceManager.getService(name);
        if (service == null) throw new IllegalStateException("Can't find service: " + name);
        return service;
    }

    private static <T> T present(@Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("a required value in the parcel is null");
        }
        return value;
    }
}
