package android.net;

import static android.system.OsConstants.SHUT_RD;
import static android.system.OsConstants.SHUT_WR;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.net.internal.StreamSocket;
import bootdroid.os.Descriptors;
import bootdroid.os.Identity;
import bootdroid.os.ProcessTable;
import bootdroid.text.BulkInputStream;
import bootdroid.text.BulkOutputStream;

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
 * A Unix stream socket, which can carry descriptors and knows who its peer is. One thread may read
 * while another writes. Neither stream buffers.
 */
public class LocalSocket implements Closeable {
    private final FileDescriptor mFd;
    private final InputStream mInput = new Input();
    private final OutputStream mOutput = new Output();
    private volatile @Nullable StreamSocket mSocket;
    private List<FileDescriptor> mOutbound = List.of();
    private final List<FileDescriptor> mInbound = new ArrayList<>();

    /** A socket to {@link #connect}. */
    public LocalSocket() {
        mFd = new FileDescriptor();
    }

    /** Takes over a connected descriptor. */
    public LocalSocket(FileDescriptor fd) throws IOException {
        mFd = fd;
        if (fd.valid()) mSocket = new StreamSocket(fd);
    }

    public void connect(LocalSocketAddress endpoint) throws IOException {
        if (mFd.valid()) throw new IOException("already connected");
        try {
            Descriptors.setNumber(mFd, Descriptors.release(StreamSocket.newDescriptor()));
            mSocket = new StreamSocket(mFd);
            socket().connect(endpoint.path());
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    public InputStream getInputStream() throws IOException {
        return mInput;
    }

    public OutputStream getOutputStream() throws IOException {
        return mOutput;
    }

    public FileDescriptor getFileDescriptor() {
        return mFd;
    }

    /** After this many milliseconds a read or write throws {@link SocketTimeoutException}. */
    public void setSoTimeout(int n) throws IOException {
        socket().setTimeout(n);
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
        Descriptors.closeQuietly(mFd);
        FileDescriptor[] unclaimed = getAncillaryFileDescriptors();
        if (unclaimed != null) Descriptors.closeQuietly(unclaimed);
    }

    private void shutdown(int how) throws IOException {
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

    private static IOException timedOut() {
        return new SocketTimeoutException("the peer did not answer in time");
    }

    private final class Input extends BulkInputStream {
        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            List<FileDescriptor> fds = new ArrayList<>();
            try {
                int size = socket().read(bytes, offset, count, fds);
                if (!fds.isEmpty()) keep(fds);
                return size;
            } catch (SocketTimeoutException e) {
                throw timedOut();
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
            try {
                socket().write(bytes, offset, count, mOutbound);
                if (count > 0) mOutbound = List.of();
            } catch (SocketTimeoutException e) {
                throw timedOut();
            }
        }

        @Override
        public void close() throws IOException {
            LocalSocket.this.close();
        }
    }
}
