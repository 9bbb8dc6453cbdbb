package bootdroid.event.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import com.google.common.primitives.Ints;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Reads events, for logcat and {@code EventLog}: the value in a payload, and the names of tags. */
public final class Events {
    public static final byte INT = 0;
    public static final byte LONG = 1;
    public static final byte STRING = 2;
    public static final byte LIST = 3;
    public static final byte FLOAT = 4;

    private static final String TAGS_FILE = "/system/etc/event-log-tags";
    private static final Map<Integer, String> sTagNames = new HashMap<>();

    private Events() {}

    /** A number, a string or an array of those, or null if the payload is malformed. */
    public static @Nullable Object value(ByteBuffer payload) {
        try {
            payload.getInt();
            byte type = payload.get();
            if (type != LIST) return item(type, payload);
            Object[] list = new Object[payload.get() & 0xff];
            for (int i = 0; i < list.length; i++) list[i] = item(payload.get(), payload);
            return list;
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            return null;
        }
    }

    public static synchronized @Nullable String nameOf(int tag) {
        return tagNames().get(tag);
    }

    /** Returns -1 for an unknown name. */
    public static synchronized int tagOf(String name) {
        for (Map.Entry<Integer, String> entry : tagNames().entrySet()) {
            if (entry.getValue().equals(name)) return entry.getKey();
        }
        return -1;
    }

    private static Object item(byte type, ByteBuffer in) {
        return switch (type) {
            case INT -> in.getInt();
            case LONG -> in.getLong();
            case FLOAT -> in.getFloat();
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

    private static Map<Integer, String> tagNames() {
        if (!sTagNames.isEmpty() || !DevicePaths.hasRoot()) return sTagNames;
        try {
            for (String line :
                    TextFiles.read(DevicePaths.resolve(TAGS_FILE), TAGS_FILE).split("\n")) {
                String[] words = line.strip().split("\\s+");
                Integer tag = Ints.tryParse(words[0]);
                if (tag != null && words.length >= 2) sTagNames.put(tag, words[1]);
            }
        } catch (IOException e) {
            // Events then show their numbers.
        }
        return sTagNames;
    }
}
