package bootdroid.shell;

import bootdroid.text.BulkOutputStream;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * adb's shell protocol, version 2, which the console speaks too: packets of a kind, a little-endian
 * length and data.
 */
public final class ShellProtocol {
    public static final int STDIN = 0;
    public static final int STDOUT = 1;
    public static final int STDERR = 2;
    public static final int EXIT = 3;
    public static final int CLOSE_STDIN = 4;

    /** {@code ROWSxCOLUMNS,...} */
    public static final int WINDOW_SIZE = 5;

    /**
     * The console's own: a command is reading. Until then the client leaves its stdin to others.
     */
    public static final int WANT_STDIN = 6;

    private static final int MAX_SIZE = 1 << 20;

    /** One packet. */
    public record Packet(int kind, ByteBuffer data) {}

    private ShellProtocol() {}

    public static Packet read(DataInputStream in) throws IOException {
        int kind = in.readUnsignedByte();
        int size = Integer.reverseBytes(in.readInt());
        if (size < 0 || size > MAX_SIZE) {
            throw new IOException("a shell packet of " + size + " bytes");
        }
        byte[] data = new byte[size];
        in.readFully(data);
        return new Packet(kind, ByteBuffer.wrap(data));
    }

    public static void write(OutputStream out, int kind, byte... data) throws IOException {
        synchronized (out) {
            out.write(
                    ByteBuffer.allocate(5 + data.length)
                            .put((byte) kind)
                            .putInt(Integer.reverseBytes(data.length))
                            .put(data)
                            .array());
        }
    }

    /** Sends what is written to it as packets of one kind. */
    public static OutputStream framed(OutputStream out, int kind) {
        return new BulkOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                for (int at = offset; at < offset + count; at += MAX_SIZE) {
                    ShellProtocol.write(
                            out,
                            kind,
                            Arrays.copyOfRange(bytes, at, Math.min(at + MAX_SIZE, offset + count)));
                }
            }
        };
    }
}
