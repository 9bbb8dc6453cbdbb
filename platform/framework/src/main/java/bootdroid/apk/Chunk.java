package bootdroid.apk;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The unit of Android's compiled XML and resource tables: a type, a header, and a body that may
 * hold more chunks. A read outside a chunk throws {@link IndexOutOfBoundsException}, which its
 * reader turns into an error.
 */
record Chunk(ByteBuffer bytes) {
    static final int STRING_POOL = 0x0001;

    private static final int MIN_HEADER = 8;

    static Chunk at(ByteBuffer parent, int offset) {
        Chunk chunk =
                new Chunk(
                        parent.slice(offset, parent.order(LITTLE_ENDIAN).getInt(offset + 4))
                                .order(LITTLE_ENDIAN));
        if (chunk.headerSize() < MIN_HEADER || chunk.headerSize() > chunk.bytes.limit()) {
            throw new IndexOutOfBoundsException();
        }
        return chunk;
    }

    int type() {
        return u16(0);
    }

    int headerSize() {
        return u16(2);
    }

    int u8(int offset) {
        return Byte.toUnsignedInt(bytes.get(offset));
    }

    int u16(int offset) {
        return Short.toUnsignedInt(bytes.getShort(offset));
    }

    int i32(int offset) {
        return bytes.getInt(offset);
    }

    List<Chunk> children() {
        List<Chunk> children = new ArrayList<>();
        for (int offset = headerSize(); offset + MIN_HEADER <= bytes.limit(); ) {
            children.add(at(bytes, offset));
            offset += i32(offset + 4);
        }
        return children;
    }
}
