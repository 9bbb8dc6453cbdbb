package android.os;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.EAGAIN;
import static android.system.OsConstants.O_NONBLOCK;
import static android.system.OsConstants.SOCK_SEQPACKET;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * How the other end of a reliable {@link ParcelFileDescriptor} was closed. It comes as one packet
 * over a second socket, and the end of that socket with no packet means that its process has died.
 */
@Mirrors("frameworks/base/core/java/android/os/ParcelFileDescriptor.java")
record CloseStatus(int code, String message) {
    static final int DEAD = -2;
    static final int OK = 0;
    static final int ERROR = 1;
    static final int DETACHED = 2;
    static final int LEAKED = 3;

    private static final int MAX_SIZE = 1024;

    static FileDescriptor[] newChannel() throws IOException {
        FileDescriptor[] ends = {new FileDescriptor(), new FileDescriptor()};
        try {
            Os.socketpair(AF_UNIX, SOCK_SEQPACKET | O_NONBLOCK, 0, ends[0], ends[1]);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        return ends;
    }

    /** Returns null while the other end is open. */
    static @Nullable CloseStatus read(FileDescriptor channel) {
        byte[] packet = new byte[MAX_SIZE];
        int size;
        try {
            size = Os.read(channel, packet, 0, MAX_SIZE);
        } catch (ErrnoException e) {
            if (e.errno == EAGAIN) return null;
            size = 0;
        }
        if (size < Integer.BYTES) return new CloseStatus(DEAD, "");
        return new CloseStatus(
                ByteBuffer.wrap(packet).getInt(),
                new String(packet, Integer.BYTES, size - Integer.BYTES, UTF_8));
    }

    void write(FileDescriptor channel) {
        byte[] text = message.getBytes(UTF_8);
        ByteBuffer packet = ByteBuffer.allocate(MAX_SIZE).putInt(code);
        packet.put(text, 0, Math.min(text.length, packet.remaining()));
        try {
            Os.write(channel, packet.array(), 0, packet.position());
        } catch (ErrnoException e) {
            // No one is left to tell.
        }
    }

    /** For a descriptor that the collector has found. Does nothing if it was closed in time. */
    static void reportLeak(FileDescriptor channel) {
        if (channel.valid()) new CloseStatus(LEAKED, "").write(channel);
        Descriptors.closeQuietly(channel);
    }

    /** Null after a plain close. */
    @Nullable IOException asException() {
        return switch (code) {
            case OK -> null;
            case DEAD -> new IOException("Remote side is dead");
            case ERROR -> new IOException("Remote error: " + message);
            case DETACHED -> new ParcelFileDescriptor.FileDescriptorDetachedException();
            case LEAKED -> new IOException("Remote side was leaked");
            default -> new IOException("Unknown status: " + code);
        };
    }
}
