package bootdroid.property;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Text in a C array of {@code max + 1} bytes, padded with NULs. */
final class CString {
    private CString() {}

    static byte[] encode(String text, int max) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > max) {
            throw new IllegalArgumentException("'" + text + "' is longer than " + max + " bytes");
        }
        if (text.indexOf('\0') >= 0) throw new IllegalArgumentException("text with a NUL in it");
        return Arrays.copyOf(bytes, max + 1);
    }

    static String decode(ByteBuffer memory, int offset, int max) {
        byte[] bytes = new byte[max];
        memory.get(offset, bytes);
        int length = 0;
        while (length < max && bytes[length] != 0) length++;
        return new String(bytes, 0, length, UTF_8);
    }
}
