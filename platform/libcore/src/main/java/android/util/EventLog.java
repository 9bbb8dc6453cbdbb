package android.util;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import bootdroid.event.internal.Events;
import bootdroid.log.EventPayload;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;
import bootdroid.log.LogWriter;

import com.google.common.primitives.Ints;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Writes to the events buffer: numbers and values for tools, where {@link Log} has prose. */
public class EventLog {
    /** An event that {@link #readEvents} has found. */
    public static final class Event {
        private final LogEntry mEntry;

        private Event(LogEntry entry) {
            mEntry = entry;
        }

        public int getProcessId() {
            return mEntry.pid();
        }

        public int getThreadId() {
            return mEntry.tid();
        }

        /** By the wall clock. */
        public long getTimeNanos() {
            return Instant.EPOCH.until(mEntry.time(), ChronoUnit.NANOS);
        }

        public int getTag() {
            return payload().getInt();
        }

        /** An Integer, Long, Float or String, an Object[] of those, or null if it is malformed. */
        public @Nullable Object getData() {
            return Events.value(payload());
        }

        private ByteBuffer payload() {
            return ByteBuffer.wrap(mEntry.bytes())
                    .position(LogEntry.HEADER_SIZE)
                    .order(LITTLE_ENDIAN);
        }
    }

    private EventLog() {}

    public static int writeEvent(int tag, int value) {
        return write(tag, value);
    }

    public static int writeEvent(int tag, long value) {
        return write(tag, value);
    }

    public static int writeEvent(int tag, float value) {
        return write(tag, value);
    }

    public static int writeEvent(int tag, @Nullable String str) {
        return write(tag, str);
    }

    public static int writeEvent(int tag, @Nullable Object... list) {
        for (int i = 0; list != null && i < list.length; i++) {
            Object item = list[i];
            if (!(item == null
                    || item instanceof String
                    || item instanceof Integer
                    || item instanceof Long
                    || item instanceof Float)) {
                throw new IllegalArgumentException(
                        "Invalid payload item type: " + item.getClass().getName());
            }
        }
        return write(tag, list);
    }

    /**
     * Adds the stored events that have one of the tags, as far as logd shows them to the caller.
     */
    public static void readEvents(int[] tags, Collection<Event> output) throws IOException {
        Objects.requireNonNull(tags);
        Objects.requireNonNull(output);
        try (LogReader log = new LogReader(List.of(LogBuffer.EVENTS), false, 0)) {
            for (LogEntry entry = log.next(); entry != null; entry = log.next()) {
                Event event = new Event(entry);
                if (event.payload().remaining() >= Integer.BYTES
                        && Ints.contains(tags, event.getTag())) output.add(event);
            }
        }
    }

    public static @Nullable String getTagName(int tag) {
        return Events.nameOf(tag);
    }

    /** Returns -1 for an unknown name. */
    public static int getTagCode(String name) {
        return Events.tagOf(name);
    }

    private static int write(int tag, @Nullable Object value) {
        return LogWriter.write(LogBuffer.EVENTS, EventPayload.encode(tag, value));
    }
}
