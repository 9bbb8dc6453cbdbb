package com.android.logd;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;

import org.junit.jupiter.api.Test;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

class LogStoreTest {
    @Test
    void aFloodedBufferDropsOnlyItsOwnOldest() {
        LogStore store = new LogStore();
        store.add(entry(LogBuffer.SYSTEM, -1));
        for (int i = 0; i < 1000; i++) store.add(entry(LogBuffer.MAIN, i));

        List<LogEntry> kept = new ArrayList<>();
        store.copy(0, EnumSet.allOf(LogBuffer.class), kept);
        assertThat(kept)
                .hasSize(1 + 256)
                .extracting(LogEntry::pid)
                .startsWith(-1, 744)
                .endsWith(999);
    }

    private static LogEntry entry(LogBuffer buffer, int pid) {
        return new LogEntry(buffer, pid, 0, Instant.EPOCH, new byte[1024 - LogEntry.HEADER_SIZE]);
    }
}
