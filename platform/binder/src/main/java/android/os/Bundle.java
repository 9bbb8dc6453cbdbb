package android.os;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Named values that can cross to another process. One that has arrived stays packed until it is
 * first read, so system_server can pass on an app's values without having their classes.
 */
public final class Bundle implements Parcelable {
    public static final Creator<Bundle> CREATOR =
            Parcelables.creator(Bundle.class, Bundle::unpacked);

    private final Map<String, @Nullable Object> mValues = new LinkedHashMap<>();
    private @Nullable Parcel mPacked;
    private @Nullable ClassLoader mClassLoader;

    public Bundle() {}

    public Bundle(Bundle b) {
        synchronized (b) {
            mValues.putAll(b.mValues);
            mPacked = b.mPacked;
            mClassLoader = b.mClassLoader;
        }
    }

    private static Bundle unpacked(Parcel in) {
        Bundle bundle = new Bundle();
        bundle.readFromParcel(in);
        return bundle;
    }

    public synchronized void readFromParcel(Parcel parcel) {
        int length = parcel.readInt();
        if (length < 0 || length > parcel.dataAvail()) {
            throw new BadParcelableException("Bad length in parcel: " + length);
        }
        mValues.clear();
        mPacked = Parcel.obtain();
        mPacked.appendFrom(parcel, parcel.dataPosition(), length);
        parcel.setDataPosition(parcel.dataPosition() + length);
        List<FileDescriptor> fds = mPacked.descriptors();
        // No one recycles a bundle, and its copies share what is packed.
        if (!fds.isEmpty()) {
            RemoteProcess.cleaner().register(mPacked, () -> Descriptors.closeQuietly(fds));
        }
    }

    @Override
    public synchronized void writeToParcel(Parcel parcel, int flags) {
        Parcel packed = mPacked != null ? mPacked : Parcel.obtain();
        if (mPacked == null) packed.writeMap(mValues);
        parcel.writeInt(packed.dataSize());
        parcel.appendFrom(packed, 0, packed.dataSize());
        if (mPacked == null) packed.recycle();
    }

    /** For the Parcelables and Serializables in it that are an app's own. */
    public synchronized void setClassLoader(@Nullable ClassLoader loader) {
        mClassLoader = loader;
    }

    public synchronized boolean hasFileDescriptors() {
        if (mPacked != null) return mPacked.hasFileDescriptors();
        for (Object value : mValues.values()) {
            if (value instanceof Parcelable p
                    && (p.describeContents() & CONTENTS_FILE_DESCRIPTOR) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int describeContents() {
        return hasFileDescriptors() ? CONTENTS_FILE_DESCRIPTOR : 0;
    }

    public int size() {
        return values().size();
    }

    public boolean isEmpty() {
        return values().isEmpty();
    }

    public boolean containsKey(String key) {
        return values().containsKey(key);
    }

    public Set<String> keySet() {
        return values().keySet();
    }

    public @Nullable Object get(String key) {
        return values().get(key);
    }

    public void remove(String key) {
        values().remove(key);
    }

    public void clear() {
        values().clear();
    }

    public void putAll(Bundle bundle) {
        values().putAll(bundle.values());
    }

    public void putBoolean(String key, boolean value) {
        values().put(key, value);
    }

    public boolean getBoolean(String key) {
        return getBoolean(key, false);
    }

    public boolean getBoolean(String key, boolean defaultValue) {
        return get(key) instanceof Boolean value ? value : defaultValue;
    }

    public void putInt(String key, int value) {
        values().put(key, value);
    }

    public int getInt(String key) {
        return getInt(key, 0);
    }

    public int getInt(String key, int defaultValue) {
        return get(key) instanceof Integer value ? value : defaultValue;
    }

    public void putLong(String key, long value) {
        values().put(key, value);
    }

    public long getLong(String key) {
        return getLong(key, 0);
    }

    public long getLong(String key, long defaultValue) {
        return get(key) instanceof Long value ? value : defaultValue;
    }

    public void putFloat(String key, float value) {
        values().put(key, value);
    }

    public float getFloat(String key) {
        return getFloat(key, 0);
    }

    public float getFloat(String key, float defaultValue) {
        return get(key) instanceof Float value ? value : defaultValue;
    }

    public void putDouble(String key, double value) {
        values().put(key, value);
    }

    public double getDouble(String key) {
        return getDouble(key, 0);
    }

    public double getDouble(String key, double defaultValue) {
        return get(key) instanceof Double value ? value : defaultValue;
    }

    public void putString(String key, @Nullable String value) {
        values().put(key, value);
    }

    public @Nullable String getString(String key) {
        return get(key) instanceof String value ? value : null;
    }

    public String getString(String key, String defaultValue) {
        return get(key) instanceof String value ? value : defaultValue;
    }

    public void putCharSequence(String key, @Nullable CharSequence value) {
        values().put(key, value);
    }

    public @Nullable CharSequence getCharSequence(String key) {
        return get(key) instanceof CharSequence value ? value : null;
    }

    public void putBundle(String key, @Nullable Bundle value) {
        values().put(key, value);
    }

    public @Nullable Bundle getBundle(String key) {
        return get(key) instanceof Bundle value ? value : null;
    }

    public void putBinder(String key, @Nullable IBinder value) {
        values().put(key, value);
    }

    public @Nullable IBinder getBinder(String key) {
        return get(key) instanceof IBinder value ? value : null;
    }

    public void putSerializable(String key, @Nullable Serializable value) {
        values().put(key, value);
    }

    public @Nullable Serializable getSerializable(String key) {
        return get(key) instanceof Serializable value ? value : null;
    }

    public void putByteArray(String key, byte @Nullable [] value) {
        values().put(key, value);
    }

    public byte @Nullable [] getByteArray(String key) {
        return get(key) instanceof byte[] value ? value : null;
    }

    public void putIntArray(String key, int @Nullable [] value) {
        values().put(key, value);
    }

    public int @Nullable [] getIntArray(String key) {
        return get(key) instanceof int[] value ? value : null;
    }

    public void putStringArray(String key, String @Nullable [] value) {
        values().put(key, value);
    }

    public String @Nullable [] getStringArray(String key) {
        return get(key) instanceof String[] value ? value : null;
    }

    public void putLongArray(String key, long @Nullable [] value) {
        values().put(key, value);
    }

    public long @Nullable [] getLongArray(String key) {
        return get(key) instanceof long[] value ? value : null;
    }

    public void putBooleanArray(String key, boolean @Nullable [] value) {
        values().put(key, value);
    }

    public boolean @Nullable [] getBooleanArray(String key) {
        return get(key) instanceof boolean[] value ? value : null;
    }

    public void putFloatArray(String key, float @Nullable [] value) {
        values().put(key, value);
    }

    public float @Nullable [] getFloatArray(String key) {
        return get(key) instanceof float[] value ? value : null;
    }

    public void putDoubleArray(String key, double @Nullable [] value) {
        values().put(key, value);
    }

    public double @Nullable [] getDoubleArray(String key) {
        return get(key) instanceof double[] value ? value : null;
    }

    public void putParcelableArray(String key, Parcelable @Nullable [] value) {
        values().put(key, value);
    }

    public Parcelable @Nullable [] getParcelableArray(String key) {
        return get(key) instanceof Parcelable[] value ? value : null;
    }

    public void putParcelable(String key, @Nullable Parcelable value) {
        values().put(key, value);
    }

    @SuppressWarnings("unchecked") // The caller's word, as on Android.
    public <T extends Parcelable> @Nullable T getParcelable(String key) {
        return get(key) instanceof Parcelable value ? (T) value : null;
    }

    public void putStringArrayList(String key, @Nullable ArrayList<String> value) {
        values().put(key, value);
    }

    public @Nullable ArrayList<String> getStringArrayList(String key) {
        return getList(key);
    }

    public void putIntegerArrayList(String key, @Nullable ArrayList<Integer> value) {
        values().put(key, value);
    }

    public @Nullable ArrayList<Integer> getIntegerArrayList(String key) {
        return getList(key);
    }

    public void putParcelableArrayList(
            String key, @Nullable ArrayList<? extends Parcelable> value) {
        values().put(key, value);
    }

    public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayList(String key) {
        return getList(key);
    }

    @Override
    public synchronized String toString() {
        return "Bundle["
                + (mPacked != null ? "mParcelledData.dataSize=" + mPacked.dataSize() : mValues)
                + "]";
    }

    @SuppressWarnings("unchecked") // The caller's word, as on Android.
    private <T> @Nullable ArrayList<T> getList(String key) {
        return get(key) instanceof ArrayList<?> value ? (ArrayList<T>) value : null;
    }

    private synchronized Map<String, @Nullable Object> values() {
        if (mPacked == null) return mValues;
        Map<Object, Object> read;
        Parcel packed = mPacked;
        synchronized (packed) { // Copies share it.
            packed.setDataPosition(0);
            read = packed.readHashMap(mClassLoader);
        }
        for (Map.Entry<Object, Object> entry : Required.value(read).entrySet()) {
            mValues.put(String.valueOf(entry.getKey()), entry.getValue());
        }
        mPacked = null;
        return mValues;
    }
}
