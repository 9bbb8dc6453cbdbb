package android.net;

import bootdroid.net.internal.Listener;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;

/** Listens on a Unix socket: one that init has bound, or one with an abstract name. */
public class LocalServerSocket {
    private static final int BACKLOG = 128;

    private final Listener mListener;
    private final @Nullable LocalSocketAddress mAddress;

    /** Takes the abstract name until it is closed, or its process ends. */
    public LocalServerSocket(String name) throws IOException {
        mAddress = new LocalSocketAddress(name);
        LocalSocket socket = new LocalSocket();
        try {
            socket.bind(mAddress);
            mListener = new Listener(socket.getFileDescriptor(), BACKLOG);
        } catch (IOException | RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    public LocalServerSocket(FileDescriptor fd) throws IOException {
        mListener = new Listener(fd, BACKLOG);
        mAddress = null;
    }

    /** Null if this was made from a descriptor. */
    public @Nullable LocalSocketAddress getLocalSocketAddress() {
        return mAddress;
    }

    public LocalSocket accept() throws IOException {
        return new LocalSocket(mListener.accept());
    }

    public FileDescriptor getFileDescriptor() {
        return mListener.fd();
    }

    /** Lets go of this process's copy. A parent that shares the socket goes on listening. */
    public void close() throws IOException {
        Descriptors.closeQuietly(mListener.fd());
    }
}
