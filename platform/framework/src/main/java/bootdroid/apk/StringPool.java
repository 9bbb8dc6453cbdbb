package bootdroid.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;

/**
 * The strings of a compiled file, which the rest names by index, and the values that may refer to
 * them.
 */
final class StringPool {
    private static final int UTF8_FLAG = 0x100;

    /** Strings may overlap, so a small pool could otherwise decode to any size. */
    private static final int MAX_DECODED_BYTES = 32 << 20;

    private static final int TYPE_NULL = 0;
    private static final int TYPE_REFERENCE = 1;
    private static final int TYPE_STRING = 3;
    private static final int TYPE_FLOAT = 4;
    private static final int TYPE_DYNAMIC_REFERENCE = 7;
    private static final int TYPE_BOOLEAN = 0x12;
    private static final int TYPE_FIRST_COLOR = 0x1c;

    private final Chunk mChunk;
    private final Map<Integer, String> mDecoded = new HashMap<>();
    private long mDecodedBytes;

    /** Takes the first pool in {@code parent}. */
    StringPool(Chunk parent) {
        this(parent, 0);
    }

    /** A package has two: the names of its types, and those of its entries. */
    StringPool(Chunk parent, int which) {
        mChunk =
                parent.children().stream()
                        .filter(chunk -> chunk.type() == Chunk.STRING_POOL)
                        .skip(which)
                        .findFirst()
                        .orElseThrow(IndexOutOfBoundsException::new);
    }

    /** The index -1 is no string, and gives the empty one. */
    String get(int index) {
        return index == -1 ? "" : mDecoded.computeIfAbsent(index, this::decode);
    }

    /**
     * The {@code Res_value} at this offset, as text XML would have it. A reference is {@code @0x}
     * and an id.
     */
    String value(Chunk holder, int offset) {
        return value(holder.u8(offset + 3), holder.i32(offset + 4));
    }

    String value(int type, int data) {
        return switch (type) {
            case TYPE_NULL -> "";
            case TYPE_REFERENCE, TYPE_DYNAMIC_REFERENCE ->
                    data == 0 ? "" : "@0x" + Integer.toHexString(data);
            case TYPE_STRING -> get(data);
            case TYPE_FLOAT -> Float.toString(Float.intBitsToFloat(data));
            case TYPE_BOOLEAN -> Boolean.toString(data != 0);
            default ->
                    type >= TYPE_FIRST_COLOR
                            ? "#" + HexFormat.of().toHexDigits(data)
                            : Integer.toString(data);
        };
    }

    private String decode(int index) {
        int at =
                mChunk.i32(20)
                        + mChunk.i32(
                                mChunk.headerSize() + 4 * Objects.checkIndex(index, mChunk.i32(8)));
        boolean utf8 = (mChunk.i32(16) & UTF8_FLAG) != 0;
        // A length takes two units if the top bit of the first is set. UTF-8 has one in chars, then
        // one in bytes.
        int size;
        if (utf8) {
            at += mChunk.u8(at) < 0x80 ? 1 : 2;
            size = mChunk.u8(at++);
            if (size >= 0x80) size = (size & 0x7f) << 8 | mChunk.u8(at++);
        } else {
            int first = mChunk.u16(at);
            size = 2 * (first < 0x8000 ? first : (first & 0x7fff) << 16 | mChunk.u16(at + 2));
            at += first < 0x8000 ? 2 : 4;
        }
        mDecodedBytes += size;
        if (mDecodedBytes > MAX_DECODED_BYTES) throw new IndexOutOfBoundsException();
        ByteBuffer bytes = mChunk.bytes().slice(at, size);
        return utf8 ? decodeUtf8(bytes) : StandardCharsets.UTF_16LE.decode(bytes).toString();
    }

    /** aapt writes a character above U+FFFF in four bytes, and aapt2 as two surrogates of three. */
    private static String decodeUtf8(ByteBuffer bytes) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int at = 0; at + 2 < bytes.limit(); at++) {
            int second = bytes.get(at + 1);
            int third = bytes.get(at + 2);
            if (bytes.get(at) == (byte) 0xed && (second & 0xe0) == 0xa0 && (third & 0xc0) == 0x80) {
                text.append(UTF_8.decode(bytes.slice(start, at - start)));
                text.append((char) (0xd000 | (second & 0x3f) << 6 | (third & 0x3f)));
                start = at + 3;
            }
        }
        return text.append(UTF_8.decode(bytes.slice(start, bytes.limit() - start))).toString();
    }
}
