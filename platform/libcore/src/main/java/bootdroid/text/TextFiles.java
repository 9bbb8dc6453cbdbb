package bootdroid.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text as people's editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, and with any kind of line end. The result has no mark, and its lines end in LF.
 */
public final class TextFiles {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 4 << 20;

    private static final char UNDECODABLE = '\ufffd';

    private TextFiles() {}

    /** Reads a file that errors call {@code name}. */
    public static String read(Path file, String name) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) throw new IOException(name + ": larger than 4 MiB");
            return decode(bytes, name);
        }
    }

    /**
     * Refuses a legacy code page, naming the line, since nothing says which one it is. On a line
     * that is a {@code #} comment it does not matter, and is let through.
     */
    public static String decode(byte[] bytes, String name) throws IOException {
        Charset charset = detect(bytes);
        String text = new String(bytes, charset).replace("\r\n", "\n").replace('\r', '\n');
        if (text.startsWith("\ufeff")) text = text.substring(1);
        String[] lines = text.split("\n");
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].indexOf(UNDECODABLE) >= 0 && !lines[i].strip().startsWith("#")) {
                throw new IOException(
                        name
                                + ":"
                                + (i + 1)
                                + ": not valid "
                                + charset
                                + "; save the file as UTF-8");
            }
        }
        return text;
    }

    /** Without a mark, the zero bytes around a first ASCII character give the encoding away. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length < 2) return UTF_8;
        int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        boolean littleEndian = first == 0xfffe || (bytes[0] != 0 && bytes[1] == 0);
        if (littleEndian) {
            boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (first == 0) return Charset.forName("UTF-32BE");
        return first == 0xfeff || bytes[0] == 0 ? UTF_16BE : UTF_8;
    }
}
