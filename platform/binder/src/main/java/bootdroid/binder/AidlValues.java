package bootdroid.binder;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The types that an {@link AidlStub}'s methods may use: int, String, IBinder, a Parcelable, and a
 * List of those. The declared type decides how a value is read, so a sender cannot name a class.
 */
final class AidlValues {
    private AidlValues() {}

    static void write(Parcel out, Type type, @Nullable Object value) {
        if (type.equals(int.class)) {
            out.writeInt((int) requireNonNull(value));
        } else if (type.equals(String.class)) {
            out.writeString((String) value);
        } else if (type.equals(IBinder.class)) {
            out.writeStrongBinder((IBinder) value);
        } else if (type instanceof ParameterizedType list) {
            List<?> items = (List<?>) requireNonNull(value);
            out.writeInt(items.size());
            for (Object item : items) write(out, list.getActualTypeArguments()[0], item);
        } else if (!type.equals(void.class)) {
            out.writeTypedObject((Parcelable) value, 0);
        }
    }

    static @Nullable Object read(Parcel in, Type type) {
        if (type.equals(void.class)) return null;
        if (type.equals(int.class)) return in.readInt();
        if (type.equals(String.class)) return in.readString();
        if (type.equals(IBinder.class)) return in.readStrongBinder();
        if (type instanceof ParameterizedType list) {
            List<@Nullable Object> items = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                items.add(read(in, list.getActualTypeArguments()[0]));
            }
            return items;
        }
        try {
            return in.readTypedObject(
                    (Parcelable.Creator<?>) ((Class<?>) type).getField("CREATOR").get(null));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " has no CREATOR", e);
        }
    }
}
