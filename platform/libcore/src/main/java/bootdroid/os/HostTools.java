package bootdroid.os;

import com.google.common.base.Splitter;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds programs of the host. */
public final class HostTools {
    private HostTools() {}

    /** Returns the first on PATH, or null. */
    public static @Nullable Path find(String name) {
        String path = System.getenv().getOrDefault("PATH", "");
        for (String directory : Splitter.on(File.pathSeparator).omitEmptyStrings().split(path)) {
            Path file = Path.of(directory, name).toAbsolutePath();
            if (Files.isRegularFile(file) && Files.isExecutable(file)) {
                return file;
            }
        }
        return null;
    }
}
