package bootdroid.text;

import java.io.IOException;
import java.io.OutputStream;

/**
 * An OutputStream that is defined by how it writes many bytes, where the JDK's is by how it writes
 * one.
 */
public abstract class BulkOutputStream extends OutputStream {
    @Override
    public abstract void write(byte[] bytes, int offset, int count) throws IOException;

    @Override
    public final void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }
}
