package bootdroid.net.internal;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.os.Descriptors;

import org.newsclub.net.unix.AFUNIXSocket;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.util.List;

/**
 * Bytes and descriptors over a Unix socket, for LocalSocket and Binder. It uses junixsocket's
 * streams, because an interrupt would close a channel.
 *
 * <p>The library closes the descriptor when a call finds the connection broken.
 */
public final class StreamSocket {
    /** The kernel's limit for one message. */
    public static final int MAX_DESCRIPTORS = 253;

    /** The library copies all of a buffer, however little of it is used. */
    private static final int MAX_READ = 64 * 1024;

    private final AFUNIXSocket mSocket;

    /** Makes {@code fd} blocking. The caller still has to close it. */
    public StreamSocket(FileDescriptor fd) throws IOException {
        mSocket = Junixsocket.wrap(fd, AFUNIXSocket.class);
        Junixsocket.makeRoomForDescriptors(mSocket, MAX_DESCRIPTORS);
    }

    /** A descriptor to {@link #connect}. */
    public static FileDescriptor newDescriptor() throws IOException {
        try {
            return Os.socket(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    public void connect(String path) throws IOException {
        SocketFiles.connect(path, mSocket::connect);
    }

    /**
     * The pid that the kernel noted when the peer connected or listened; 0 in another namespace.
     */
    public int peerPid() throws IOException {
        return (int) Math.max(0, mSocket.getPeerCredentials().getPid());
    }

    /** Limits each connect, read and write. 0 is no limit. */
    public void setTimeout(int millis) throws IOException {
        mSocket.setSoTimeout(millis);
    }

    /** From now on a read returns 0 where it would wait. Write only once there is room. */
    public void stopBlocking() throws IOException {
        mSocket.getChannel().configureBlocking(false);
    }

    /** Returns how many bytes came, or -1 at the end. The caller owns what is added to fds. */
    public int read(byte[] bytes, int offset, int count, List<FileDescriptor> fds)
            throws IOException {
        byte[] buffer = new byte[Math.min(count, MAX_READ)];
        int size = mSocket.getInputStream().read(buffer);
        if (size > 0) System.arraycopy(buffer, 0, bytes, offset, size);
        for (FileDescriptor received : mSocket.getReceivedFileDescriptors()) {
            fds.add(takeOver(received));
        }
        return size;
    }

    /** Writes all the bytes. The descriptors go with the first, and stay open here. */
    public void write(byte[] bytes, int offset, int count, List<FileDescriptor> fds)
            throws IOException {
        if (fds.size() > MAX_DESCRIPTORS) {
            throw new IllegalArgumentException("more than " + MAX_DESCRIPTORS + " descriptors");
        }
        mSocket.setOutboundFileDescriptors(fds.toArray(new FileDescriptor[0]));
        for (int sent = 0; sent < count; ) {
            try {
                mSocket.getOutputStream().write(bytes, offset + sent, count - sent);
                return;
            } catch (SocketTimeoutException e) {
                throw e;
            } catch (InterruptedIOException e) {
                sent += e.bytesTransferred; // As on Android, an interrupt ends no socket call.
            }
        }
    }

    /** The library would close it with its socket, and remembers it until a stream closes it. */
    private static FileDescriptor takeOver(FileDescriptor received) throws IOException {
        FileDescriptor own = Descriptors.of(Descriptors.release(received));
        new FileInputStream(received).close();
        try {
            Os.fcntlInt(own, OsConstants.F_SETFD, OsConstants.FD_CLOEXEC);
            return own;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }
}
