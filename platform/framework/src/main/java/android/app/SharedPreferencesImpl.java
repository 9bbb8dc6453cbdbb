package android.app;

import android.content.SharedPreferences;
import android.os.Handler;
import android.os.Looper;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The values of one preferences file, in memory. A process should have one of these for each file.
 * Android's reads the file on a thread of its own, and its getters wait; this reads it at once.
 */
final class SharedPreferencesImpl implements SharedPreferences {
    /** Also the lock of a write, which is taken before this object's own. */
    private final PreferencesFile mFile;

    private final Set<OnSharedPreferenceChangeListener> mListeners =
            Collections.newSetFromMap(new WeakHashMap<>());

    private Map<@Nullable String, Object> mMap;

    /** Whether the map has changes that no write has taken yet. */
    private boolean mDirty;

    /** {@code file} is a host path, and {@code mode} has the flags of {@code Context.MODE_*}. */
    SharedPreferencesImpl(File file, int mode) {
        mFile = new PreferencesFile(file.toPath(), mode);
        mMap = mFile.read();
    }

    /** For {@code MODE_MULTI_PROCESS}. Changes that are not yet written win over the file's. */
    void startReloadIfChangedUnexpectedly() {
        synchronized (mFile) {
            synchronized (this) {
                if (!mDirty && mFile.hasChanged()) mMap = mFile.read();
            }
        }
    }

    @Override
    public synchronized Map<String, ?> getAll() {
        return new HashMap<>(mMap);
    }

    @Override
    public synchronized @Nullable String getString(String key, @Nullable String defValue) {
        return (String) mMap.getOrDefault(key, defValue);
    }

    @Override
    @SuppressWarnings("unchecked") // No other set gets into the map.
    public synchronized @Nullable Set<String> getStringSet(
            String key, @Nullable Set<String> defValues) {
        return (Set<String>) mMap.getOrDefault(key, defValues);
    }

    @Override
    public synchronized int getInt(String key, int defValue) {
        return (Integer) mMap.getOrDefault(key, defValue);
    }

    @Override
    public synchronized long getLong(String key, long defValue) {
        return (Long) mMap.getOrDefault(key, defValue);
    }

    @Override
    public synchronized float getFloat(String key, float defValue) {
        return (Float) mMap.getOrDefault(key, defValue);
    }

    @Override
    public synchronized boolean getBoolean(String key, boolean defValue) {
        return (Boolean) mMap.getOrDefault(key, defValue);
    }

    @Override
    public synchronized boolean contains(String key) {
        return mMap.containsKey(key);
    }

    @Override
    public Editor edit() {
        return new EditorImpl();
    }

    @Override
    public synchronized void registerOnSharedPreferenceChangeListener(
            OnSharedPreferenceChangeListener listener) {
        mListeners.add(listener);
    }

    @Override
    public synchronized void unregisterOnSharedPreferenceChangeListener(
            OnSharedPreferenceChangeListener listener) {
        mListeners.remove(listener);
    }

    /** Writes the map as it is now, so one write may serve several calls of {@code apply}. */
    private boolean writeToFile() {
        synchronized (mFile) {
            Map<@Nullable String, Object> values;
            synchronized (this) {
                if (!mDirty && mFile.exists()) return true;
                values = new HashMap<>(mMap);
                mDirty = false;
            }
            if (mFile.write(values)) return true;
            synchronized (this) {
                mDirty = true;
            }
            return false;
        }
    }

    private void notifyListeners(List<@Nullable String> keys) {
        List<OnSharedPreferenceChangeListener> listeners;
        synchronized (this) {
            listeners = mListeners.stream().filter(Objects::nonNull).toList();
        }
        if (listeners.isEmpty() || keys.isEmpty()) return;
        Runnable tell =
                () -> {
                    for (String key : keys) {
                        listeners.forEach(each -> each.onSharedPreferenceChanged(this, key));
                    }
                };
        Looper main = Looper.getMainLooper();
        if (main.equals(Looper.myLooper())) {
            tell.run();
        } else {
            new Handler(main).post(tell);
        }
    }

    private final class EditorImpl implements Editor {
        /** Null stands for a removal. */
        private final Map<@Nullable String, @Nullable Object> mModified = new HashMap<>();

        private boolean mClear;

        private synchronized Editor put(String key, @Nullable Object value) {
            mModified.put(key, value);
            return this;
        }

        @Override
        public Editor putString(String key, @Nullable String value) {
            return put(key, value);
        }

        @Override
        public Editor putStringSet(String key, @Nullable Set<String> values) {
            return put(key, values == null ? null : new HashSet<>(values));
        }

        @Override
        public Editor putInt(String key, int value) {
            return put(key, value);
        }

        @Override
        public Editor putLong(String key, long value) {
            return put(key, value);
        }

        @Override
        public Editor putFloat(String key, float value) {
            return put(key, value);
        }

        @Override
        public Editor putBoolean(String key, boolean value) {
            return put(key, value);
        }

        @Override
        public Editor remove(String key) {
            return put(key, null);
        }

        @Override
        public synchronized Editor clear() {
            mClear = true;
            return this;
        }

        @Override
        public boolean commit() {
            List<@Nullable String> changed = commitToMemory();
            boolean written = writeToFile();
            notifyListeners(changed);
            return written;
        }

        @Override
        public void apply() {
            List<@Nullable String> changed = commitToMemory();
            QueuedWork.queue(SharedPreferencesImpl.this::writeToFile);
            notifyListeners(changed);
        }

        /** Returns the keys that have changed, in the order in which Android reports them. */
        private synchronized List<@Nullable String> commitToMemory() {
            List<@Nullable String> changed = new ArrayList<>();
            synchronized (SharedPreferencesImpl.this) {
                if (mClear) {
                    mDirty |= !mMap.isEmpty();
                    mMap.clear();
                }
                mModified.forEach(
                        (key, value) -> {
                            Object old = value == null ? mMap.remove(key) : mMap.put(key, value);
                            if (!Objects.equals(old, value)) changed.add(0, key);
                        });
                mDirty |= !changed.isEmpty();
            }
            mClear = false;
            mModified.clear();
            return changed;
        }
    }
}
