package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.text.BulkInputStream;
import bootdroid.text.BulkOutputStream;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What a descriptor of the shell leads to. As in a kernel, it is shared, and closes when the last
 * descriptor lets go of it.
 */
final class OpenFile {
    /**
     * The file's name. A pipe or a terminal has none, and a write to it fails only if no one reads.
     */
    final @Nullable String name;

    /** Whether someone types at it. */
    boolean terminal;

    private final @Nullable InputStream mIn;
    private final @Nullable OutputStream mOut;
    private final Closeable mOwned;
    private final Deque<InputStream> mUnread = new ConcurrentLinkedDeque<>();
    private final AtomicInteger mUsers = new AtomicInteger();
    private final CountDownLatch mClosed = new CountDownLatch(1);

    private OpenFile(
            @Nullable String name,
            @Nullable InputStream in,
            @Nullable OutputStream out,
            Closeable owned) {
        this.name = name;
        mIn = in;
        mOut = out;
        mOwned = owned;
    }

    static OpenFile reading(@Nullable String name, InputStream in) {
        return new OpenFile(name, in, null, in);
    }

    static OpenFile writing(@Nullable String name, OutputStream out) {
        return new OpenFile(name, null, out, out);
    }

    /** A stream that outlives the shell. */
    static OpenFile borrowing(@Nullable InputStream in, @Nullable OutputStream out) {
        return new OpenFile(null, in, out, () -> {});
    }

    static OpenFile closed() {
        return new OpenFile("a closed descriptor", null, null, () -> {});
    }

    boolean isOpen() {
        return mIn != null || mOut != null;
    }

    boolean reads(InputStream in) {
        return in.equals(mIn);
    }

    InputStream in() {
        return new BulkInputStream() {
            @Override
            protected int readSome(byte[] bytes, int offset, int count) throws IOException {
                for (InputStream unread = mUnread.peek(); unread != null; unread = mUnread.peek()) {
                    int size = unread.read(bytes, offset, count);
                    if (size > 0) return size;
                    mUnread.remove(unread);
                }
                if (mIn == null) throw new IOException("Bad file descriptor");
                return mIn.read(bytes, offset, count);
            }
        };
    }

    /** Unlike a PrintStream, it throws. */
    OutputStream out() {
        return new BulkOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                if (mOut == null) throw new IOException("Bad file descriptor");
                mOut.write(bytes, offset, count);
                if (mOut instanceof PrintStream printer && printer.checkError()) {
                    throw new IOException("the write failed");
                }
            }
        };
    }

    /** Writes a line for the user. */
    void tell(String line) {
        try {
            out().write((line + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            // There is nowhere else to say it.
        }
    }

    /** Makes these the next bytes to be read. */
    void unread(byte[] bytes) {
        mUnread.push(new ByteArrayInputStream(bytes));
    }

    OpenFile retain() {
        mUsers.incrementAndGet();
        return this;
    }

    void release() {
        if (mUsers.decrementAndGet() > 0) return;
        try {
            mOwned.close();
        } catch (IOException e) {
            // Nothing is buffered, so each failed write has been reported.
        }
        mClosed.countDown();
    }

    void awaitClosed() throws InterruptedException {
        mClosed.await();
    }
}
