package android.util;

import bootdroid.log.EventPayload;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogWriter;

import org.jspecify.annotations.Nullable;

/** Writes to the events buffer: numbers and values for tools, where {@link Log} has prose. */
public class EventLog {
    private EventLog() {}

    public static int writeEvent(int tag, int value) {
        return write(tag, value);
    }

    public static int writeEvent(int tag, long value) {
        return write(tag, value);
    }

    public static int writeEvent(int tag, @Nullable String str) {
        return write(tag, str);
    }

    public static int writeEvent(int tag, @Nullable Object... list) {
        return write(tag, list);
    }

    private static int write(int tag, @Nullable Object value) {
        return LogWriter.write(LogBuffer.EVENTS, EventPayload.encode(tag, value));
    }
}
