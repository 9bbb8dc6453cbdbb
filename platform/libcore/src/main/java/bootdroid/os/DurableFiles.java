package bootdroid.os;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files so that a power cut leaves the old content or the new, and a write that has returned
 * stays.
 */
public final class DurableFiles {
    private DurableFiles() {}

    /** The end of a message, for a failure whose cause has been lost on the way. */
    public static String noteOnFullDisk(String otherwise) {
        return DevicePaths.root().toFile().getUsableSpace() == 0
                ? ": No space left on device"
                : otherwise;
    }

    public static void replace(Path file, byte[] content, int mode) throws IOException {
        replace(file, new ByteArrayInputStream(content), mode);
    }

    /** If {@code content} fails before its end, the file is as it was. */
    public static void replace(Path file, InputStream content, int mode) throws IOException {
        Path draft =
                file.resolveSibling(
                        "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel out =
                    FileChannel.open(
                            draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(out));
                out.force(true);
            }
            FileModes.chmod(draft, mode);
            rename(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel directory = FileChannel.open(to.getParent())) {
            directory.force(true);
        } catch (AccessDeniedException e) {
            // A directory that this user may write but not read, such as /data/local/tmp for an
            // app.
        }
    }
}
