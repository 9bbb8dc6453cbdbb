package com.android.installd;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;

import bootdroid.Mirrors;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A message to or from installd: a 2-byte little-endian length, and that much text. */
@Mirrors("frameworks/native/cmds/installd/installd.cpp")
public final class InstalldWire {
    private static final int MAX_LENGTH = 1023;

    private InstalldWire() {}

    public static void write(LocalSocket socket, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        ByteBuffer message =
                ByteBuffer.allocate(Short.BYTES + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
        socket.getOutputStream().write(message.putShort((short) bytes.length).put(bytes).array());
    }

    public static String read(LocalSocket socket) throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int length = Short.reverseBytes(in.readShort());
        if (length < 1 || length > MAX_LENGTH) throw new IOException("invalid size " + length);
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, UTF_8);
    }
}
