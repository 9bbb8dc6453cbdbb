package bootdroid.binder;

import android.os.Parcel;
import android.os.Parcelable;

import java.lang.reflect.Array;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes the {@code CREATOR} of a Parcelable. */
public final class Parcelables {
    private Parcelables() {}

    public static <T> Parcelable.Creator<T> creator(Class<T> type, Function<Parcel, T> reader) {
        return new Parcelable.Creator<>() {
            @Override
            public T createFromParcel(Parcel source) {
                return reader.apply(source);
            }

            @Override
            @SuppressWarnings("unchecked") // The array is of the given class.
            public T[] newArray(int size) {
                return (T[]) Array.newInstance(type, size);
            }
        };
    }

    /** For a class that {@link AidlValues#writeFields} writes. */
    public static <T extends Parcelable> Parcelable.Creator<T> ofFields(
            Class<T> type, Supplier<T> empty) {
        return creator(type, in -> AidlValues.readFields(empty.get(), in));
    }
}
