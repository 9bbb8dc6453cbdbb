package android.content;

import org.jspecify.annotations.Nullable;

import java.util.Map;
import java.util.Set;

/**
 * An app's small values, by key, in one file. A getter throws ClassCastException if the value has
 * another type. Each process has its own copy in memory, so only one should use a file.
 */
public interface SharedPreferences {
    /** Hears on the main thread of each key that has been set anew or removed. */
    interface OnSharedPreferenceChangeListener {
        void onSharedPreferenceChanged(SharedPreferences sharedPreferences, @Nullable String key);
    }

    /** Collects changes, which then take effect together. Putting null removes. */
    interface Editor {
        Editor putString(String key, @Nullable String value);

        Editor putStringSet(String key, @Nullable Set<String> values);

        Editor putInt(String key, int value);

        Editor putLong(String key, long value);

        Editor putFloat(String key, float value);

        Editor putBoolean(String key, boolean value);

        Editor remove(String key);

        /** Takes effect before this editor's other changes, and no listener hears of it. */
        Editor clear();

        /** Waits until the file is on the disk, and returns whether it is. */
        boolean commit();

        /** Changes the values at once, and writes the file on another thread. */
        void apply();
    }

    Map<String, ?> getAll();

    @Nullable String getString(String key, @Nullable String defValue);

    /** The caller must not change the set. */
    @Nullable Set<String> getStringSet(String key, @Nullable Set<String> defValues);

    int getInt(String key, int defValue);

    long getLong(String key, long defValue);

    float getFloat(String key, float defValue);

    boolean getBoolean(String key, boolean defValue);

    boolean contains(String key);

    Editor edit();

    /** The listener is held weakly, so the caller must keep it. */
    void registerOnSharedPreferenceChangeListener(OnSharedPreferenceChangeListener listener);

    void unregisterOnSharedPreferenceChangeListener(OnSharedPreferenceChangeListener listener);
}
