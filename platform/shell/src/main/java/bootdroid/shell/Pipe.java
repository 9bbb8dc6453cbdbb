package bootdroid.shell;

import bootdroid.text.BulkInputStream;
import bootdroid.text.BulkOutputStream;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Bytes from one thread to another, with a kernel pipe's limit and its way of ending. The JDK's is
 * tied to its threads' lives.
 */
final class Pipe {
    private static final int CAPACITY = 64 * 1024;

    /** Kept ready to be filled. */
    private final ByteBuffer mBytes = ByteBuffer.allocate(CAPACITY);

    private final Runnable mOnFirstRead;
    private boolean mHasRead;
    private boolean mWriterGone;
    private boolean mReaderGone;

    Pipe(Runnable onFirstRead) {
        mOnFirstRead = onFirstRead;
    }

    InputStream in() {
        return new BulkInputStream() {
            @Override
            protected int readSome(byte[] bytes, int offset, int count) throws IOException {
                return take(bytes, offset, count);
            }

            @Override
            public void close() {
                end(false);
            }
        };
    }

    OutputStream out() {
        return new BulkOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                put(ByteBuffer.wrap(bytes, offset, count));
            }

            @Override
            public void close() {
                end(true);
            }
        };
    }

    private synchronized int take(byte[] bytes, int offset, int count) throws IOException {
        if (!mHasRead) mOnFirstRead.run();
        mHasRead = true;
        while (mBytes.position() == 0 && !mWriterGone) await();
        int size = Math.min(count, mBytes.position());
        mBytes.flip().get(bytes, offset, size).compact();
        notifyAll();
        return size == 0 ? -1 : size;
    }

    private synchronized void put(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            while (!mBytes.hasRemaining() && !mReaderGone) await();
            if (mReaderGone) throw new IOException("Broken pipe");
            int size = Math.min(bytes.remaining(), mBytes.remaining());
            mBytes.put(bytes.array(), bytes.position(), size);
            bytes.position(bytes.position() + size);
            notifyAll();
        }
    }

    private synchronized void end(boolean writer) {
        mWriterGone |= writer;
        mReaderGone |= !writer;
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private void await() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
