package android.os;

import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;

import bootdroid.Differs;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The arguments or the result of one Binder call: values in four-byte steps, read in the order they
 * were written.
 *
 * <p>As on Android, objects and descriptors are kept beside the bytes, because the transport must
 * translate them for the receiver, and a read past the end gives 0 or null. A parcel owns its
 * descriptors until {@link #recycle}. For arrays and lists, {@code create} makes a new one, and
 * {@code read} fills the caller's, as AIDL's {@code out} needs.
 */
public final class Parcel {
    public static final Parcelable.Creator<String> STRING_CREATOR =
            new Parcelable.Creator<>() {
                @Override
                @SuppressWarnings("NullAway") // A null comes back as it was written.
                public String createFromParcel(Parcel source) {
                    return source.readString();
                }

                @Override
                public String[] newArray(int size) {
                    return new String[size];
                }
            };

    final ParcelBuffer buffer = new ParcelBuffer();

    /** How deep {@link #readValue} is nested at the moment. */
    int depth;

    private Parcel() {}

    public static Parcel obtain() {
        return new Parcel();
    }

    /** Empties the parcel, and closes its descriptors. */
    public void recycle() {
        buffer.clear();
    }

    public int dataSize() {
        return buffer.size();
    }

    public int dataAvail() {
        return buffer.available();
    }

    public int dataPosition() {
        return buffer.position();
    }

    public int dataCapacity() {
        return buffer.capacity();
    }

    /** A position beyond the data counts as its size, for as long as it lasts. */
    public void setDataPosition(int pos) {
        buffer.setPosition(pos);
    }

    /** Cuts the data short, with the objects beyond it, or adds zeros. */
    public void setDataSize(int size) {
        buffer.setSize(size);
    }

    /** Never shrinks. */
    public void setDataCapacity(int size) {
        buffer.setCapacity(size);
    }

    public boolean hasFileDescriptors() {
        return !buffer.descriptors().isEmpty();
    }

    public byte[] marshall() {
        if (!buffer.objects.isEmpty()) {
            throw new RuntimeException("Tried to marshall a Parcel that contained Binder objects.");
        }
        return buffer.toBytes();
    }

    /** Replaces the contents, and leaves the position at their end. */
    public void unmarshall(byte[] data, int offset, int length) {
        checkRange(data, offset, length);
        recycle();
        buffer.setCapacity(length);
        buffer.putBytes(data, offset, length);
    }

    /** Copies a part of another parcel, with its objects, and without reading it. */
    public void appendFrom(Parcel parcel, int offset, int length) {
        buffer.append(parcel.buffer, offset, length);
    }

    public void writeInt(int val) {
        buffer.putInt(val);
    }

    public int readInt() {
        return buffer.getInt();
    }

    public void writeLong(long val) {
        buffer.putLong(val);
    }

    public long readLong() {
        return buffer.getLong();
    }

    public void writeByte(byte val) {
        writeInt(val);
    }

    public byte readByte() {
        return (byte) readInt();
    }

    public void writeFloat(float val) {
        writeInt(Float.floatToRawIntBits(val));
    }

    public float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    public void writeDouble(double val) {
        writeLong(Double.doubleToRawLongBits(val));
    }

    public double readDouble() {
        return Double.longBitsToDouble(readLong());
    }

    /** A length, then UTF-16 with a NUL at the end. */
    public void writeString(@Nullable String val) {
        writeInt(val == null ? -1 : val.length());
        if (val != null) buffer.putChars(val);
    }

    public @Nullable String readString() {
        return buffer.getChars(readInt());
    }

    public void writeSize(Size val) {
        writeInt(val.getWidth());
        writeInt(val.getHeight());
    }

    public Size readSize() {
        return new Size(readInt(), readInt());
    }

    public void writeSizeF(SizeF val) {
        writeFloat(val.getWidth());
        writeFloat(val.getHeight());
    }

    public SizeF readSizeF() {
        return new SizeF(readFloat(), readFloat());
    }

    public void writeStrongBinder(@Nullable IBinder val) {
        buffer.putObject(val);
    }

    public void writeStrongInterface(@Nullable IInterface val) {
        writeStrongBinder(val == null ? null : val.asBinder());
    }

    public @Nullable IBinder readStrongBinder() {
        return buffer.getObject() instanceof IBinder object ? object : null;
    }

    /** The caller keeps its own descriptor. */
    public void writeFileDescriptor(FileDescriptor val) {
        buffer.putObject(Descriptors.dup(val));
    }

    @Differs("from 7.0, and called by the code that today's aidl writes")
    public void writeRawFileDescriptor(FileDescriptor val) {
        writeFileDescriptor(val);
    }

    /** The caller must close the result. */
    public @Nullable FileDescriptor readRawFileDescriptor() {
        FileDescriptor fd = peekFileDescriptor();
        return fd == null ? null : Descriptors.dup(fd);
    }

    public @Nullable ParcelFileDescriptor readFileDescriptor() {
        FileDescriptor fd = readRawFileDescriptor();
        return fd == null ? null : new ParcelFileDescriptor(fd);
    }

    public void writeInterfaceToken(String interfaceName) {
        writeString(interfaceName);
    }

    /** Keeps a call meant for one interface from being read as a call to another. */
    public void enforceInterface(String interfaceName) {
        if (interfaceName == null || !interfaceName.equals(readString())) {
            throw new SecurityException("Binder invocation to an incorrect interface");
        }
    }

    public void writeNoException() {
        writeInt(0);
    }

    /** Throws {@code e} here if it is not one of the few types that can cross. */
    public void writeException(Exception e) {
        if (!ParcelExceptions.hasCode(e)) {
            throw e instanceof RuntimeException unchecked ? unchecked : new RuntimeException(e);
        }
        ParcelExceptions.write(this, e);
    }

    /** Throws what the other side threw. */
    public void readException() {
        int code = readInt();
        if (code != 0) readException(code, readString());
    }

    public void readException(int code, @Nullable String msg) {
        throw ParcelExceptions.create(code, msg);
    }

    /** Reads how many items follow, or -1 for null. */
    @Differs("6.0.1 trusts some counts, and allocates whatever a sender announces")
    public int readLength() {
        int length = readInt();
        if (length > dataAvail() / Integer.BYTES) {
            throw new BadParcelableException(
                    length + " items cannot fit in the rest of the parcel");
        }
        return length;
    }

    public void writeByteArray(byte @Nullable [] b) {
        writeByteArray(b, 0, b == null ? 0 : b.length);
    }

    public void writeByteArray(byte @Nullable [] b, int offset, int len) {
        if (b != null) checkRange(b, offset, len);
        writeInt(b == null ? -1 : len);
        if (b != null) buffer.putBytes(b, offset, len);
    }

    public byte @Nullable [] createByteArray() {
        return buffer.getBytes(readInt());
    }

    public void readByteArray(byte[] val) {
        byte[] read = Objects.requireNonNull(createByteArray(), "the parcel has no array here");
        if (read.length != val.length) throw badLengths();
        System.arraycopy(read, 0, val, 0, read.length);
    }

    public void writeBooleanArray(boolean @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (boolean item : val) writeInt(item ? 1 : 0);
    }

    public boolean @Nullable [] createBooleanArray() {
        int length = readInt();
        return fits(length, Integer.BYTES) ? fill(new boolean[length]) : null;
    }

    public void readBooleanArray(boolean[] val) {
        expectLength(val.length);
        fill(val);
    }

    private boolean[] fill(boolean[] val) {
        for (int i = 0; i < val.length; i++) val[i] = readInt() != 0;
        return val;
    }

    public void writeCharArray(char @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (char item : val) writeInt(item);
    }

    public char @Nullable [] createCharArray() {
        int length = readInt();
        return fits(length, Integer.BYTES) ? fill(new char[length]) : null;
    }

    public void readCharArray(char[] val) {
        expectLength(val.length);
        fill(val);
    }

    private char[] fill(char[] val) {
        for (int i = 0; i < val.length; i++) val[i] = (char) readInt();
        return val;
    }

    public void writeIntArray(int @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (int item : val) writeInt(item);
    }

    public int @Nullable [] createIntArray() {
        int length = readInt();
        return fits(length, Integer.BYTES) ? fill(new int[length]) : null;
    }

    public void readIntArray(int[] val) {
        expectLength(val.length);
        fill(val);
    }

    private int[] fill(int[] val) {
        for (int i = 0; i < val.length; i++) val[i] = readInt();
        return val;
    }

    public void writeLongArray(long @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (long item : val) writeLong(item);
    }

    public long @Nullable [] createLongArray() {
        int length = readInt();
        return fits(length, Long.BYTES) ? fill(new long[length]) : null;
    }

    public void readLongArray(long[] val) {
        expectLength(val.length);
        fill(val);
    }

    private long[] fill(long[] val) {
        for (int i = 0; i < val.length; i++) val[i] = readLong();
        return val;
    }

    public void writeFloatArray(float @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (float item : val) writeFloat(item);
    }

    public float @Nullable [] createFloatArray() {
        int length = readInt();
        return fits(length, Integer.BYTES) ? fill(new float[length]) : null;
    }

    public void readFloatArray(float[] val) {
        expectLength(val.length);
        fill(val);
    }

    private float[] fill(float[] val) {
        for (int i = 0; i < val.length; i++) val[i] = readFloat();
        return val;
    }

    public void writeDoubleArray(double @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (double item : val) writeDouble(item);
    }

    public double @Nullable [] createDoubleArray() {
        int length = readInt();
        return fits(length, Long.BYTES) ? fill(new double[length]) : null;
    }

    public void readDoubleArray(double[] val) {
        expectLength(val.length);
        fill(val);
    }

    private double[] fill(double[] val) {
        for (int i = 0; i < val.length; i++) val[i] = readDouble();
        return val;
    }

    public void writeStringArray(String @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (String item : val) writeString(item);
    }

    public String @Nullable [] createStringArray() {
        int length = readLength();
        if (length < 0) return null;
        String[] val = new String[length];
        for (int i = 0; i < length; i++) val[i] = readString();
        return val;
    }

    public void readStringArray(String[] val) {
        expectLength(val.length);
        for (int i = 0; i < val.length; i++) val[i] = readString();
    }

    public void writeStringList(@Nullable List<String> val) {
        writeItems(val, this::writeString);
    }

    public @Nullable ArrayList<String> createStringArrayList() {
        return readItems(this::readString);
    }

    public void readStringList(List<String> list) {
        copyList(createStringArrayList(), list);
    }

    public void writeBinderArray(IBinder @Nullable [] val) {
        writeBinderList(val == null ? null : Arrays.asList(val));
    }

    public IBinder @Nullable [] createBinderArray() {
        List<IBinder> items = createBinderArrayList();
        return items == null ? null : items.toArray(new IBinder[0]);
    }

    public void readBinderArray(IBinder[] val) {
        expectLength(val.length);
        for (int i = 0; i < val.length; i++) val[i] = readStrongBinder();
    }

    public void writeBinderList(@Nullable List<IBinder> val) {
        writeItems(val, this::writeStrongBinder);
    }

    public @Nullable ArrayList<IBinder> createBinderArrayList() {
        return readItems(this::readStrongBinder);
    }

    public void readBinderList(List<IBinder> list) {
        copyList(createBinderArrayList(), list);
    }

    public <T extends Parcelable> void writeTypedObject(@Nullable T val, int parcelableFlags) {
        writeInt(val == null ? 0 : 1);
        if (val != null) val.writeToParcel(this, parcelableFlags);
    }

    public <T> @Nullable T readTypedObject(Parcelable.Creator<T> c) {
        return readInt() == 0 ? null : c.createFromParcel(this);
    }

    public <T extends Parcelable> void writeTypedList(@Nullable List<T> val) {
        writeItems(val, item -> writeTypedObject(item, 0));
    }

    public <T> @Nullable ArrayList<T> createTypedArrayList(Parcelable.Creator<T> c) {
        return readItems(() -> readTypedObject(c));
    }

    public <T> void readTypedList(List<T> list, Parcelable.Creator<T> c) {
        copyList(createTypedArrayList(c), list);
    }

    public <T extends Parcelable> void writeTypedArray(T @Nullable [] val, int parcelableFlags) {
        writeItems(
                val == null ? null : Arrays.asList(val),
                item -> writeTypedObject(item, parcelableFlags));
    }

    public <T> T @Nullable [] createTypedArray(Parcelable.Creator<T> c) {
        List<T> items = createTypedArrayList(c);
        return items == null ? null : items.toArray(c.newArray(items.size()));
    }

    public <T> void readTypedArray(T[] val, Parcelable.Creator<T> c) {
        expectLength(val.length);
        for (int i = 0; i < val.length; i++) val[i] = readTypedObject(c);
    }

    /** Writes the name of the value's class too, for a reader that does not know it. */
    public void writeParcelable(@Nullable Parcelable p, int parcelableFlags) {
        writeString(p == null ? null : p.getClass().getName());
        if (p != null) p.writeToParcel(this, parcelableFlags);
    }

    @SuppressWarnings("unchecked") // The caller's word, as on Android.
    public <T extends Parcelable> @Nullable T readParcelable(@Nullable ClassLoader loader) {
        return (T) ParcelValues.readParcelable(this, loader);
    }

    public <T extends Parcelable> void writeParcelableArray(
            T @Nullable [] value, int parcelableFlags) {
        writeItems(
                value == null ? null : Arrays.asList(value),
                item -> writeParcelable(item, parcelableFlags));
    }

    public Parcelable @Nullable [] readParcelableArray(@Nullable ClassLoader loader) {
        List<Parcelable> items = readItems(() -> readParcelable(loader));
        return items == null ? null : items.toArray(new Parcelable[0]);
    }

    public void writeSerializable(@Nullable Serializable s) {
        ParcelValues.writeSerializable(this, s);
    }

    public @Nullable Serializable readSerializable() {
        return ParcelValues.readSerializable(this, null);
    }

    /** A bundle starts with its length, so -1 is enough to say null. */
    public void writeBundle(@Nullable Bundle val) {
        writeAnyBundle(val);
    }

    public @Nullable Bundle readBundle() {
        return readBundle(null);
    }

    public @Nullable Bundle readBundle(@Nullable ClassLoader loader) {
        int length = readInt();
        if (length < 0) return null;
        Bundle bundle = new Bundle(loader);
        bundle.readPacked(this, length);
        return bundle;
    }

    public void writePersistableBundle(@Nullable PersistableBundle val) {
        writeAnyBundle(val);
    }

    public @Nullable PersistableBundle readPersistableBundle() {
        return readPersistableBundle(null);
    }

    public @Nullable PersistableBundle readPersistableBundle(@Nullable ClassLoader loader) {
        int length = readInt();
        if (length < 0) return null;
        PersistableBundle bundle = new PersistableBundle();
        if (loader != null) bundle.setClassLoader(loader);
        bundle.readPacked(this, length);
        return bundle;
    }

    public void writeSparseArray(@Nullable SparseArray<?> val) {
        writeInt(val == null ? -1 : val.size());
        for (int i = 0; val != null && i < val.size(); i++) {
            writeInt(val.keyAt(i));
            writeValue(val.valueAt(i));
        }
    }

    @SuppressWarnings("NullAway") // It does not see that this array may hold nulls.
    public @Nullable SparseArray<@Nullable Object> readSparseArray(@Nullable ClassLoader loader) {
        int size = readLength();
        if (size < 0) return null;
        SparseArray<@Nullable Object> val = new SparseArray<>(size);
        for (int i = 0; i < size; i++) val.append(readInt(), readValue(loader));
        return val;
    }

    public void writeSparseBooleanArray(@Nullable SparseBooleanArray val) {
        writeInt(val == null ? -1 : val.size());
        for (int i = 0; val != null && i < val.size(); i++) {
            writeInt(val.keyAt(i));
            writeInt(val.valueAt(i) ? 1 : 0);
        }
    }

    public @Nullable SparseBooleanArray readSparseBooleanArray() {
        int size = readLength();
        if (size < 0) return null;
        SparseBooleanArray val = new SparseBooleanArray(size);
        for (int i = 0; i < size; i++) val.append(readInt(), readByte() == 1);
        return val;
    }

    public void writeValue(@Nullable Object v) {
        ParcelValues.write(this, v);
    }

    public @Nullable Object readValue(@Nullable ClassLoader loader) {
        return ParcelValues.read(this, loader);
    }

    public void writeList(@Nullable List<?> val) {
        writeItems(val, this::writeValue);
    }

    public @Nullable ArrayList<Object> readArrayList(@Nullable ClassLoader loader) {
        return readItems(() -> readValue(loader));
    }

    @SuppressWarnings("unchecked") // The caller's word, as on Android.
    public void readList(List<?> outVal, @Nullable ClassLoader loader) {
        List<Object> items = readArrayList(loader);
        if (items != null) ((List<Object>) outVal).addAll(items);
    }

    public void writeArray(Object @Nullable [] val) {
        writeList(val == null ? null : Arrays.asList(val));
    }

    public Object @Nullable [] readArray(@Nullable ClassLoader loader) {
        List<Object> items = readArrayList(loader);
        return items == null ? null : items.toArray();
    }

    public void writeMap(@Nullable Map<?, ?> val) {
        writeItems(
                val == null ? null : val.entrySet(),
                entry -> {
                    writeValue(entry.getKey());
                    writeValue(entry.getValue());
                });
    }

    public @Nullable HashMap<Object, Object> readHashMap(@Nullable ClassLoader loader) {
        int size = readLength();
        if (size < 0) return null;
        HashMap<Object, Object> map = new HashMap<>();
        for (int i = 0; i < size; i++) map.put(readValue(loader), readValue(loader));
        return map;
    }

    @SuppressWarnings("unchecked") // The caller's word, as on Android.
    public void readMap(Map<?, ?> outVal, @Nullable ClassLoader loader) {
        Map<Object, Object> map = readHashMap(loader);
        if (map != null) ((Map<Object, Object>) outVal).putAll(map);
    }

    /** The parcel's own, which is good until it is recycled. */
    @Nullable FileDescriptor peekFileDescriptor() {
        return buffer.getObject() instanceof FileDescriptor fd ? fd : null;
    }

    private void writeAnyBundle(@Nullable BaseBundle val) {
        if (val == null) {
            writeInt(-1);
        } else {
            val.writePacked(this);
        }
    }

    private <T> void writeItems(@Nullable Collection<T> items, Consumer<T> writer) {
        writeInt(items == null ? -1 : items.size());
        if (items != null) items.forEach(writer);
    }

    private <T> @Nullable ArrayList<T> readItems(Supplier<@Nullable T> reader) {
        int length = readLength();
        if (length < 0) return null;
        ArrayList<T> items = new ArrayList<>();
        for (int i = 0; i < length; i++) items.add(reader.get());
        return items;
    }

    private boolean fits(int count, int bytesEach) {
        return count >= 0 && count <= dataAvail() / bytesEach;
    }

    private void expectLength(int length) {
        if (readInt() != length) throw badLengths();
    }

    private static RuntimeException badLengths() {
        return new RuntimeException("bad array lengths");
    }

    private static void checkRange(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException(
                    length + " bytes from " + offset + " are not in an array of " + bytes.length);
        }
    }

    /** Overwrites before it adds or removes, so a list of a fixed size works too. */
    private static <T> void copyList(@Nullable List<T> from, List<T> to) {
        List<T> items = from == null ? List.of() : from;
        for (int i = 0; i < items.size(); i++) {
            if (i < to.size()) {
                to.set(i, items.get(i));
            } else {
                to.add(items.get(i));
            }
        }
        while (to.size() > items.size()) to.remove(to.size() - 1);
    }
}
