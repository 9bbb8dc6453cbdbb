package android.os;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a {@link Parcel} holds: little-endian bytes in steps of four, and the objects among them.
 *
 * <p>Every byte beyond the data is zero. The position may lie out there, where a read finds nothing
 * and a write leaves zeros behind it.
 */
@Mirrors("frameworks/native/libs/binder/Parcel.cpp")
final class ParcelBuffer {
    private static final byte[] NO_BYTES = {};
    private static final int SMALLEST_ARRAY = 128;

    /** Each IBinder or FileDescriptor, by the offset of the int that stands for it. */
    final SortedMap<Integer, Object> objects = new TreeMap<>();

    private byte[] mBytes = NO_BYTES;
    private int mSize;
    private int mPosition;

    /** Grows by Android's rule. The array may be longer, which saves a small parcel some copies. */
    private int mCapacity;

    void clear() {
        if (!objects.isEmpty()) dropObjects(objects);
        mBytes = NO_BYTES;
        mSize = mPosition = mCapacity = 0;
    }

    int size() {
        return Math.max(mSize, mPosition);
    }

    int available() {
        return size() - mPosition;
    }

    int position() {
        return mPosition;
    }

    int capacity() {
        return mCapacity;
    }

    void setPosition(int position) {
        mPosition = notNegative(position, "position");
    }

    void setCapacity(int capacity) {
        if (notNegative(capacity, "capacity") <= mCapacity) return;
        if (capacity > mBytes.length) {
            mBytes = Arrays.copyOf(mBytes, Math.max(SMALLEST_ARRAY, capacity));
        }
        mCapacity = capacity;
    }

    void setSize(int size) {
        setCapacity(notNegative(size, "size"));
        dropObjects(objects.tailMap(size - Integer.BYTES + 1));
        if (size < mSize) Arrays.fill(mBytes, size, mSize, (byte) 0);
        mSize = size;
        mPosition = Math.min(mPosition, size);
    }

    byte[] toBytes() {
        return Arrays.copyOf(mBytes, size());
    }

    void copyTo(ByteBuffer out) {
        out.put(mBytes, 0, mSize).position(out.position() + size() - mSize);
    }

    void append(ParcelBuffer from, int offset, int length) {
        if (length == 0) return;
        if (offset < 0 || length < 0 || length > from.mSize - offset) {
            throw new IllegalArgumentException(
                    length + " bytes from " + offset + " are not in a parcel of " + from.mSize);
        }
        int start = reserve(length);
        System.arraycopy(from.mBytes, offset, mBytes, start, length);
        if (from.objects.isEmpty()) return;
        // A copy, since a parcel may be appended to itself.
        for (Map.Entry<Integer, Object> entry :
                new TreeMap<>(from.objects.subMap(offset, offset + length)).entrySet()) {
            Object object = entry.getValue();
            place(
                    start + entry.getKey() - offset,
                    object instanceof FileDescriptor fd ? Descriptors.dup(fd) : object);
        }
    }

    void putInt(int value) {
        int at = reserve(Integer.BYTES);
        byte[] bytes = mBytes;
        bytes[at] = (byte) value;
        bytes[at + 1] = (byte) (value >> 8);
        bytes[at + 2] = (byte) (value >> 16);
        bytes[at + 3] = (byte) (value >> 24);
    }

    int getInt() {
        int at = mPosition;
        if (mSize - at < Integer.BYTES) return 0;
        mPosition += Integer.BYTES;
        byte[] bytes = mBytes;
        return (bytes[at] & 0xff)
                | (bytes[at + 1] & 0xff) << 8
                | (bytes[at + 2] & 0xff) << 16
                | bytes[at + 3] << 24;
    }

    void putLong(long value) {
        mPosition = reserve(Long.BYTES); // Grows once, for both halves.
        putInt((int) value);
        putInt((int) (value >> 32));
    }

    long getLong() {
        if (available() < Long.BYTES) return 0;
        return Integer.toUnsignedLong(getInt()) | (long) getInt() << 32;
    }

    /** UTF-16, with a NUL at the end. */
    void putChars(String text) {
        int at = reserve(padded(2 * text.length() + 2));
        byte[] bytes = mBytes;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes[at++] = (byte) c;
            bytes[at++] = (byte) (c >> 8);
        }
        while (at < mPosition) bytes[at++] = 0;
    }

    @Nullable String getChars(int length) {
        if (length < 0 || length >= available() / 4 * 2) return null;
        char[] chars = new char[length];
        byte[] bytes = mBytes;
        for (int i = 0, at = mPosition; i < length; i++, at += 2) {
            chars[i] = (char) ((bytes[at] & 0xff) | bytes[at + 1] << 8);
        }
        mPosition += padded(2 * length + 2);
        return new String(chars);
    }

    void putBytes(byte[] bytes, int offset, int length) {
        int at = reserve(padded(length));
        System.arraycopy(bytes, offset, mBytes, at, length);
        Arrays.fill(mBytes, at + length, mPosition, (byte) 0);
    }

    byte @Nullable [] getBytes(int length) {
        if (length < 0 || length > available() / 4 * 4) return null;
        byte[] bytes = new byte[length];
        if (length > 0) System.arraycopy(mBytes, mPosition, bytes, 0, length);
        mPosition += padded(length);
        return bytes;
    }

    void putObject(@Nullable Object object) {
        if (object != null) place(mPosition, object);
        putInt(object == null ? 0 : 1);
    }

    @Nullable Object getObject() {
        int offset = mPosition;
        return getInt() == 0 ? null : objects.get(offset);
    }

    List<FileDescriptor> descriptors() {
        if (objects.isEmpty()) return List.of();
        List<FileDescriptor> fds = new ArrayList<>();
        for (Object object : objects.values()) {
            if (object instanceof FileDescriptor fd) fds.add(fd);
        }
        return fds;
    }

    private void place(int offset, Object object) {
        if (objects.put(offset, object) instanceof FileDescriptor overwritten) {
            Descriptors.closeQuietly(overwritten);
        }
    }

    /** Moves on by {@code length} bytes, which become part of the data, and returns their start. */
    private int reserve(int length) {
        int start = mPosition;
        if (length > mCapacity - start) {
            long wanted = ((long) size() + length) * 3 / 2;
            if (wanted > Integer.MAX_VALUE) {
                throw new OutOfMemoryError("a parcel of " + wanted + " bytes");
            }
            setCapacity((int) wanted);
        }
        mPosition += length;
        if (mPosition > mSize) mSize = mPosition;
        return start;
    }

    private static void dropObjects(Map<Integer, Object> dropped) {
        for (Object object : dropped.values()) {
            if (object instanceof FileDescriptor fd) Descriptors.closeQuietly(fd);
        }
        dropped.clear();
    }

    private static int notNegative(int value, String what) {
        if (value < 0) {
            throw new IllegalArgumentException("a parcel's " + what + " cannot be " + value);
        }
        return value;
    }

    private static int padded(int size) {
        return (size + 3) & ~3;
    }
}
