package bootdroid.log.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.SystemClock;

import bootdroid.internal.DeviceSettings;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The lines of {@code /dev/kmsg}, which is the stderr of init and of what it starts. As in the
 * kernel's log, a line may begin with a priority, which {@code dmesg} hides.
 */
public final class KernelLog {
    public static final String ERROR = "<3>";
    public static final String NOTICE = "<5>";

    /** Not System.err, which RuntimeInit points at logd. */
    private static final PrintStream STDERR =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    private KernelLog() {}

    /** {@code priority} is empty for an ordinary line. */
    public static void write(String priority, String tag, String message) {
        long millis = SystemClock.uptimeMillis();
        String time = millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
        STDERR.print(priority + "[" + time + "] " + tag + ": " + message + "\n");
    }

    /** The whole lines so far, with their priorities. */
    public static List<String> read() throws IOException {
        String all = new String(Files.readAllBytes(file()), UTF_8);
        return all.substring(0, all.lastIndexOf('\n') + 1).lines().toList();
    }

    /** In bytes. */
    public static long size() {
        return file().toFile().length();
    }

    /** A line as {@code dmesg} shows it. */
    public static String withoutPriority(String line) {
        return line.startsWith(ERROR) || line.startsWith(NOTICE)
                ? line.substring(ERROR.length())
                : line;
    }

    /** What follows the time. */
    public static String messageOf(String line) {
        return line.substring(line.indexOf("] ") + 2);
    }

    private static Path file() {
        return DeviceSettings.root().resolve("dev/kmsg");
    }
}
