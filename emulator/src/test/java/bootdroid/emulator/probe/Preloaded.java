package bootdroid.emulator.probe;

import android.system.Os;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Statics that tell which process initialised them. The initialiser also draws a random number. */
public final class Preloaded {
    public static final int LOADED_BY = Os.getpid();
    public static final double DRAWN = Math.random();
    public static final String EFFECTIVE_UID = effectiveUid();
    public static String note = "untouched";

    private Preloaded() {}

    private static String effectiveUid() {
        try {
            return Files.readString(Path.of("/proc/self/status"))
                    .replaceFirst("(?s).*Uid:\\s+\\d+\\s+(\\d+).*", "$1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
