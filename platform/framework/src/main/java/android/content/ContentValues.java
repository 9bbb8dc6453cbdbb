package android.content;

import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.Objects;
import java.util.Set;

/** The columns of one row, to insert or update. */
public final class ContentValues implements Parcelable {
    public static final Creator<ContentValues> CREATOR =
            Parcelables.creator(
                    ContentValues.class,
                    in -> {
                        ContentValues values = new ContentValues();
                        values.mValues.readFromParcel(in);
                        return values;
                    });

    private final Bundle mValues = new Bundle();

    public void put(String key, @Nullable String value) {
        mValues.putString(key, value);
    }

    public void put(String key, Integer value) {
        mValues.putInt(key, value);
    }

    public void put(String key, Long value) {
        mValues.putLong(key, value);
    }

    public @Nullable Object get(String key) {
        return mValues.get(key);
    }

    public @Nullable String getAsString(String key) {
        return Objects.toString(get(key), null);
    }

    public @Nullable Integer getAsInteger(String key) {
        return get(key) instanceof Number number ? number.intValue() : null;
    }

    public Set<String> keySet() {
        return mValues.keySet();
    }

    @Override
    public void writeToParcel(Parcel parcel, int flags) {
        mValues.writeToParcel(parcel, flags);
    }
}
