package bootdroid.shell;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** A descriptor for another process to write to, whose bytes end up in a stream of this one. */
final class OutputPipe implements AutoCloseable {
    private final FileDescriptor[] mEnds;
    private final Thread mCopier;

    OutputPipe(PrintStream destination) throws IOException {
        try {
            mEnds = Os.pipe2(0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        mCopier = new Thread(() -> copy(destination), "pipe");
        mCopier.start();
    }

    FileDescriptor fd() {
        return mEnds[1];
    }

    /** Returns when all writers have closed the pipe, and all that they wrote is copied. */
    @Override
    public void close() {
        Descriptors.closeQuietly(mEnds[1]);
        try {
            mCopier.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void copy(PrintStream destination) {
        try (InputStream in = new FileInputStream(mEnds[0])) {
            Streams.copy(in, destination);
        } catch (IOException e) {
            destination.println("cannot read the pipe: " + e.getMessage());
        }
    }
}
