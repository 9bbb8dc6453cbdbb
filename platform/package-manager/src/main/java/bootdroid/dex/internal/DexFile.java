package bootdroid.dex.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The tables of a dex file. What lies outside the file, or takes too long, counts as damage. */
final class DexFile {
    /** Takes what it needs from a file. */
    interface Reader<T> {
        T read(DexFile file) throws IOException;
    }

    // Where the header describes each table.
    static final int TYPE_IDS = 64;
    static final int PROTO_IDS = 72;
    static final int FIELD_IDS = 80;
    static final int METHOD_IDS = 88;
    static final int CLASS_DEFS = 96;

    static final int CLASS_DEF_SIZE = 32;
    static final int CLASS_DATA = 24;

    private static final int FILE_SIZE = 32;
    private static final int STRING_IDS = 56;

    final ByteBuffer bytes;

    private final Map<Integer, String> mStrings = new HashMap<>();

    /** Parts of a dex may overlap, so a small one could otherwise take any time and memory. */
    private long mWorkLeft;

    private DexFile(byte[] dex) {
        bytes = ByteBuffer.wrap(dex).order(ByteOrder.LITTLE_ENDIAN);
        mWorkLeft = 8L * dex.length;
    }

    /** Reads a file that errors call {@code name}. */
    static <T> T read(byte[] dex, String name, Reader<T> reader) throws IOException {
        String magic = new String(dex, 0, Math.min(dex.length, 8), ISO_8859_1);
        if (!magic.matches("dex\n\\d{3}\0")) throw new IOException(name + " is not a dex file");
        String version = magic.substring(4, 7);
        if (!version.matches("03[5-9]")) {
            throw new IOException(name + " has version " + version + ", and not 035 to 039");
        }
        try {
            DexFile file = new DexFile(dex);
            if (file.bytes.getInt(FILE_SIZE) > dex.length) throw new IOException();
            return reader.read(file);
        } catch (IOException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | BufferUnderflowException e) {
            throw new IOException(name + " is damaged or cut short", e);
        }
    }

    int count(int table) {
        return bytes.getInt(table);
    }

    /** Returns a descriptor. It moves the buffer's position, as {@link #string} does. */
    String type(int index) throws IOException {
        return string(bytes.getInt(itemOf(TYPE_IDS, index, 4)));
    }

    /** The header has each table's length, and then its place. */
    int itemOf(int table, int index, int itemSize) {
        return bytes.getInt(table + 4) + itemSize * Objects.checkIndex(index, bytes.getInt(table));
    }

    String string(int index) throws IOException {
        String text = mStrings.get(index);
        if (text == null) text = decode(index);
        mStrings.put(index, text);
        mWorkLeft -= text.length() / 16; // The caller may copy it.
        spend();
        return text;
    }

    private String decode(int index) throws IOException {
        bytes.position(bytes.getInt(itemOf(STRING_IDS, index, 4)));
        number(); // Its length in chars.
        int start = bytes.position();
        while (bytes.get() != 0) spend();
        byte[] text = Arrays.copyOfRange(bytes.array(), start, bytes.position() - 1);
        if (text.length > 0xffff) throw new IOException();
        // Dex and DataInput have the same modified UTF-8.
        ByteBuffer counted = ByteBuffer.allocate(Short.BYTES + text.length);
        counted.putShort((short) text.length).put(text);
        return new DataInputStream(new ByteArrayInputStream(counted.array())).readUTF();
    }

    /** Takes an unsigned LEB128. */
    int number() throws IOException {
        spend();
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int part = bytes.get();
            value |= (part & 0x7f) << shift;
            if (part >= 0) return value;
        }
        throw new IOException();
    }

    void spend() throws IOException {
        if (--mWorkLeft < 0) throw new IOException();
    }
}
