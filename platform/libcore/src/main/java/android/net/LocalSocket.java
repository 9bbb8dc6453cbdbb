package android.net;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.EAGAIN;
import static android.system.OsConstants.SHUT_RD;
import static android.system.OsConstants.SHUT_WR;
import static android.system.OsConstants.SOCK_STREAM;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;
import bootdroid.os.Identity;
import bootdroid.os.ProcessTable;
import bootdroid.os.SocketMessages;
import bootdroid.os.UnixSockets;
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
    private List<FileDescriptor> mOutbound = List.of();
    private final List<FileDescriptor> mInbound = new ArrayList<>();

    /** A socket to {@link #connect}. */
    public LocalSocket() {
        mFd = new FileDescriptor();
    }

    /** Takes over a connected descriptor. */
    public LocalSocket(FileDescriptor fd) throws IOException {
        mFd = fd;
    }

    public void connect(LocalSocketAddress endpoint) throws IOException {
        if (mFd.valid()) throw new IOException("already connected");
        try {
            Descriptors.setNumber(mFd, Descriptors.number(Os.socket(AF_UNIX, SOCK_STREAM, 0)));
            UnixSockets.connect(mFd, endpoint.path());
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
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
        try {
            UnixSockets.setTimeout(mFd, n);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** The kernel names the peer's pid, and the process table has its Android uid. */
    public Credentials getPeerCredentials() throws IOException {
        try {
            int pid = UnixSockets.peerPid(mFd);
            Identity peer = ProcessTable.identify(pid);
            return new Credentials(pid, peer.uid(), peer.gid());
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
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

    private static IOException failure(ErrnoException e) {
        return e.errno == EAGAIN
                ? new SocketTimeoutException("the peer did not answer in time")
                : new IOException(e.getMessage(), e);
    }

    private final class Input extends BulkInputStream {
        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            List<FileDescriptor> fds = new ArrayList<>();
            try {
                int size = SocketMessages.receive(mFd, bytes, offset, count, fds, 0);
                if (!fds.isEmpty()) keep(fds);
                return size == 0 ? -1 : size;
            } catch (ErrnoException e) {
                throw failure(e);
            }
        }

        /** Bounded, or a peer could fill the descriptor table of a reader that expects none. */
        private void keep(List<FileDescriptor> fds) throws IOException {
            synchronized (mInbound) {
                mInbound.addAll(fds);
                if (mInbound.size() > SocketMessages.MAX_DESCRIPTORS) {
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
                for (int sent = 0; sent < count; mOutbound = List.of()) {
                    sent +=
                            SocketMessages.send(
                                    mFd, bytes, offset + sent, count - sent, mOutbound, 0);
                }
            } catch (ErrnoException e) {
                throw failure(e);
            }
        }

        @Override
        public void close() throws IOException {
            LocalSocket.this.close();
        }
    }
}
