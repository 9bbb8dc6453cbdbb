package android.os;

import android.util.Log;

import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Named values that can cross to another process. One that has arrived stays packed until it is
 * first read, so system_server can pass on an app's values without having their classes.
 *
 * <p>A getter that finds a value of another type logs a warning and gives its default.
 */
public class BaseBundle {
    private static final String TAG = "Bundle";
    private static final int BUNDLE_MAGIC = 'L' << 24 | 'D' << 16 | 'N' << 8 | 'B';

    /**
     * Android's ArrayMap keeps keys in the order of their hash codes, which shows in every dump.
     */
    private static final Comparator<@Nullable Object> BY_HASH =
            new Comparator<>() {
                @Override
                public int compare(@Nullable Object a, @Nullable Object b) {
                    int order = Integer.compare(Objects.hashCode(a), Objects.hashCode(b));
                    if (order != 0 || Objects.equals(a, b)) return order;
                    return a instanceof String x && b instanceof String y
                            ? x.compareTo(y)
                            : a instanceof String ? 1 : -1;
                }
            };

    private Map<String, @Nullable Object> mMap = new TreeMap<>(BY_HASH);

    /** Copies of a bundle share it, and read it under its lock. */
    private @Nullable Parcel mParcelledData;

    private @Nullable ClassLoader mClassLoader = BaseBundle.class.getClassLoader();

    BaseBundle() {}

    BaseBundle(BaseBundle b) {
        synchronized (b) {
            mMap.putAll(b.mMap);
            mParcelledData = b.mParcelledData;
            mClassLoader = b.mClassLoader;
        }
    }

    public int size() {
        return values().size();
    }

    public boolean isEmpty() {
        return values().isEmpty();
    }

    public boolean containsKey(@Nullable String key) {
        return values().containsKey(key);
    }

    public Set<String> keySet() {
        return values().keySet();
    }

    public @Nullable Object get(@Nullable String key) {
        return values().get(key);
    }

    public void remove(@Nullable String key) {
        values().remove(key);
    }

    public void clear() {
        values().clear();
    }

    public void putAll(PersistableBundle bundle) {
        values().putAll(bundle.values());
    }

    public void putBoolean(@Nullable String key, boolean value) {
        values().put(key, value);
    }

    public boolean getBoolean(@Nullable String key) {
        return getBoolean(key, false);
    }

    public boolean getBoolean(@Nullable String key, boolean defaultValue) {
        return getOr(key, Boolean.class, defaultValue);
    }

    public void putInt(@Nullable String key, int value) {
        values().put(key, value);
    }

    public int getInt(@Nullable String key) {
        return getInt(key, 0);
    }

    public int getInt(@Nullable String key, int defaultValue) {
        return getOr(key, Integer.class, defaultValue);
    }

    public void putLong(@Nullable String key, long value) {
        values().put(key, value);
    }

    public long getLong(@Nullable String key) {
        return getLong(key, 0);
    }

    public long getLong(@Nullable String key, long defaultValue) {
        return getOr(key, Long.class, defaultValue);
    }

    public void putDouble(@Nullable String key, double value) {
        values().put(key, value);
    }

    public double getDouble(@Nullable String key) {
        return getDouble(key, 0);
    }

    public double getDouble(@Nullable String key, double defaultValue) {
        return getOr(key, Double.class, defaultValue);
    }

    public void putString(@Nullable String key, @Nullable String value) {
        values().put(key, value);
    }

    public @Nullable String getString(@Nullable String key) {
        return getAs(key, String.class);
    }

    public String getString(@Nullable String key, String defaultValue) {
        return getOr(key, String.class, defaultValue);
    }

    public void putBooleanArray(@Nullable String key, boolean @Nullable [] value) {
        values().put(key, value);
    }

    public boolean @Nullable [] getBooleanArray(@Nullable String key) {
        return getAs(key, boolean[].class);
    }

    public void putIntArray(@Nullable String key, int @Nullable [] value) {
        values().put(key, value);
    }

    public int @Nullable [] getIntArray(@Nullable String key) {
        return getAs(key, int[].class);
    }

    public void putLongArray(@Nullable String key, long @Nullable [] value) {
        values().put(key, value);
    }

    public long @Nullable [] getLongArray(@Nullable String key) {
        return getAs(key, long[].class);
    }

    public void putDoubleArray(@Nullable String key, double @Nullable [] value) {
        values().put(key, value);
    }

    public double @Nullable [] getDoubleArray(@Nullable String key) {
        return getAs(key, double[].class);
    }

    public void putStringArray(@Nullable String key, String @Nullable [] value) {
        values().put(key, value);
    }

    public String @Nullable [] getStringArray(@Nullable String key) {
        return getAs(key, String[].class);
    }

    synchronized void setClassLoader(@Nullable ClassLoader loader) {
        mClassLoader = loader;
    }

    synchronized @Nullable ClassLoader getClassLoader() {
        return mClassLoader;
    }

    /** For the constants named EMPTY. */
    final synchronized void refuseValues() {
        mMap = Collections.emptyMap();
    }

    final <T> @Nullable T getAs(@Nullable String key, Class<T> type) {
        Object value = get(key);
        if (value == null || type.isInstance(value)) return type.cast(value);
        Log.w(
                TAG,
                "Key "
                        + key
                        + " expected "
                        + type.getSimpleName()
                        + " but value was a "
                        + value.getClass().getName()
                        + ".  The default value was returned.");
        return null;
    }

    final <T> T getOr(@Nullable String key, Class<T> type, T defaultValue) {
        T value = getAs(key, type);
        return value != null ? value : defaultValue;
    }

    /** Null once the values have been read. */
    final synchronized @Nullable Parcel packed() {
        return mParcelledData;
    }

    final synchronized String describe() {
        if (mParcelledData == null) return mMap.toString();
        int size = mParcelledData.dataSize();
        return size == 0 ? "EMPTY_PARCEL" : "mParcelledData.dataSize=" + size;
    }

    /** The length of the values, and unless there are none, a magic number and the values. */
    final synchronized void writePacked(Parcel out) {
        Parcel packed = mParcelledData;
        if (packed != null ? packed.dataSize() == 0 : mMap.isEmpty()) {
            out.writeInt(0);
            return;
        }
        int lengthAt = out.dataPosition();
        out.writeInt(0);
        out.writeInt(BUNDLE_MAGIC);
        int start = out.dataPosition();
        if (packed != null) {
            out.appendFrom(packed, 0, packed.dataSize());
        } else {
            out.writeInt(mMap.size());
            for (Map.Entry<String, @Nullable Object> entry : mMap.entrySet()) {
                out.writeString(entry.getKey());
                out.writeValue(entry.getValue());
            }
        }
        int end = out.dataPosition();
        out.setDataPosition(lengthAt);
        out.writeInt(end - start);
        out.setDataPosition(end);
    }

    /** Reads what follows the length, in place of all values so far. */
    final synchronized void readPacked(Parcel in, int length) {
        int magic = length > 0 ? in.readInt() : BUNDLE_MAGIC;
        if (magic != BUNDLE_MAGIC) {
            throw new IllegalStateException(
                    "Bad magic number for Bundle: 0x" + Integer.toHexString(magic));
        }
        if (length < 0 || length > in.dataAvail()) {
            throw new BadParcelableException("Bad length in parcel: " + length);
        }
        Parcel packed = Parcel.obtain();
        packed.appendFrom(in, in.dataPosition(), length);
        in.setDataPosition(in.dataPosition() + length);
        List<FileDescriptor> fds = packed.buffer.descriptors();
        // No one recycles a bundle.
        if (!fds.isEmpty()) {
            RemoteProcess.cleaner().register(packed, () -> Descriptors.closeQuietly(fds));
        }
        mMap.clear();
        mParcelledData = packed;
    }

    final synchronized Map<String, @Nullable Object> values() {
        Parcel packed = mParcelledData;
        if (packed == null) return mMap;
        Map<String, @Nullable Object> read = new TreeMap<>(BY_HASH);
        synchronized (packed) {
            packed.setDataPosition(0);
            for (int left = packed.readLength(); left > 0; left--) {
                read.put(packed.readString(), packed.readValue(mClassLoader));
            }
        }
        mMap.putAll(read);
        mParcelledData = null;
        return mMap;
    }
}
