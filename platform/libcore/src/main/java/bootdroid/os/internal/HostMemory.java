package bootdroid.os.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The kernel's figures for all of the host's memory, which a device shares. */
public final class HostMemory {
    private HostMemory() {}

    /** Takes the name of a line of {@code /proc/meminfo}. */
    public static long bytesOf(String name) {
        try {
            for (String line : Files.readAllLines(Path.of("/proc/meminfo"))) {
                String[] words = line.split(":? +");
                if (words[0].equals(name)) return Long.parseLong(words[1]) * 1024;
            }
            throw new IOException("/proc/meminfo has no " + name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
