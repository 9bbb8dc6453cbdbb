package bootdroid.net.internal;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;

import org.newsclub.net.unix.AFUNIXServerSocket;
import org.newsclub.net.unix.AFUNIXSocket;

import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.ref.Reference;

/** Accepts connections on a bound Unix socket, for LocalServerSocket and Binder. */
public final class Listener {
    private final FileDescriptor mFd;
    private final AFUNIXServerSocket mSocket;

    /** The caller still has to close {@code fd}. */
    public Listener(FileDescriptor fd, int backlog) throws IOException {
        try {
            Os.listen(fd, backlog); // The library listens only on what it binds at the same time.
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        mFd = fd;
        mSocket = Junixsocket.wrap(fd, AFUNIXServerSocket.class);
    }

    public FileDescriptor fd() {
        return mFd;
    }

    /** Waits for a peer. The caller owns the result. */
    public FileDescriptor accept() throws IOException {
        AFUNIXSocket peer = mSocket.accept();
        try {
            return Descriptors.of(Descriptors.release(peer.getFileDescriptor()));
        } finally {
            Reference.reachabilityFence(peer); // Until then, the collector would close it.
        }
    }
}
