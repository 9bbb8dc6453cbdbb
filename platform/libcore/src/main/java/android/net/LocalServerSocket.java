package android.net;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;
import bootdroid.os.UnixSockets;

import java.io.FileDescriptor;
import java.io.IOException;

/** Listens on a Unix socket that is already bound, usually by init. */
public class LocalServerSocket {
    private static final int BACKLOG = 128;

    private final FileDescriptor mFd;

    public LocalServerSocket(FileDescriptor fd) throws IOException {
        mFd = fd;
        try {
            Os.listen(fd, BACKLOG);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    public LocalSocket accept() throws IOException {
        try {
            return new LocalSocket(UnixSockets.accept(mFd));
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    public FileDescriptor getFileDescriptor() {
        return mFd;
    }

    /** Lets go of this process's copy. A parent that shares the socket goes on listening. */
    public void close() throws IOException {
        Descriptors.closeQuietly(mFd);
    }
}
