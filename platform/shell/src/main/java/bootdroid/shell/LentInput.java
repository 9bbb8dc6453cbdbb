package bootdroid.shell;

import android.system.ErrnoException;
import android.system.Os;

import com.google.common.io.ByteStreams;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The shell's input, as a pipe for a child process. What the child leaves unread goes back, so a
 * program inside {@code while read} does not swallow the loop's lines.
 */
final class LentInput implements Closeable {
    private final OpenFile mSource;
    private final FileDescriptor[] mEnds;
    private final Thread mCopier = new Thread(this::copy, "pipe");
    private volatile boolean mClosed;

    LentInput(OpenFile source) throws IOException {
        mSource = source;
        try {
            mEnds = Os.pipe2(0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        mCopier.setDaemon(true);
        mCopier.start();
    }

    FileDescriptor fd() {
        return mEnds[0];
    }

    @Override
    public void close() throws IOException {
        mClosed = true;
        mCopier.interrupt();
        try (InputStream rest = new FileInputStream(mEnds[0])) {
            mSource.unread(ByteStreams.toByteArray(rest));
        }
    }

    private void copy() {
        InputStream in = mSource.in();
        byte[] bytes = new byte[4096];
        try (OutputStream out = new FileOutputStream(mEnds[1])) {
            while (!mClosed) {
                int count = in.read(bytes);
                if (count < 0) return;
                out.write(bytes, 0, count);
            }
        } catch (IOException e) {
            // The child sees the end.
        }
    }
}
