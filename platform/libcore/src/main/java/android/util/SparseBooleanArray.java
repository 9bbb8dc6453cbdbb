package android.util;

/** A map from int to boolean, in the order of the keys. */
public class SparseBooleanArray implements Cloneable {
    /** Holds only the two constants of Boolean, so nothing is allocated for a value. */
    private SparseArray<Boolean> mEntries;

    public SparseBooleanArray() {
        this(10);
    }

    public SparseBooleanArray(int initialCapacity) {
        mEntries = new SparseArray<>(initialCapacity);
    }

    @Override
    public SparseBooleanArray clone() {
        try {
            SparseBooleanArray copy = (SparseBooleanArray) super.clone();
            copy.mEntries = mEntries.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public boolean get(int key) {
        return get(key, false);
    }

    public boolean get(int key, boolean valueIfKeyNotFound) {
        return Boolean.TRUE.equals(mEntries.get(key, valueIfKeyNotFound));
    }

    public void put(int key, boolean value) {
        mEntries.put(key, value);
    }

    public void append(int key, boolean value) {
        put(key, value);
    }

    public void delete(int key) {
        mEntries.delete(key);
    }

    public void clear() {
        mEntries.clear();
    }

    public int size() {
        return mEntries.size();
    }

    public int keyAt(int index) {
        return mEntries.keyAt(index);
    }

    public boolean valueAt(int index) {
        return Boolean.TRUE.equals(mEntries.valueAt(index));
    }

    public int indexOfKey(int key) {
        return mEntries.indexOfKey(key);
    }

    public int indexOfValue(boolean value) {
        return mEntries.indexOfValue(value);
    }

    @Override
    public String toString() {
        return mEntries.toString();
    }
}
