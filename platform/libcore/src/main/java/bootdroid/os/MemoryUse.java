package bootdroid.os;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.jspecify.annotations.Nullable;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * A process's memory in kB, from the kernel's {@code smaps_rollup}.
 *
 * @param pss counts each page divided by the number of processes that share it, so it can be summed
 */
public record MemoryUse(long rss, long pss, long shared) {
    /** Returns null if the process has ended, or is another user's. */
    public static @Nullable MemoryUse of(int pid) {
        Map<String, Long> sizes = new HashMap<>();
        try (InputStream in = new FileInputStream("/proc/" + pid + "/smaps_rollup")) {
            for (String line : new String(in.readAllBytes(), US_ASCII).split("\n")) {
                String[] words = line.split(":? +");
                if (line.endsWith(" kB")) {
                    sizes.merge(
                            words[0].startsWith("Shared_") ? "Shared" : words[0],
                            Long.valueOf(words[1]),
                            Long::sum);
                }
            }
        } catch (IOException e) {
            return null;
        }
        return sizes.isEmpty()
                ? null
                : new MemoryUse(
                        sizes.getOrDefault("Rss", 0L),
                        sizes.getOrDefault("Pss", 0L),
                        sizes.getOrDefault("Shared", 0L));
    }

    /** What would be freed if the process ended. */
    public long unshared() {
        return rss - shared;
    }
}
