package bootdroid.hardware;

import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The device's hardware: files under {@code /sys}, each with one value. */
public final class Sysfs {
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
}
