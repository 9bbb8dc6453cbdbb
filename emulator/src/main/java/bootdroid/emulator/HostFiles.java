package bootdroid.emulator;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Writes a device's files from the host. {@code DurableFiles} does the same on the device, but
 * needs the native libraries, which take the command longer to load than it runs.
 */
final class HostFiles {
    private HostFiles() {}

    /** Leaves the old content or the new, even after a power cut. */
    static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".new");
        Files.createDirectories(draft.getParent());
        Files.deleteIfExists(draft);
        try {
            Files.write(draft, content, CREATE_NEW);
            sync(draft);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
        Files.move(draft, file, ATOMIC_MOVE);
    }

    /** A line that changes whenever the file is written, replaced or deleted. */
    static String describe(Path file) throws IOException {
        try {
            Map<String, Object> stat =
                    Files.readAttributes(file, "unix:size,ctime", NOFOLLOW_LINKS);
            long changed = ((FileTime) requireNonNull(stat.get("ctime"))).to(TimeUnit.NANOSECONDS);
            return file + " " + stat.get("size") + " " + changed + "\n";
        } catch (FileSystemException missing) {
            return file + "\n";
        }
    }

    /** Returns once the file's content is on the disk. */
    static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            channel.force(true);
        }
    }

    /**
     * Whether a power cut may have made {@code found} of {@code written}. It leaves the start of an
     * unsynced file, or nothing, and perhaps zeros after that.
     */
    static boolean isRemainsOf(byte[] found, byte[] written) {
        int same = Arrays.mismatch(found, written);
        if (same < 0 || found.length > written.length) return false;
        for (int i = same; i < found.length; i++) {
            if (found[i] != 0) return false;
        }
        return true;
    }

    /** Whether there is nothing but zeros, if anything. */
    static boolean isBlank(byte[] found) {
        return Arrays.equals(found, new byte[found.length]);
    }
}
