package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalServerSocket;
import android.net.LocalSocket;

import bootdroid.os.AndroidIds;
import bootdroid.os.UnixSockets;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;

/**
 * {@code /system/bin/console}: runs shell commands for {@code bootdroid shell}, each connection on
 * a thread, as the user shell.
 *
 * <p>The request is a script, in {@link DataOutputStream#writeUTF}'s form. The answer is a series
 * of frames: a byte for stdout or stderr, a length and data; and last a byte for exit and the
 * status.
 */
public final class ConsoleDaemon {
    static final String SOCKET = "console";
    static final int STDOUT = 1;
    static final int STDERR = 2;
    static final int EXIT = 3;

    private ConsoleDaemon() {}

    public static void main(String[] args) throws IOException {
        LocalServerSocket listener = new LocalServerSocket(UnixSockets.fromInit(SOCKET));
        while (true) {
            LocalSocket client = listener.accept();
            new Thread(() -> serve(client), "session").start();
        }
    }

    private static void serve(LocalSocket client) {
        try (client) {
            // Otherwise an app could borrow the shell's rights.
            if (client.getPeerCredentials().getUid() >= AndroidIds.FIRST_APP) return;
            String script = new DataInputStream(client.getInputStream()).readUTF();
            OutputStream socket = client.getOutputStream();
            int status =
                    Sh.run(
                            script,
                            new Command.Streams(frames(socket, STDOUT), frames(socket, STDERR)));
            socket.write(frame(EXIT, status, 0).array());
        } catch (IOException e) {
            // The client has gone, and there is no one to tell.
        }
    }

    private static PrintStream frames(OutputStream socket, int kind) {
        OutputStream framer =
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        write(new byte[] {(byte) value}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int count) throws IOException {
                        synchronized (socket) {
                            socket.write(
                                    frame(kind, count, count).put(bytes, offset, count).array());
                        }
                    }
                };
        return new PrintStream(framer, true, UTF_8);
    }

    private static ByteBuffer frame(int kind, int number, int room) {
        return ByteBuffer.allocate(1 + Integer.BYTES + room).put((byte) kind).putInt(number);
    }
}
