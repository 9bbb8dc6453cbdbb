package bootdroid.emulator;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the build's files, which a later boot can write again, and so need not reach the disk at
 * once.
 */
final class HostFiles {
    private HostFiles() {}

    /** Leaves the old content or the new, even if this process is killed. */
    static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".new");
        Files.createDirectories(draft.getParent());
        Files.deleteIfExists(draft);
        try {
            Files.write(draft, content, CREATE_NEW);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
        Files.move(draft, file, ATOMIC_MOVE);
    }
}
