package android.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.EAGAIN;
import static android.system.OsConstants.SHUT_RDWR;
import static android.system.OsConstants.SOCK_STREAM;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;
import bootdroid.os.SocketMessages;
import bootdroid.os.UnixSockets;

import org.jspecify.annotations.Nullable;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A socket between two processes, cut into {@link Transaction}s. One thread at a time reads it. */
@Mirrors("drivers/staging/android/binder.c")
final class BinderConnection {
    private static final String DIRECTORY = "/dev/binder/";
    private static final int CONNECT_TIMEOUT_MILLIS = 2000;
    private static final int USUAL_SIZE = 1024;

    final FileDescriptor fd;

    /** From the kernel. */
    final int peerPid;

    private final List<FileDescriptor> mFds = new ArrayList<>();
    private byte[] mBytes = new byte[USUAL_SIZE];
    private int mCount;

    BinderConnection(FileDescriptor fd) throws ErrnoException {
        this.fd = fd;
        peerPid = UnixSockets.peerPid(fd);
    }

    /** Where a process listens: its pid, or a link to one. */
    static String pathOf(Object name) {
        return DIRECTORY + name;
    }

    static BinderConnection connect(Object name) throws DeadObjectException {
        FileDescriptor fd = null;
        try {
            fd = Os.socket(AF_UNIX, SOCK_STREAM, 0);
            UnixSockets.setSendTimeout(fd, CONNECT_TIMEOUT_MILLIS);
            UnixSockets.connect(fd, pathOf(name));
            UnixSockets.setSendTimeout(fd, 0);
            BinderConnection connection = new BinderConnection(fd);
            if (name instanceof Integer pid && pid != connection.peerPid) {
                throw new IOException("another process answers");
            }
            return connection;
        } catch (IOException | ErrnoException e) {
            Descriptors.closeQuietly(fd);
            throw new DeadObjectException();
        }
    }

    /** Takes what has arrived, without waiting. Returns false if that is nothing. */
    boolean receive() throws IOException {
        try {
            int count =
                    SocketMessages.receive(
                            fd,
                            mBytes,
                            mCount,
                            mBytes.length - mCount,
                            mFds,
                            SocketMessages.MSG_DONTWAIT);
            if (count == 0) throw new EOFException();
            if (mFds.size() > 2 * SocketMessages.MAX_DESCRIPTORS) {
                throw new IOException("too many descriptors");
            }
            mCount += count;
            return true;
        } catch (ErrnoException e) {
            if (e.errno == EAGAIN) return false;
            throw new EOFException(e.getMessage());
        }
    }

    /** Returns the next transaction, in {@code parcel}, if all of it has been received. */
    @Nullable Transaction next(Parcel parcel) throws IOException {
        if (mCount < Transaction.HEADER_SIZE) return null;
        int size = Transaction.sizeOf(ByteBuffer.wrap(mBytes));
        if (mCount < size) {
            // Memory follows what the peer has sent, not what it has announced.
            if (mCount == mBytes.length) mBytes = Arrays.copyOf(mBytes, Math.min(size, 4 * mCount));
            return null;
        }
        Transaction transaction =
                Transaction.decode(ByteBuffer.wrap(mBytes, 0, size), mFds, parcel);
        mCount -= size;
        System.arraycopy(mBytes, size, mBytes, 0, mCount);
        if (mCount == 0 && mBytes.length > USUAL_SIZE) mBytes = new byte[USUAL_SIZE];
        return transaction;
    }

    /** Waits until the kernel has taken all of it. */
    void send(Transaction transaction) throws ErrnoException {
        byte[] bytes = transaction.encode(peerPid);
        List<FileDescriptor> fds = transaction.parcel().descriptors();
        synchronized (this) {
            for (int sent = 0; sent < bytes.length; fds = List.of()) {
                sent += SocketMessages.send(fd, bytes, sent, bytes.length - sent, fds, 0);
            }
        }
    }

    /** Ends the conversation, from any thread. The reader then sees the end, and closes. */
    void hangUp() {
        try {
            Os.shutdown(fd, SHUT_RDWR);
        } catch (ErrnoException e) {
            // It has ended already.
        }
    }

    void close() {
        hangUp(); // Frees a sender that holds the lock.
        synchronized (this) {
            Descriptors.closeQuietly(fd);
        }
        Descriptors.closeQuietly(mFds);
    }
}
