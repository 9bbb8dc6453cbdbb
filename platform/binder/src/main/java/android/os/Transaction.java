package android.os;

import android.net.LocalSocket;

import bootdroid.Mirrors;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A call or a reply on the wire: a header, the parcel's bytes, and for each of its objects the
 * address of the owner and an id. In a reply, {@code code} says whether the object knew the call.
 */
@Mirrors("bionic/libc/kernel/uapi/linux/binder.h")
record Transaction(long target, int code, int flags, Parcel parcel) {
    private static final int MAX_SIZE = 1 << 20;
    private static final int HEADER_SIZE = Long.BYTES + 4 * Integer.BYTES;
    private static final int OBJECT_SIZE = 2 * Long.BYTES;

    /** Reads the next transaction of a connection into {@code parcel}. */
    static Transaction read(LocalSocket socket, Parcel parcel) throws IOException {
        ByteBuffer header = readFully(socket, HEADER_SIZE);
        Transaction transaction =
                new Transaction(header.getLong(), header.getInt(), header.getInt(), parcel);
        int dataSize = header.getInt();
        int objectCount = header.getInt();
        if (dataSize < 0
                || objectCount < 0
                || dataSize + (long) objectCount * OBJECT_SIZE > MAX_SIZE) {
            throw new IOException("a malformed transaction");
        }
        parcel.reset(readFully(socket, dataSize).array());
        ByteBuffer objects = readFully(socket, objectCount * OBJECT_SIZE);
        while (objects.hasRemaining()) {
            parcel.objects.add(ProcessState.self().unflatten(objects.getLong(), objects.getLong()));
        }
        FileDescriptor[] fds = socket.getAncillaryFileDescriptors();
        if (fds != null) parcel.fds.addAll(List.of(fds));
        return transaction;
    }

    boolean isOneway() {
        return (flags & IBinder.FLAG_ONEWAY) != 0;
    }

    /** Sends nothing if it is too large. */
    void write(LocalSocket socket) throws IOException, TransactionTooLargeException {
        byte[] data = parcel.marshall();
        int size = data.length + parcel.objects.size() * OBJECT_SIZE;
        if (size > MAX_SIZE) {
            throw new TransactionTooLargeException("data parcel size " + size + " bytes");
        }
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_SIZE + size);
        bytes.putLong(target)
                .putInt(code)
                .putInt(flags)
                .putInt(data.length)
                .putInt(parcel.objects.size());
        bytes.put(data);
        for (IBinder object : parcel.objects) ProcessState.self().flatten(object, bytes);
        socket.setFileDescriptorsForSend(parcel.fds.toArray(new FileDescriptor[0]));
        socket.getOutputStream().write(bytes.array());
    }

    private static ByteBuffer readFully(LocalSocket socket, int size) throws IOException {
        byte[] bytes = new byte[size];
        new DataInputStream(socket.getInputStream()).readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
