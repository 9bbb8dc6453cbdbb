package android.os;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arguments or the result of one Binder call: values in four-byte steps, read in the order they
 * were written. As on Android, objects and descriptors are kept beside the bytes, because the
 * transport must translate them for the receiver.
 */
public final class Parcel {
    private static final int EX_SECURITY = -1;
    private static final int EX_ILLEGAL_ARGUMENT = -3;
    private static final int EX_ILLEGAL_STATE = -5;

    final List<IBinder> objects = new ArrayList<>();
    final List<FileDescriptor> fds = new ArrayList<>();

    /** Its limit is the end of the data. */
    private ByteBuffer mData = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN).limit(0);

    private Parcel() {}

    public static Parcel obtain() {
        return new Parcel();
    }

    public void setDataPosition(int pos) {
        mData.position(pos);
    }

    public byte[] marshall() {
        return Arrays.copyOf(mData.array(), mData.limit());
    }

    public void writeInt(int val) {
        room(Integer.BYTES).putInt(val);
    }

    public int readInt() {
        return next(Integer.BYTES).getInt();
    }

    public void writeLong(long val) {
        room(Long.BYTES).putLong(val);
    }

    public long readLong() {
        return next(Long.BYTES).getLong();
    }

    /** A length, then UTF-16 with a NUL at the end. */
    public void writeString(@Nullable String val) {
        writeInt(val == null ? -1 : val.length());
        if (val == null) return;
        int size = (int) stringSize(val.length());
        room(size).put(Arrays.copyOf(val.getBytes(UTF_16LE), size));
    }

    public @Nullable String readString() {
        int length = readInt();
        if (length < 0) return null;
        ByteBuffer data = next(stringSize(length));
        byte[] bytes = new byte[(int) stringSize(length)];
        data.get(bytes);
        return new String(bytes, 0, 2 * length, UTF_16LE);
    }

    public void writeStringList(List<String> val) {
        writeInt(val.size());
        for (String item : val) writeString(item);
    }

    public ArrayList<String> createStringArrayList() {
        ArrayList<String> list = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) list.add(String.valueOf(readString()));
        return list;
    }

    public void writeStrongBinder(@Nullable IBinder val) {
        writeInt(val == null ? -1 : objects.size());
        if (val != null) objects.add(val);
    }

    public @Nullable IBinder readStrongBinder() {
        int index = readInt();
        return index < 0 ? null : objects.get(index);
    }

    public void writeFileDescriptor(FileDescriptor val) {
        writeInt(fds.size());
        fds.add(val);
    }

    public <T extends Parcelable> void writeTypedObject(@Nullable T val, int parcelableFlags) {
        writeInt(val == null ? 0 : 1);
        if (val != null) val.writeToParcel(this, parcelableFlags);
    }

    public <T> @Nullable T readTypedObject(Parcelable.Creator<T> c) {
        return readInt() == 0 ? null : c.createFromParcel(this);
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

    /** Android drops an exception that has no code. Here it arrives as an illegal state. */
    public void writeException(Exception e) {
        int code = EX_ILLEGAL_STATE;
        if (e instanceof SecurityException) code = EX_SECURITY;
        if (e instanceof IllegalArgumentException) code = EX_ILLEGAL_ARGUMENT;
        writeInt(code);
        boolean recoded = code == EX_ILLEGAL_STATE && !(e instanceof IllegalStateException);
        writeString(recoded ? e.toString() : e.getMessage());
    }

    /** Throws what the other side threw. */
    public void readException() {
        switch (readInt()) {
            case 0 -> {}
            case EX_SECURITY -> throw new SecurityException(readString());
            case EX_ILLEGAL_ARGUMENT -> throw new IllegalArgumentException(readString());
            default -> throw new IllegalStateException(readString());
        }
    }

    /** The transport closes it when the call returns. */
    FileDescriptor readRawFileDescriptor() {
        return fds.get(readInt());
    }

    void reset(byte[] data) {
        mData = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        objects.clear();
    }

    private static long stringSize(int length) {
        return (2L * length + 2 + 3) & ~3L;
    }

    private ByteBuffer room(int size) {
        int end = mData.position() + size;
        if (end > mData.capacity()) {
            mData =
                    ByteBuffer.wrap(Arrays.copyOf(mData.array(), 2 * end))
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .limit(mData.limit())
                            .position(mData.position());
        }
        return mData.limit(Math.max(mData.limit(), end));
    }

    private ByteBuffer next(long size) {
        if (size > mData.remaining()) {
            throw new IllegalArgumentException("the parcel ends too soon");
        }
        return mData;
    }
}
