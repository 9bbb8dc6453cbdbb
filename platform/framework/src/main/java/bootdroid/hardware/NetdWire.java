package bootdroid.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;

/** A message to or from netd: up to 1,024 bytes of text, and a NUL. */
public final class NetdWire {
    private static final int MAX_LENGTH = 1024;

    private NetdWire() {}

    public static void write(LocalSocket socket, String text) throws IOException {
        socket.getOutputStream().write((text + "\0").getBytes(UTF_8));
    }

    public static String read(LocalSocket socket) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int c = socket.getInputStream().read(); c != 0; c = socket.getInputStream().read()) {
            if (c < 0) throw new EOFException();
            if (text.size() == MAX_LENGTH) throw new IOException("Command too long");
            text.write(c);
        }
        return text.toString(UTF_8);
    }
}
