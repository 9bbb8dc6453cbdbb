package bootdroid.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;

/**
 * One entry of the log, kept in its wire form: Android's {@code logger_entry_v3} and a payload.
 * That is a priority, a tag and a message, or in the events buffer an {@link EventPayload}.
 */
public final class LogEntry {
    public static final int HEADER_SIZE = 24;
    public static final int MAX_PAYLOAD = 4076;

    private static final int PID = 4;
    private static final int TID = 8;
    private static final int SECONDS = 12;
    private static final int NANOS = 16;
    private static final int BUFFER = 20;

    /** The letter of each priority, by its number. */
    private static final String PRIORITIES = "??VDIWEF";

    private final ByteBuffer mBytes;

    /** Cuts a payload that is too long. */
    public LogEntry(LogBuffer buffer, int pid, int tid, Instant time, byte[] payload) {
        int size = Math.min(payload.length, MAX_PAYLOAD);
        mBytes = ByteBuffer.allocate(HEADER_SIZE + size).order(LITTLE_ENDIAN);
        mBytes.putShort((short) size).putShort((short) HEADER_SIZE).putInt(pid).putInt(tid);
        mBytes.putInt((int) time.getEpochSecond()).putInt(time.getNano()).putInt(buffer.id());
        mBytes.put(payload, 0, size);
    }

    private LogEntry(ByteBuffer bytes) {
        mBytes = bytes;
    }

    public static byte[] textPayload(int priority, String tag, String message) {
        return ((char) priority + tag + '\0' + message + '\0').getBytes(UTF_8);
    }

    /** Returns null at the end of the stream. */
    public static @Nullable LogEntry read(InputStream in) throws IOException {
        byte[] header = in.readNBytes(HEADER_SIZE);
        if (header.length == 0) return null;
        ByteBuffer bytes = ByteBuffer.wrap(header).order(LITTLE_ENDIAN);
        int size = header.length == HEADER_SIZE ? bytes.getShort(0) : 0;
        if (size < 1
                || size > MAX_PAYLOAD
                || Integer.compareUnsigned(bytes.getInt(BUFFER), LogBuffer.values().length) >= 0) {
            throw new IOException("not a log entry");
        }
        byte[] whole = Arrays.copyOf(header, HEADER_SIZE + size);
        if (in.readNBytes(whole, HEADER_SIZE, size) < size) {
            throw new IOException("a log entry is cut short");
        }
        return new LogEntry(ByteBuffer.wrap(whole).order(LITTLE_ENDIAN));
    }

    /** The wire form. The caller must not change it. */
    public byte[] bytes() {
        return mBytes.array();
    }

    public LogBuffer buffer() {
        return LogBuffer.of(mBytes.getInt(BUFFER));
    }

    public int pid() {
        return mBytes.getInt(PID);
    }

    public int tid() {
        return mBytes.getInt(TID);
    }

    public Instant time() {
        long seconds = Integer.toUnsignedLong(mBytes.getInt(SECONDS));
        return Instant.ofEpochSecond(seconds, mBytes.getInt(NANOS));
    }

    /** One of the constants of {@code Log}. Events count as INFO. */
    public int priority() {
        return buffer() == LogBuffer.EVENTS ? PRIORITIES.indexOf('I') : mBytes.get(HEADER_SIZE);
    }

    /** For an event, its name in {@code /system/etc/event-log-tags}. */
    public String tag() {
        return buffer() == LogBuffer.EVENTS ? EventPayload.tagName(payload()) : textField(0);
    }

    public String message() {
        return buffer() == LogBuffer.EVENTS ? EventPayload.format(payload()) : textField(1);
    }

    /** The letter that logcat shows for the priority. */
    public char priorityLetter() {
        return priority() >= 0 && priority() < PRIORITIES.length()
                ? PRIORITIES.charAt(priority())
                : '?';
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LogEntry entry && Arrays.equals(bytes(), entry.bytes());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes());
    }

    /** As in logcat's brief format. */
    @Override
    public String toString() {
        return priorityLetter() + "/" + tag() + "(" + pid() + "): " + message();
    }

    private ByteBuffer payload() {
        return mBytes.slice(HEADER_SIZE, mBytes.capacity() - HEADER_SIZE).order(LITTLE_ENDIAN);
    }

    private String textField(int index) {
        int start = HEADER_SIZE + 1;
        String[] fields = new String(bytes(), start, bytes().length - start, UTF_8).split("\0", 3);
        return index < fields.length ? fields[index] : "";
    }
}
