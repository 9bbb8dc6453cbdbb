package bootdroid.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** The binary form of an event: a tag number, then one typed value or a list of them. */
public final class EventPayload {
    private static final String TAGS_FILE = "/system/etc/event-log-tags";
    private static final byte INT = 0;
    private static final byte LONG = 1;
    private static final byte STRING = 2;
    private static final byte LIST = 3;
    private static final byte FLOAT = 4;

    /** The most that a value takes, not counting a string's text. */
    private static final int MAX_FIXED_SIZE = 1 + Long.BYTES;

    private static final int MAX_LIST = 255;

    private static final Map<String, String> sTagNames = new HashMap<>();

    private EventPayload() {}

    /** {@code value} is a number, a string, or an array of those. What does not fit is cut. */
    public static byte[] encode(int tag, @Nullable Object value) {
        ByteBuffer out = ByteBuffer.allocate(LogEntry.MAX_PAYLOAD).order(LITTLE_ENDIAN).putInt(tag);
        if (value instanceof Object[] list) {
            int count = Math.min(list.length, MAX_LIST);
            out.put(LIST).put((byte) count);
            for (int i = 0; i < count; i++) put(out, list[i], (count - i) * MAX_FIXED_SIZE);
        } else {
            put(out, value, MAX_FIXED_SIZE);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static String tagName(ByteBuffer payload) {
        String tag = payload.remaining() < Integer.BYTES ? "?" : Integer.toString(payload.getInt());
        synchronized (sTagNames) {
            if (sTagNames.isEmpty() && DevicePaths.hasRoot()) readTagNames();
            return sTagNames.getOrDefault(tag, "[" + tag + "]");
        }
    }

    static String format(ByteBuffer payload) {
        try {
            payload.getInt();
            return formatValue(payload);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            return "<malformed event>";
        }
    }

    private static void put(ByteBuffer out, @Nullable Object value, int reserved) {
        if (value instanceof Integer number) {
            out.put(INT).putInt(number);
        } else if (value instanceof Long number) {
            out.put(LONG).putLong(number);
        } else if (value instanceof Float number) {
            out.put(FLOAT).putFloat(number);
        } else {
            byte[] text = (value == null ? "NULL" : value.toString()).getBytes(UTF_8);
            int size = Math.min(text.length, out.remaining() - reserved);
            out.put(STRING).putInt(size).put(text, 0, size);
        }
    }

    private static String formatValue(ByteBuffer in) {
        byte type = in.get();
        if (type != LIST) return formatItem(type, in);
        StringJoiner list = new StringJoiner(",", "[", "]");
        for (int left = in.get() & 0xff; left > 0; left--) list.add(formatItem(in.get(), in));
        return list.toString();
    }

    private static String formatItem(byte type, ByteBuffer in) {
        return switch (type) {
            case INT -> Integer.toString(in.getInt());
            case LONG -> Long.toString(in.getLong());
            case FLOAT -> Float.toString(in.getFloat());
            case STRING -> {
                int size = in.getInt();
                if (size < 0 || size > in.remaining()) throw new BufferUnderflowException();
                byte[] text = new byte[size];
                in.get(text);
                yield new String(text, UTF_8);
            }
            default -> throw new IllegalArgumentException("type " + type);
        };
    }

    private static void readTagNames() {
        try {
            for (String line :
                    TextFiles.read(DevicePaths.resolve(TAGS_FILE), TAGS_FILE).split("\n")) {
                String[] words = line.strip().split("\\s+");
                if (words.length >= 2) sTagNames.put(words[0], words[1]);
            }
        } catch (IOException e) {
            // Events then show their numbers.
        }
    }
}
