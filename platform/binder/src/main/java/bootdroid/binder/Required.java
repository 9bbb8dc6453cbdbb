package bootdroid.binder;

import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.ServiceManager;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * Gets what Binder allows to be null but the caller cannot do without, or says that it is missing.
 */
public final class Required {
    private Required() {}

    public static String string(Parcel in) {
        return value(in.readString());
    }

    public static IBinder binder(Parcel in) {
        return value(in.readStrongBinder());
    }

    public static <T> List<T> list(Parcel in, Parcelable.Creator<T> creator) {
        return List.copyOf(value(in.createTypedArrayList(creator)));
    }

    public static IBinder service(String name) {
        IBinder service = ServiceManager.getService(name);
        if (service == null) throw new IllegalStateException("Can't find service: " + name);
        return service;
    }

    /** A service whose interface an {@link AidlStub} serves. */
    public static <T extends IInterface> T service(String name, Class<T> type) {
        return AidlStub.asInterface(service(name), type);
    }

    public static <T> T value(@Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("a required value in the parcel is null");
        }
        return value;
    }
}
