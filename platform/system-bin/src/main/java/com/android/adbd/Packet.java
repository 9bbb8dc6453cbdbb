package com.android.adbd;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.Mirrors;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One message of adb's wire protocol: six little-endian words, and data. */
@Mirrors("system/core/adb/adb.h")
record Packet(int command, int arg0, int arg1, ByteBuffer data) {
    // Each is its name in ASCII.
    static final int CNXN = 0x4e584e43;
    static final int AUTH = 0x48545541;
    static final int OPEN = 0x4e45504f;
    static final int OKAY = 0x59414b4f;
    static final int CLSE = 0x45534c43;
    static final int WRTE = 0x45545257;

    /** From this version of the protocol on, a sender may leave the checksum out. */
    static final int VERSION_SKIP_CHECKSUM = 0x01000001;

    static final int MAX_PAYLOAD = 256 * 1024;

    private static final int HEADER_SIZE = 24;

    static Packet of(int command, int arg0, int arg1, byte... data) {
        return new Packet(command, arg0, arg1, ByteBuffer.wrap(data));
    }

    /** {@code version} is the one that the two sides have agreed on. */
    static Packet read(DataInputStream in, int version) throws IOException {
        byte[] bytes = new byte[HEADER_SIZE];
        in.readFully(bytes);
        ByteBuffer header = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
        int command = header.getInt(0);
        int size = header.getInt(12);
        if (header.getInt(20) != ~command) throw new IOException("not an adb packet");
        if (size < 0 || size > MAX_PAYLOAD) {
            throw new IOException("a packet of " + Integer.toUnsignedString(size) + " bytes");
        }
        Packet packet = of(command, header.getInt(4), header.getInt(8), new byte[size]);
        in.readFully(packet.data.array());
        boolean checked = (command == CNXN ? packet.arg0 : version) < VERSION_SKIP_CHECKSUM;
        if (checked && header.getInt(16) != packet.checksum()) {
            throw new IOException("a packet with a wrong checksum");
        }
        return packet;
    }

    /** The data as text, with or without a NUL at its end. */
    String text() {
        return new String(data.array(), UTF_8).split("\0", 2)[0];
    }

    byte[] encode() {
        ByteBuffer out = ByteBuffer.allocate(HEADER_SIZE + data.capacity()).order(LITTLE_ENDIAN);
        return out.putInt(command)
                .putInt(arg0)
                .putInt(arg1)
                .putInt(data.capacity())
                .putInt(checksum())
                .putInt(~command)
                .put(data.array())
                .array();
    }

    private int checksum() {
        int sum = 0;
        for (byte b : data.array()) sum += b & 0xff;
        return sum;
    }
}
