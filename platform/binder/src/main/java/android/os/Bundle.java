package android.os;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;

import org.jspecify.annotations.Nullable;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;

/** Named values of any type that a {@link Parcel} can carry. */
public final class Bundle extends BaseBundle implements Cloneable, Parcelable {
    public static final Creator<Bundle> CREATOR =
            new Creator<>() {
                @Override
                @SuppressWarnings("NullAway") // A null comes back as it was written.
                public Bundle createFromParcel(Parcel in) {
                    return in.readBundle();
                }

                @Override
                public Bundle[] newArray(int size) {
                    return new Bundle[size];
                }
            };

    /** Takes no values. */
    public static final Bundle EMPTY = new Bundle();

    static {
        EMPTY.refuseValues();
    }

    public Bundle() {}

    /** The capacity is only a hint, and is not needed here. */
    public Bundle(int capacity) {}

    /** A shallow copy. */
    public Bundle(Bundle b) {
        super(b);
    }

    public Bundle(PersistableBundle b) {
        super(b);
    }

    public Bundle(@Nullable ClassLoader loader) {
        if (loader != null) setClassLoader(loader);
    }

    /** For the Parcelables and Serializables in it that are an app's own. */
    @Override
    public void setClassLoader(@Nullable ClassLoader loader) {
        super.setClassLoader(loader);
    }

    @Override
    public @Nullable ClassLoader getClassLoader() {
        return super.getClassLoader();
    }

    public void putAll(Bundle bundle) {
        values().putAll(bundle.values());
    }

    public void putByte(@Nullable String key, byte value) {
        values().put(key, value);
    }

    public byte getByte(@Nullable String key) {
        return getByte(key, (byte) 0);
    }

    public Byte getByte(@Nullable String key, byte defaultValue) {
        return getOr(key, Byte.class, defaultValue);
    }

    public void putChar(@Nullable String key, char value) {
        values().put(key, value);
    }

    public char getChar(@Nullable String key) {
        return getChar(key, (char) 0);
    }

    public char getChar(@Nullable String key, char defaultValue) {
        return getOr(key, Character.class, defaultValue);
    }

    public void putShort(@Nullable String key, short value) {
        values().put(key, value);
    }

    public short getShort(@Nullable String key) {
        return getShort(key, (short) 0);
    }

    public short getShort(@Nullable String key, short defaultValue) {
        return getOr(key, Short.class, defaultValue);
    }

    public void putFloat(@Nullable String key, float value) {
        values().put(key, value);
    }

    public float getFloat(@Nullable String key) {
        return getFloat(key, 0);
    }

    public float getFloat(@Nullable String key, float defaultValue) {
        return getOr(key, Float.class, defaultValue);
    }

    public void putCharSequence(@Nullable String key, @Nullable CharSequence value) {
        values().put(key, value);
    }

    public @Nullable CharSequence getCharSequence(@Nullable String key) {
        return getAs(key, CharSequence.class);
    }

    public CharSequence getCharSequence(@Nullable String key, CharSequence defaultValue) {
        return getOr(key, CharSequence.class, defaultValue);
    }

    public void putSize(@Nullable String key, @Nullable Size value) {
        values().put(key, value);
    }

    public @Nullable Size getSize(@Nullable String key) {
        return getAs(key, Size.class);
    }

    public void putSizeF(@Nullable String key, @Nullable SizeF value) {
        values().put(key, value);
    }

    public @Nullable SizeF getSizeF(@Nullable String key) {
        return getAs(key, SizeF.class);
    }

    public void putBundle(@Nullable String key, @Nullable Bundle value) {
        values().put(key, value);
    }

    public @Nullable Bundle getBundle(@Nullable String key) {
        return getAs(key, Bundle.class);
    }

    public void putBinder(@Nullable String key, @Nullable IBinder value) {
        values().put(key, value);
    }

    public @Nullable IBinder getBinder(@Nullable String key) {
        return getAs(key, IBinder.class);
    }

    public void putSerializable(@Nullable String key, @Nullable Serializable value) {
        values().put(key, value);
    }

    public @Nullable Serializable getSerializable(@Nullable String key) {
        return getAs(key, Serializable.class);
    }

    public void putByteArray(@Nullable String key, byte @Nullable [] value) {
        values().put(key, value);
    }

    public byte @Nullable [] getByteArray(@Nullable String key) {
        return getAs(key, byte[].class);
    }

    public void putShortArray(@Nullable String key, short @Nullable [] value) {
        values().put(key, value);
    }

    public short @Nullable [] getShortArray(@Nullable String key) {
        return getAs(key, short[].class);
    }

    public void putCharArray(@Nullable String key, char @Nullable [] value) {
        values().put(key, value);
    }

    public char @Nullable [] getCharArray(@Nullable String key) {
        return getAs(key, char[].class);
    }

    public void putFloatArray(@Nullable String key, float @Nullable [] value) {
        values().put(key, value);
    }

    public float @Nullable [] getFloatArray(@Nullable String key) {
        return getAs(key, float[].class);
    }

    public void putCharSequenceArray(@Nullable String key, CharSequence @Nullable [] value) {
        values().put(key, value);
    }

    public CharSequence @Nullable [] getCharSequenceArray(@Nullable String key) {
        return getAs(key, CharSequence[].class);
    }

    public void putParcelableArray(@Nullable String key, Parcelable @Nullable [] value) {
        values().put(key, value);
    }

    public Parcelable @Nullable [] getParcelableArray(@Nullable String key) {
        return getAs(key, Parcelable[].class);
    }

    public void putIntegerArrayList(@Nullable String key, @Nullable ArrayList<Integer> value) {
        values().put(key, value);
    }

    public @Nullable ArrayList<Integer> getIntegerArrayList(@Nullable String key) {
        return getUnchecked(key, ArrayList.class);
    }

    public void putStringArrayList(@Nullable String key, @Nullable ArrayList<String> value) {
        values().put(key, value);
    }

    public @Nullable ArrayList<String> getStringArrayList(@Nullable String key) {
        return getUnchecked(key, ArrayList.class);
    }

    public void putCharSequenceArrayList(
            @Nullable String key, @Nullable ArrayList<CharSequence> value) {
        values().put(key, value);
    }

    public @Nullable ArrayList<CharSequence> getCharSequenceArrayList(@Nullable String key) {
        return getUnchecked(key, ArrayList.class);
    }

    public void putParcelable(@Nullable String key, @Nullable Parcelable value) {
        values().put(key, value);
    }

    public <T extends Parcelable> @Nullable T getParcelable(@Nullable String key) {
        return getUnchecked(key, Parcelable.class);
    }

    public void putParcelableArrayList(
            @Nullable String key, @Nullable ArrayList<? extends Parcelable> value) {
        values().put(key, value);
    }

    public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayList(
            @Nullable String key) {
        return getUnchecked(key, ArrayList.class);
    }

    public void putSparseParcelableArray(
            @Nullable String key, @Nullable SparseArray<? extends Parcelable> value) {
        values().put(key, value);
    }

    public <T extends Parcelable> @Nullable SparseArray<T> getSparseParcelableArray(
            @Nullable String key) {
        return getUnchecked(key, SparseArray.class);
    }

    public synchronized boolean hasFileDescriptors() {
        Parcel packed = packed();
        return packed != null ? packed.hasFileDescriptors() : anyHasDescriptors(values().values());
    }

    @Override
    public int describeContents() {
        return hasFileDescriptors() ? CONTENTS_FILE_DESCRIPTOR : 0;
    }

    public void readFromParcel(Parcel parcel) {
        readPacked(parcel, parcel.readInt());
    }

    @Override
    public Object clone() {
        return new Bundle(this);
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        writePacked(parcel);
    }

    @Override
    public String toString() {
        return "Bundle[" + describe() + "]";
    }

    @SuppressWarnings({
        "unchecked",
        "TypeParameterUnusedInFormals"
    }) // The caller's word, as on Android.
    private <T> @Nullable T getUnchecked(@Nullable String key, Class<?> type) {
        return (T) getAs(key, type);
    }

    private static boolean anyHasDescriptors(Iterable<?> values) {
        for (Object value : values) {
            if (hasDescriptors(value)) return true;
        }
        return false;
    }

    private static boolean hasDescriptors(@Nullable Object value) {
        if (value instanceof Parcelable parcelable) {
            return (parcelable.describeContents() & CONTENTS_FILE_DESCRIPTOR) != 0;
        }
        if (value instanceof Parcelable[] array) return anyHasDescriptors(Arrays.asList(array));
        if (value instanceof SparseArray<?> sparse) {
            for (int i = 0; i < sparse.size(); i++) {
                if (hasDescriptors(sparse.valueAt(i))) return true;
            }
        }
        return value instanceof ArrayList<?> list && anyHasDescriptors(list);
    }
}
