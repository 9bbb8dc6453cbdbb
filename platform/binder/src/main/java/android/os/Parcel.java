package android.os;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import bootdroid.Differs;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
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
    /** Each IBinder or FileDescriptor, by the offset of the int that stands for it. */
    final SortedMap<Integer, Object> objects = new TreeMap<>();

    /** How deep {@link #readValue} is nested at the moment. */
    int depth;

    /** Its limit is the end of the data. */
    private ByteBuffer mData = ByteBuffer.allocate(0).order(LITTLE_ENDIAN);

    private Parcel() {}

    public static Parcel obtain() {
        return new Parcel();
    }

    /** Empties the parcel, and closes its descriptors. */
    public void recycle() {
        Descriptors.closeQuietly(descriptors());
        objects.clear();
        mData.limit(0);
    }

    public int dataSize() {
        return mData.limit();
    }

    public int dataAvail() {
        return mData.remaining();
    }

    public int dataPosition() {
        return mData.position();
    }

    public void setDataPosition(int pos) {
        mData.position(pos);
    }

    /** Cuts the data short, with the objects beyond it, or adds zeros. */
    public void setDataSize(int size) {
        int position = Math.min(dataPosition(), size);
        SortedMap<Integer, Object> cut = objects.tailMap(size - Integer.BYTES + 1);
        for (Object object : cut.values()) {
            if (object instanceof FileDescriptor fd) Descriptors.closeQuietly(fd);
        }
        cut.clear();
        byte[] zeros = new byte[Math.max(0, size - dataSize())];
        setDataPosition(dataSize());
        room(zeros.length).put(zeros).limit(size).position(position);
    }

    public boolean hasFileDescriptors() {
        return !descriptors().isEmpty();
    }

    public byte[] marshall() {
        if (!objects.isEmpty()) {
            throw new RuntimeException("Tried to marshall a Parcel that contained Binder objects.");
        }
        return Arrays.copyOf(mData.array(), dataSize());
    }

    public void unmarshall(byte[] data, int offset, int length) {
        recycle();
        room(length).put(data, offset, length);
    }

    /** Copies a part of another parcel, with its objects, and without reading it. */
    public void appendFrom(Parcel parcel, int offset, int length) {
        for (Map.Entry<Integer, Object> entry :
                parcel.objects.subMap(offset, offset + length).entrySet()) {
            Object object = entry.getValue();
            objects.put(
                    dataPosition() + entry.getKey() - offset,
                    object instanceof FileDescriptor fd ? Descriptors.dup(fd) : object);
        }
        room(length).put(parcel.mData.array(), offset, length);
    }

    public void writeInt(int val) {
        room(Integer.BYTES).putInt(val);
    }

    public int readInt() {
        return dataAvail() < Integer.BYTES ? 0 : mData.getInt();
    }

    public void writeLong(long val) {
        room(Long.BYTES).putLong(val);
    }

    public long readLong() {
        return dataAvail() < Long.BYTES ? 0 : mData.getLong();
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
        if (val == null) return;
        int chars = padded(2 * val.length() + 2) / 2;
        ByteBuffer out = room(2 * chars);
        for (int i = 0; i < chars; i++) out.putChar(i < val.length() ? val.charAt(i) : 0);
    }

    public @Nullable String readString() {
        int length = readInt();
        if (length < 0 || length >= dataAvail() / 4 * 2) return null;
        char[] chars = new char[padded(2 * length + 2) / 2];
        for (int i = 0; i < chars.length; i++) chars[i] = mData.getChar();
        return new String(chars, 0, length);
    }

    public void writeStrongBinder(@Nullable IBinder val) {
        writeObject(val);
    }

    public void writeStrongInterface(@Nullable IInterface val) {
        writeStrongBinder(val == null ? null : val.asBinder());
    }

    public @Nullable IBinder readStrongBinder() {
        return readObject() instanceof IBinder object ? object : null;
    }

    /** The caller keeps its own descriptor. */
    public void writeFileDescriptor(FileDescriptor val) {
        writeObject(Descriptors.dup(val));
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
        if (!interfaceName.equals(readString())) {
            throw new SecurityException("Binder invocation to an incorrect interface");
        }
    }

    public void writeNoException() {
        writeInt(0);
    }

    public void writeException(Exception e) {
        ParcelExceptions.write(this, e);
    }

    /** Throws what the other side threw. */
    public void readException() {
        int code = readInt();
        if (code != 0) readException(code, String.valueOf(readString()));
    }

    public void readException(int code, String msg) {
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
        writeInt(b == null ? -1 : b.length);
        if (b != null) room(padded(b.length)).put(b).put(new byte[padded(b.length) - b.length]);
    }

    public void writeByteArray(byte @Nullable [] b, int offset, int len) {
        if (b != null) Objects.checkFromIndexSize(offset, len, b.length);
        writeByteArray(b == null ? null : Arrays.copyOfRange(b, offset, offset + len));
    }

    public byte @Nullable [] createByteArray() {
        int length = readInt();
        if (length < 0 || length > dataAvail() / 4 * 4) return null;
        byte[] val = new byte[length];
        mData.get(val).position(dataPosition() + padded(length) - length);
        return val;
    }

    public void readByteArray(byte[] val) {
        copyArray(createByteArray(), val);
    }

    public void writeBooleanArray(boolean @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (boolean item : val) writeInt(item ? 1 : 0);
    }

    public boolean @Nullable [] createBooleanArray() {
        int length = readLength();
        if (length < 0) return null;
        boolean[] val = new boolean[length];
        for (int i = 0; i < length; i++) val[i] = readInt() != 0;
        return val;
    }

    public void readBooleanArray(boolean[] val) {
        copyArray(createBooleanArray(), val);
    }

    public void writeCharArray(char @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (char item : val) writeInt(item);
    }

    public char @Nullable [] createCharArray() {
        int length = readLength();
        if (length < 0) return null;
        char[] val = new char[length];
        for (int i = 0; i < length; i++) val[i] = (char) readInt();
        return val;
    }

    public void readCharArray(char[] val) {
        copyArray(createCharArray(), val);
    }

    public void writeIntArray(int @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (int item : val) writeInt(item);
    }

    public int @Nullable [] createIntArray() {
        int length = readLength();
        if (length < 0) return null;
        int[] val = new int[length];
        for (int i = 0; i < length; i++) val[i] = readInt();
        return val;
    }

    public void readIntArray(int[] val) {
        copyArray(createIntArray(), val);
    }

    public void writeLongArray(long @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (long item : val) writeLong(item);
    }

    public long @Nullable [] createLongArray() {
        int length = readLength();
        if (length < 0) return null;
        long[] val = new long[length];
        for (int i = 0; i < length; i++) val[i] = readLong();
        return val;
    }

    public void readLongArray(long[] val) {
        copyArray(createLongArray(), val);
    }

    public void writeFloatArray(float @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (float item : val) writeFloat(item);
    }

    public float @Nullable [] createFloatArray() {
        int length = readLength();
        if (length < 0) return null;
        float[] val = new float[length];
        for (int i = 0; i < length; i++) val[i] = readFloat();
        return val;
    }

    public void readFloatArray(float[] val) {
        copyArray(createFloatArray(), val);
    }

    public void writeDoubleArray(double @Nullable [] val) {
        writeInt(val == null ? -1 : val.length);
        if (val == null) return;
        for (double item : val) writeDouble(item);
    }

    public double @Nullable [] createDoubleArray() {
        int length = readLength();
        if (length < 0) return null;
        double[] val = new double[length];
        for (int i = 0; i < length; i++) val[i] = readDouble();
        return val;
    }

    public void readDoubleArray(double[] val) {
        copyArray(createDoubleArray(), val);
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
        copyArray(createStringArray(), val);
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
        copyArray(createBinderArray(), val);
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
        copyArray(createTypedArray(c), val);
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
        writeByteArray(s == null ? null : ParcelValues.serialize(s));
    }

    public @Nullable Serializable readSerializable() {
        return (Serializable)
                ParcelValues.deserialize(
                        createByteArray(), Thread.currentThread().getContextClassLoader());
    }

    public void writeBundle(@Nullable Bundle val) {
        writeTypedObject(val, 0);
    }

    public @Nullable Bundle readBundle() {
        return readBundle(null);
    }

    public @Nullable Bundle readBundle(@Nullable ClassLoader loader) {
        Bundle bundle = readTypedObject(Bundle.CREATOR);
        if (bundle != null) bundle.setClassLoader(loader);
        return bundle;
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

    public void readList(List<Object> outVal, @Nullable ClassLoader loader) {
        List<Object> items = readArrayList(loader);
        if (items != null) outVal.addAll(items);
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
        HashMap<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) map.put(readValue(loader), readValue(loader));
        return map;
    }

    public void readMap(Map<Object, Object> outVal, @Nullable ClassLoader loader) {
        Map<Object, Object> map = readHashMap(loader);
        if (map != null) outVal.putAll(map);
    }

    /** The parcel's own, which is good until it is recycled. */
    @Nullable FileDescriptor peekFileDescriptor() {
        return readObject() instanceof FileDescriptor fd ? fd : null;
    }

    List<FileDescriptor> descriptors() {
        if (objects.isEmpty()) return List.of();
        List<FileDescriptor> fds = new ArrayList<>();
        for (Object object : objects.values()) {
            if (object instanceof FileDescriptor fd) fds.add(fd);
        }
        return fds;
    }

    void copyTo(ByteBuffer out) {
        out.put(mData.array(), 0, dataSize());
    }

    private void writeObject(@Nullable Object object) {
        if (object != null) objects.put(dataPosition(), object);
        writeInt(object == null ? 0 : 1);
    }

    private @Nullable Object readObject() {
        int offset = dataPosition();
        return readInt() == 0 ? null : objects.get(offset);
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

    private static void copyArray(@Nullable Object from, Object to) {
        int length = Array.getLength(to);
        if (from == null || Array.getLength(from) != length) {
            throw new RuntimeException("bad array lengths");
        }
        System.arraycopy(from, 0, to, 0, length);
    }

    private static <T> void copyList(@Nullable List<T> from, List<T> to) {
        to.clear();
        if (from != null) to.addAll(from);
    }

    private static int padded(int size) {
        return (size + 3) & ~3;
    }

    private ByteBuffer room(int size) {
        int end = dataPosition() + size;
        if (end > mData.capacity()) {
            mData =
                    ByteBuffer.wrap(Arrays.copyOf(mData.array(), Math.max(128, end + end / 2)))
                            .order(LITTLE_ENDIAN)
                            .limit(dataSize())
                            .position(dataPosition());
        }
        return mData.limit(Math.max(dataSize(), end));
    }
}
