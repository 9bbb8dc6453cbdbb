package android.util;

import org.jspecify.annotations.Nullable;

import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A map from int to object, kept as two arrays in the order of the keys.
 *
 * <p>A removal leaves a gap, and the gaps are closed when an index is next asked for. So a run of
 * {@link #removeAt} calls counts by the indexes from before the first of them.
 */
public class SparseArray<E extends @Nullable Object> implements Cloneable {
    private static final Object GAP = new Object();

    private int[] mKeys;
    private @Nullable Object[] mValues;

    /** The slots in use, gaps included. */
    private int mSize;

    private boolean mHasGaps;

    public SparseArray() {
        this(10);
    }

    public SparseArray(int initialCapacity) {
        mKeys = new int[initialCapacity];
        mValues = new Object[initialCapacity];
    }

    @Override
    @SuppressWarnings("unchecked") // A clone has the type of its original.
    public SparseArray<E> clone() {
        try {
            SparseArray<E> copy = (SparseArray<E>) super.clone();
            copy.mKeys = mKeys.clone();
            copy.mValues = mValues.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public @Nullable E get(int key) {
        return get(key, null);
    }

    public @Nullable E get(int key, @Nullable E valueIfKeyNotFound) {
        int slot = search(key);
        return slot < 0 || mValues[slot] == GAP ? valueIfKeyNotFound : inSlot(slot);
    }

    public void put(int key, E value) {
        int slot = search(key);
        if (slot < 0) slot = open(~slot, key);
        mKeys[slot] = key;
        mValues[slot] = value;
    }

    /** The same as {@link #put}, which moves nothing for a key above all others. */
    public void append(int key, E value) {
        put(key, value);
    }

    public void delete(int key) {
        int slot = search(key);
        if (slot >= 0) removeAt(slot);
    }

    public void remove(int key) {
        delete(key);
    }

    public void removeAt(int index) {
        mValues[index] = GAP;
        mHasGaps = true;
    }

    public void removeAtRange(int index, int size) {
        for (int i = index; i < index + size && i < mSize; i++) removeAt(i);
    }

    public void clear() {
        Arrays.fill(mValues, null);
        mSize = 0;
        mHasGaps = false;
    }

    public int size() {
        closeGaps();
        return mSize;
    }

    public int keyAt(int index) {
        closeGaps();
        return mKeys[index];
    }

    public E valueAt(int index) {
        closeGaps();
        return inSlot(index);
    }

    public void setValueAt(int index, E value) {
        closeGaps();
        mValues[index] = value;
    }

    /** Negative if there is no such key. */
    public int indexOfKey(int key) {
        closeGaps();
        return search(key);
    }

    /** Compares with {@code ==}, and returns -1 if no key has that very object. */
    public int indexOfValue(E value) {
        for (int i = 0; i < size(); i++) {
            if (mValues[i] == value) return i;
        }
        return -1;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < size(); i++) {
            text.add(mKeys[i] + "=" + (mValues[i] == this ? "(this Map)" : mValues[i]));
        }
        return text.toString();
    }

    private int search(int key) {
        return Arrays.binarySearch(mKeys, 0, mSize, key);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Only an E is ever put in.
    private E inSlot(int slot) {
        return (E) mValues[slot];
    }

    /** Returns a free slot for a new key that belongs at {@code place}. */
    private int open(int place, int key) {
        if (place < mSize && mValues[place] == GAP) return place;
        if (mSize == mKeys.length) {
            if (mHasGaps) {
                closeGaps();
                place = ~search(key);
            }
            if (mSize == mKeys.length) {
                mKeys = Arrays.copyOf(mKeys, Math.max(8, 2 * mSize));
                mValues = Arrays.copyOf(mValues, mKeys.length);
            }
        }
        System.arraycopy(mKeys, place, mKeys, place + 1, mSize - place);
        System.arraycopy(mValues, place, mValues, place + 1, mSize - place);
        mSize++;
        return place;
    }

    private void closeGaps() {
        if (!mHasGaps) return;
        int kept = 0;
        for (int i = 0; i < mSize; i++) {
            if (mValues[i] == GAP) continue;
            mKeys[kept] = mKeys[i];
            mValues[kept++] = mValues[i];
        }
        Arrays.fill(mValues, kept, mSize, null);
        mSize = kept;
        mHasGaps = false;
    }
}
