package bootdroid.text;

import java.io.IOException;
import java.io.InputStream;

/**
 * An InputStream that is defined by how it reads many bytes, where the JDK's is by how it reads
 * one.
 */
public abstract class BulkInputStream extends InputStream {
    /** Waits for at least one byte, and returns -1 at the end. {@code count} is not 0. */
    protected abstract int readSome(byte[] bytes, int offset, int count) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public final int read(byte[] bytes, int offset, int count) throws IOException {
        return count == 0 ? 0 : readSome(bytes, offset, count);
    }
}
