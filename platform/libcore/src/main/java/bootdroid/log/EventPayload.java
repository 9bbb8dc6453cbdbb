package bootdroid.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.event.internal.Events;

import org.jspecify.annotations.Nullable;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.StringJoiner;

/** The binary form of an event: a tag number, then one typed value or a list of them. */
public final class EventPayload {
    /** The most that a value takes, not counting a string's text. */
    private static final int MAX_FIXED_SIZE = 1 + Long.BYTES;

    private static final int MAX_LIST = 255;

    private EventPayload() {}

    /** {@code value} is a number, a string, or an array of those. What does not fit is cut. */
    public static byte[] encode(int tag, @Nullable Object value) {
        ByteBuffer out = ByteBuffer.allocate(LogEntry.MAX_PAYLOAD).order(LITTLE_ENDIAN).putInt(tag);
        if (value instanceof Object[] list) {
            int count = Math.min(list.length, MAX_LIST);
            out.put(Events.LIST).put((byte) count);
            for (int i = 0; i < count; i++) put(out, list[i], (count - i) * MAX_FIXED_SIZE);
        } else {
            put(out, value, MAX_FIXED_SIZE);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static String tagName(ByteBuffer payload) {
        if (payload.remaining() < Integer.BYTES) return "[?]";
        int tag = payload.getInt();
        String name = Events.nameOf(tag);
        return name != null ? name : "[" + tag + "]";
    }

    static String format(ByteBuffer payload) {
        Object value = Events.value(payload);
        if (value == null) return "<malformed event>";
        if (!(value instanceof Object[] items)) return value.toString();
        StringJoiner list = new StringJoiner(",", "[", "]");
        for (Object item : items) list.add(item.toString());
        return list.toString();
    }

    private static void put(ByteBuffer out, @Nullable Object value, int reserved) {
        if (value instanceof Integer number) {
            out.put(Events.INT).putInt(number);
        } else if (value instanceof Long number) {
            out.put(Events.LONG).putLong(number);
        } else if (value instanceof Float number) {
            out.put(Events.FLOAT).putFloat(number);
        } else {
            byte[] text = (value == null ? "NULL" : value.toString()).getBytes(UTF_8);
            int size = Math.min(text.length, out.remaining() - reserved);
            out.put(Events.STRING).putInt(size).put(text, 0, size);
        }
    }
}
