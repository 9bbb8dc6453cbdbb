package bootdroid.hardware;

import android.util.Slog;

import bootdroid.os.DevicePaths;
import bootdroid.os.DirectoryObserver;
import bootdroid.text.TextFiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The device's hardware: files under {@code /sys}, each with one value, which the user may edit at
 * any time.
 */
public final class Sysfs {
    private static final String TAG = "Sysfs";

    private Sysfs() {}

    /**
     * Throws unless the value matches {@code pattern}, which the error describes as {@code
     * expected}.
     */
    public static String read(String file, String pattern, String expected) {
        try {
            String value = TextFiles.read(DevicePaths.resolve(file), file).strip();
            if (!value.matches(pattern)) {
                throw new IllegalStateException(file + " holds '" + value + "', not " + expected);
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    /** A failure is logged, as a driver's would be. */
    public static void write(String file, Object value) {
        try {
            Path path = DevicePaths.resolve(file);
            Files.createDirectories(path.getParent());
            Files.writeString(path, value + "\n");
        } catch (IOException e) {
            Slog.w(TAG, "Cannot write " + file + ": " + e);
        }
    }

    /**
     * Calls {@code reader} now and after each change in the directory. A value that it refuses is
     * logged, and changes nothing.
     */
    public static void follow(String directory, Runnable reader) {
        Runnable guarded =
                () -> {
                    try {
                        reader.run();
                    } catch (IllegalStateException | UncheckedIOException e) {
                        Slog.w(TAG, String.valueOf(e.getMessage()));
                    }
                };
        DirectoryObserver.observe(directory, guarded);
        guarded.run();
    }
}
