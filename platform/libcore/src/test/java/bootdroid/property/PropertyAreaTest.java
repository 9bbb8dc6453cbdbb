package bootdroid.property;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.SystemProperties;

import bootdroid.os.InDevice;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;

class PropertyAreaTest extends InDevice {
    @Test
    void aReaderSeesLaterWritesWithNoInitToAsk() throws IOException {
        PropertyArea area = PropertyArea.create();
        assertThat(SystemProperties.getInt("a", -1)).isEqualTo(-1);
        area.put("a", "0x10");
        assertThat(SystemProperties.getInt("a", -1)).isEqualTo(16);
        area.put("a", "on");
        assertThat(SystemProperties.getBoolean("a", false)).isTrue();
    }

    @Test
    void aReaderNeverSeesHalfAValue() throws IOException {
        String[] values = {"a".repeat(91), "b".repeat(91)};
        PropertyArea writer = PropertyArea.create();
        writer.put("a", values[0]);
        PropertyArea reader = PropertyArea.open();
        CompletableFuture<Void> writes =
                CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < 200_000; i++) writer.put("a", values[i % 2]);
                        });
        do {
            assertThat(reader.get("a")).isIn((Object[]) values);
        } while (!writes.isDone());
    }

    @Test
    void aFullAreaRefusesNewNamesOnly() throws IOException {
        PropertyArea area = PropertyArea.create();
        for (int i = 0; i < PropertyArea.CAPACITY; i++) area.put("p" + i, "");
        assertThat(area.put("more", "")).isFalse();
        assertThat(area.put("p0", "new")).isTrue();
        assertThat(area.all()).hasSize(PropertyArea.CAPACITY).containsEntry("p0", "new");
    }
}
