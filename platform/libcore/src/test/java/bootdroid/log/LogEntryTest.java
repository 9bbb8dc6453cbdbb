package bootdroid.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import android.util.Log;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

import org.junit.jupiter.api.Test;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;

class LogEntryTest {
    @Test
    void textSurvivesTheWire() throws IOException {
        LogEntry entry =
                overTheWire(LogBuffer.SYSTEM, LogEntry.textPayload(Log.WARN, "Tag", "h\u00e9"));
        assertThat(entry).hasToString("W/Tag(7): h\u00e9");
        assertThat(entry.tid()).isEqualTo(8);
        assertThat(entry.time()).isEqualTo(Instant.ofEpochSecond(9, 10));
    }

    @Test
    void anOverlongStringLeavesRoomForTheValuesAfterIt() throws IOException {
        byte[] payload = EventPayload.encode(5, new Object[] {1, "x".repeat(9000), 2L, null});
        assertThat(overTheWire(LogBuffer.EVENTS, payload).message()).matches("\\[1,x+,2,NULL]");
    }

    @Property(seed = "1", tries = 200)
    void anyPayloadCanBePrinted(
            @ForAll LogBuffer buffer, @ForAll @Size(min = 1, max = 20) byte[] payload)
            throws IOException {
        assertThat(overTheWire(buffer, payload).toString()).contains("(7): ");
    }

    @Test
    void aCutEntryIsAnError() {
        byte[] whole = new LogEntry(LogBuffer.MAIN, 7, 8, Instant.EPOCH, new byte[9]).bytes();
        assertThatIOException()
                .isThrownBy(
                        () -> LogEntry.read(new ByteArrayInputStream(Arrays.copyOf(whole, 30))));
    }

    private static LogEntry overTheWire(LogBuffer buffer, byte[] payload) throws IOException {
        LogEntry sent = new LogEntry(buffer, 7, 8, Instant.ofEpochSecond(9, 10), payload);
        return LogEntry.read(new ByteArrayInputStream(sent.bytes()));
    }
}
