package android.net;

import bootdroid.net.internal.Listener;
import bootdroid.os.Descriptors;

import java.io.FileDescriptor;
import java.io.IOException;

/** Listens on a Unix socket that is already bound, usually by init. */
public class LocalServerSocket {
    private static final int BACKLOG = 128;

    private final Listener mListener;

    public LocalServerSocket(FileDescriptor fd) throws IOException {
        mListener = new Listener(fd, BACKLOG);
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
