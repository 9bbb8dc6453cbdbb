package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** The columns of one row, to insert or update. A getter converts, or else returns null. */
public final class ContentValues implements Parcelable {
    public static final String TAG = "ContentValues";

    public static final Creator<ContentValues> CREATOR =
            Parcelables.creator(ContentValues.class, ContentValues::read);

    private final Map<String, @Nullable Object> mValues;

    public ContentValues() {
        mValues = new HashMap<>(8);
    }

    public ContentValues(int size) {
        mValues = new HashMap<>(size, 1f);
    }

    public ContentValues(ContentValues from) {
        mValues = new HashMap<>(from.mValues);
    }

    public void put(String key, @Nullable String value) {
        set(key, value);
    }

    public void put(String key, @Nullable Byte value) {
        set(key, value);
    }

    public void put(String key, @Nullable Short value) {
        set(key, value);
    }

    public void put(String key, @Nullable Integer value) {
        set(key, value);
    }

    public void put(String key, @Nullable Long value) {
        set(key, value);
    }

    public void put(String key, @Nullable Float value) {
        set(key, value);
    }

    public void put(String key, @Nullable Double value) {
        set(key, value);
    }

    public void put(String key, @Nullable Boolean value) {
        set(key, value);
    }

    public void put(String key, byte @Nullable [] value) {
        set(key, value);
    }

    public void putNull(String key) {
        set(key, null);
    }

    private void set(String key, @Nullable Object value) {
        mValues.put(key, value);
    }

    public void putAll(ContentValues other) {
        mValues.putAll(other.mValues);
    }

    public void remove(String key) {
        mValues.remove(key);
    }

    public void clear() {
        mValues.clear();
    }

    public int size() {
        return mValues.size();
    }

    public boolean containsKey(String key) {
        return mValues.containsKey(key);
    }

    public Set<String> keySet() {
        return mValues.keySet();
    }

    public Set<Map.Entry<String, @Nullable Object>> valueSet() {
        return mValues.entrySet();
    }

    public @Nullable Object get(String key) {
        return mValues.get(key);
    }

    public @Nullable String getAsString(String key) {
        return Objects.toString(get(key), null);
    }

    public @Nullable Byte getAsByte(String key) {
        return number(key, Number::byteValue, Byte::valueOf);
    }

    public @Nullable Short getAsShort(String key) {
        return number(key, Number::shortValue, Short::valueOf);
    }

    public @Nullable Integer getAsInteger(String key) {
        return number(key, Number::intValue, Integer::valueOf);
    }

    public @Nullable Long getAsLong(String key) {
        return number(key, Number::longValue, Long::valueOf);
    }

    public @Nullable Float getAsFloat(String key) {
        return number(key, Number::floatValue, Float::valueOf);
    }

    public @Nullable Double getAsDouble(String key) {
        return number(key, Number::doubleValue, Double::valueOf);
    }

    /** A number is true unless it is 0, and a text if it is {@code true} in any case. */
    public @Nullable Boolean getAsBoolean(String key) {
        if (get(key) instanceof Boolean value) return value;
        return number(key, number -> number.intValue() != 0, Boolean::valueOf);
    }

    public byte @Nullable [] getAsByteArray(String key) {
        return get(key) instanceof byte[] bytes ? bytes : null;
    }

    private <T> @Nullable T number(
            String key, Function<Number, T> narrower, Function<String, T> parser) {
        Object value = get(key);
        if (value == null) return null;
        if (value instanceof Number number) return narrower.apply(number);
        try {
            if (value instanceof CharSequence) return parser.apply(value.toString());
        } catch (NumberFormatException e) {
            // Logged below, like a value of another type.
        }
        Log.e(TAG, "Cannot convert " + value + " at key " + key);
        return null;
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        parcel.writeMap(mValues);
    }

    private static ContentValues read(Parcel in) {
        ContentValues values = new ContentValues();
        Map<?, ?> read = Required.value(in.readHashMap(null));
        for (Map.Entry<?, ?> column : read.entrySet()) {
            values.mValues.put((String) column.getKey(), column.getValue());
        }
        return values;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ContentValues other && mValues.equals(other.mValues);
    }

    @Override
    public int hashCode() {
        return mValues.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (Map.Entry<String, ?> column : mValues.entrySet()) text.add(column.toString());
        return text.toString();
    }
}
