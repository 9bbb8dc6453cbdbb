package android.net;

import static android.system.OsConstants.SHUT_RD;
import static android.system.OsConstants.SHUT_WR;

import android.net.LocalSocketAddress.Namespace;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.net.internal.AbstractNames;
import bootdroid.net.internal.SocketCalls;
import bootdroid.net.internal.SocketFiles;
import bootdroid.net.internal.StreamSocket;
import bootdroid.os.Descriptors;
import bootdroid.os.Identity;
import bootdroid.os.ProcessTable;
import bootdroid.text.BulkInputStream;
import bootdroid.text.BulkOutputStream;

import jnr.constants.platform.SocketOption;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;

/**
 * A Unix socket, which can carry descriptors and knows who its peer is. One thread may read while
 * another writes. Neither stream buffers. The descriptor is made when it is first needed.
 */
public class LocalSocket implements Closeable {
    public static final int SOCKET_DGRAM = 1;
    public static final int SOCKET_STREAM = 2;
    public static final int SOCKET_SEQPACKET = 3;

    private final int mType;
    private final FileDescriptor mFd;
    private final InputStream mInput = new Input();
    private final OutputStream mOutput = new Output();
    private volatile @Nullable StreamSocket mSocket;
    private List<FileDescriptor> mOutbound = List.of();
    private final List<FileDescriptor> mInbound = new ArrayList<>();
    private volatile boolean mCreated;
    private volatile boolean mClosed;
    private boolean mConnected;
    private @Nullable LocalSocketAddress mLocalAddress;

    /** A stream socket to {@link #connect}. */
    public LocalSocket() {
        this(SOCKET_STREAM);
    }

    public LocalSocket(int sockType) {
        mType = sockType;
        mFd = new FileDescriptor();
    }

    /** Takes over a connected descriptor. */
    public LocalSocket(FileDescriptor fd) throws IOException {
        mType = SOCKET_STREAM;
        mFd = fd;
        mCreated = mConnected = fd.valid();
        if (mCreated) mSocket = new StreamSocket(fd);
    }

    /** After a failure it can be tried again. */
    public synchronized void connect(LocalSocketAddress endpoint) throws IOException {
        if (mConnected) throw new IOException("already connected");
        String path = endpoint.path(sockType());
        boolean fresh = !mCreated;
        create();
        try {
            socket().connect(path);
            mConnected = true;
        } catch (IOException e) {
            if (fresh) {
                Descriptors.closeQuietly(mFd);
                mCreated = false;
            }
            // An abstract name has no file that could be missing, as far as the caller knows.
            if (endpoint.getNamespace() != Namespace.ABSTRACT) throw e;
            throw new IOException(
                    "connect @" + endpoint.getName() + " failed: Connection refused", e);
        }
    }

    public synchronized void bind(LocalSocketAddress bindpoint) throws IOException {
        create();
        if (isBound()) throw new IOException("already bound");
        if (bindpoint.getNamespace() == Namespace.ABSTRACT) {
            AbstractNames.bind(mFd, bindpoint.getName(), sockType());
        } else {
            try {
                SocketFiles.bind(mFd, bindpoint.path(sockType()));
            } catch (ErrnoException e) {
                throw e.rethrowAsIOException();
            }
        }
        mLocalAddress = bindpoint;
    }

    /** Null unless {@link #bind} gave it one. */
    public synchronized @Nullable LocalSocketAddress getLocalSocketAddress() {
        return mLocalAddress;
    }

    /** Stays true after a close. */
    public synchronized boolean isConnected() {
        return mConnected;
    }

    /** A connected socket counts as bound. */
    public synchronized boolean isBound() {
        return mConnected || mLocalAddress != null;
    }

    public InputStream getInputStream() throws IOException {
        create();
        return mInput;
    }

    public OutputStream getOutputStream() throws IOException {
        create();
        return mOutput;
    }

    /** Null before the descriptor is made, and after {@link #close}. */
    @SuppressWarnings("NullAway") // Whoever holds an open socket can rely on it.
    public FileDescriptor getFileDescriptor() {
        return mCreated && !mClosed ? mFd : null;
    }

    /** After this many milliseconds a read or write throws {@link SocketTimeoutException}. */
    public void setSoTimeout(int n) throws IOException {
        socket().setTimeout(n);
    }

    /** As in 6.0.1, which never asks the kernel, this is 0 whatever has been set. */
    public int getSoTimeout() throws IOException {
        socket();
        return 0;
    }

    /** The kernel doubles the size, and keeps it within its limits. */
    public void setReceiveBufferSize(int size) throws IOException {
        setOption(SocketOption.SO_RCVBUF, size);
    }

    public int getReceiveBufferSize() throws IOException {
        return getOption(SocketOption.SO_RCVBUF);
    }

    public void setSendBufferSize(int n) throws IOException {
        setOption(SocketOption.SO_SNDBUF, n);
    }

    public int getSendBufferSize() throws IOException {
        return getOption(SocketOption.SO_SNDBUF);
    }

    /** The kernel names the peer's pid, and the process table has its Android uid. */
    public Credentials getPeerCredentials() throws IOException {
        int pid = socket().peerPid();
        Identity peer = ProcessTable.identify(pid);
        return new Credentials(pid, peer.uid(), peer.gid());
    }

    /** Attaches descriptors to the next write. They stay open in this process. */
    public void setFileDescriptorsForSend(FileDescriptor @Nullable [] fds) {
        mOutbound = fds == null ? List.of() : List.of(fds);
    }

    /** Hands over the descriptors that came since the last call, or null if none did. */
    public FileDescriptor @Nullable [] getAncillaryFileDescriptors() throws IOException {
        synchronized (mInbound) {
            FileDescriptor[] fds = mInbound.toArray(new FileDescriptor[0]);
            mInbound.clear();
            return fds.length == 0 ? null : fds;
        }
    }

    /** Also wakes a thread that is blocked in a read, which {@link #close} does not. */
    public void shutdownInput() throws IOException {
        shutdown(SHUT_RD);
    }

    public void shutdownOutput() throws IOException {
        shutdown(SHUT_WR);
    }

    /** Lets go of this process's copy. The peer sees the end once no process has one. */
    @Override
    public void close() throws IOException {
        mClosed = true;
        Descriptors.closeQuietly(mFd);
        FileDescriptor[] unclaimed = getAncillaryFileDescriptors();
        if (unclaimed != null) Descriptors.closeQuietly(unclaimed);
    }

    @Override
    public String toString() {
        return super.toString() + " fd:" + Descriptors.number(mFd);
    }

    // 6.0.1 declares the next five, and supports none of them.

    public void connect(LocalSocketAddress endpoint, int timeout) throws IOException {
        throw unsupported();
    }

    public LocalSocketAddress getRemoteSocketAddress() {
        throw unsupported();
    }

    public boolean isClosed() {
        throw unsupported();
    }

    public boolean isInputShutdown() {
        throw unsupported();
    }

    public boolean isOutputShutdown() {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("Android 6.0.1 does not implement this either");
    }

    private int sockType() {
        return switch (mType) {
            case SOCKET_DGRAM -> OsConstants.SOCK_DGRAM;
            case SOCKET_STREAM -> OsConstants.SOCK_STREAM;
            case SOCKET_SEQPACKET -> OsConstants.SOCK_SEQPACKET;
            default -> throw new IllegalStateException("unknown sockType " + mType);
        };
    }

    private void create() throws IOException {
        if (mClosed) throw new IOException("the socket is closed");
        if (mCreated) return;
        synchronized (this) {
            if (mCreated) return;
            try {
                Descriptors.setNumber(
                        mFd, Descriptors.release(Os.socket(OsConstants.AF_UNIX, sockType(), 0)));
            } catch (ErrnoException e) {
                throw e.rethrowAsIOException();
            }
            mSocket = new StreamSocket(mFd);
            mCreated = true;
        }
    }

    private int getOption(SocketOption option) throws IOException {
        socket();
        try {
            return SocketCalls.getOption(mFd, option);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private void setOption(SocketOption option, int value) throws IOException {
        socket();
        try {
            SocketCalls.setOption(mFd, option, value);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private void shutdown(int how) throws IOException {
        create();
        try {
            Os.shutdown(mFd, how);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private StreamSocket socket() throws IOException {
        StreamSocket socket = mSocket;
        if (socket == null || !mFd.valid()) throw new IOException("the socket is not connected");
        return socket;
    }

    private static void checkRange(byte[] bytes, int offset, int count) {
        if (offset < 0 || count < 0 || count > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException(
                    count + " bytes from " + offset + " of " + bytes.length);
        }
    }

    private static IOException timedOut() {
        return new SocketTimeoutException("the peer did not answer in time");
    }

    private final class Input extends BulkInputStream {
        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            checkRange(bytes, offset, count);
            List<FileDescriptor> fds = new ArrayList<>();
            try {
                int size = socket().read(bytes, offset, count, fds);
                if (!fds.isEmpty()) keep(fds);
                return size;
            } catch (SocketTimeoutException e) {
                throw timedOut();
            }
        }

        @Override
        public int available() throws IOException {
            socket();
            try {
                return SocketCalls.available(mFd);
            } catch (ErrnoException e) {
                throw e.rethrowAsIOException();
            }
        }

        /** Bounded, or a peer could fill the descriptor table of a reader that expects none. */
        private void keep(List<FileDescriptor> fds) throws IOException {
            synchronized (mInbound) {
                mInbound.addAll(fds);
                if (mInbound.size() > StreamSocket.MAX_DESCRIPTORS) {
                    throw new IOException("the peer sent too many descriptors");
                }
            }
        }

        @Override
        public void close() throws IOException {
            LocalSocket.this.close();
        }
    }

    private final class Output extends BulkOutputStream {
        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            checkRange(bytes, offset, count);
            if (mOutbound.isEmpty()) {
                writePlain(bytes, offset, count);
                return;
            }
            try {
                socket().write(bytes, offset, count, mOutbound);
                if (count > 0) mOutbound = List.of();
            } catch (SocketTimeoutException e) {
                throw timedOut();
            }
        }

        /** On a broken pipe the library would close the socket, though it can still be read. */
        private void writePlain(byte[] bytes, int offset, int count) throws IOException {
            socket();
            try {
                for (int sent = 0; sent < count; ) {
                    sent += Os.write(mFd, bytes, offset + sent, count - sent);
                }
            } catch (ErrnoException e) {
                throw e.errno == OsConstants.EAGAIN ? timedOut() : e.rethrowAsIOException();
            }
        }

        @Override
        public void close() throws IOException {
            LocalSocket.this.close();
        }
    }
}
