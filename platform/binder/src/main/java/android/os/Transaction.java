package android.os;

import bootdroid.Mirrors;
import bootdroid.net.internal.StreamSocket;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/**
 * One message between two processes. On the wire: a header, the parcel's bytes, and for each of its
 * objects and descriptors the offset, the owner's pid and an id. Nothing in it says who sent it.
 *
 * @param target the id of the object
 * @param chain what a call shares with all the calls that are made to answer it
 */
@Mirrors("bionic/libc/kernel/uapi/linux/binder.h")
record Transaction(int kind, long target, int code, long chain, Parcel parcel) {
    static final int CALL = 1;
    static final int ONEWAY = 2;

    /** Its code is one of the three below. */
    static final int REPLY = 3;

    /** The process whose pid is the code has been sent a reference to the target. */
    static final int ACQUIRE = 4;

    /** The sender gives up as many references to the target as the code says. */
    static final int RELEASE = 5;

    static final int HANDLED = 0;
    static final int UNKNOWN_CODE = 1;
    static final int FAILED = 2;

    static final int HEADER_SIZE = 32;
    static final int MAX_SIZE = 1 << 20;

    private static final int DATA_SIZE = 24;
    private static final int OBJECT_COUNT = 28;
    private static final int OBJECT_SIZE = 16;

    /** In the place of an owner's pid. */
    private static final int DESCRIPTOR = 0;

    /** The size of the message that starts with this header. */
    static int sizeOf(ByteBuffer header) throws IOException {
        int dataSize = header.getInt(DATA_SIZE);
        int objectCount = header.getInt(OBJECT_COUNT);
        long size = dataSize + (long) objectCount * OBJECT_SIZE;
        if (dataSize < 0 || objectCount < 0 || size > MAX_SIZE) {
            throw new IOException("a malformed transaction");
        }
        return HEADER_SIZE + (int) size;
    }

    /** Reads one whole message into {@code parcel}, and takes its descriptors from {@code fds}. */
    static Transaction decode(ByteBuffer in, List<FileDescriptor> fds, Parcel parcel)
            throws IOException {
        Transaction transaction =
                new Transaction(in.getInt(), in.getLong(), in.getInt(), in.getLong(), parcel);
        int dataSize = in.getInt();
        int objectCount = in.getInt();
        parcel.unmarshall(in.array(), in.position(), dataSize);
        parcel.setDataPosition(0);
        in.position(in.position() + dataSize);
        for (int previous = -1; objectCount > 0; objectCount--) {
            int offset = in.getInt();
            int owner = in.getInt();
            long id = in.getLong();
            if (offset <= previous
                    || offset >= dataSize
                    || (owner == DESCRIPTOR && fds.isEmpty())) {
                parcel.recycle();
                throw new IOException("a malformed object in a transaction");
            }
            parcel.buffer.objects.put(
                    offset,
                    owner == DESCRIPTOR ? fds.remove(0) : ProcessState.self().unflatten(owner, id));
            previous = offset;
        }
        return transaction;
    }

    int size() {
        return HEADER_SIZE + parcel.dataSize() + parcel.buffer.objects.size() * OBJECT_SIZE;
    }

    void checkSize() throws TransactionTooLargeException {
        if (size() - HEADER_SIZE > MAX_SIZE) {
            throw new TransactionTooLargeException(
                    "data parcel size " + parcel.dataSize() + " bytes");
        }
        if (parcel.buffer.descriptors().size() > StreamSocket.MAX_DESCRIPTORS) {
            throw new TransactionTooLargeException(
                    "more than " + StreamSocket.MAX_DESCRIPTORS + " descriptors");
        }
    }

    /** From here on, the parcel's objects count as held by {@code receiver}. */
    byte[] encode(int receiver) {
        ByteBuffer out = ByteBuffer.allocate(size());
        out.putInt(kind)
                .putLong(target)
                .putInt(code)
                .putLong(chain)
                .putInt(parcel.dataSize())
                .putInt(parcel.buffer.objects.size());
        parcel.buffer.copyTo(out);
        for (Map.Entry<Integer, Object> entry : parcel.buffer.objects.entrySet()) {
            out.putInt(entry.getKey());
            if (entry.getValue() instanceof IBinder object) {
                ProcessState.self().flatten(object, receiver, out);
            } else {
                out.putInt(DESCRIPTOR).putLong(0);
            }
        }
        return out.array();
    }
}
