package bootdroid.proc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.Identity;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/**
 * A file of {@code /proc}.
 *
 * @param text a file's content, a link's target, or a directory's names with a line for each
 */
record ProcNode(int mode, Identity owner, Text text) implements BasicFileAttributes {
    static final int FILE = 0100444;
    static final int DIRECTORY = 0040555;
    static final int LINK = 0120777;

    /** Made only when it is read. */
    interface Text {
        String get() throws IOException;
    }

    byte[] read() throws IOException {
        return text.get().getBytes(UTF_8);
    }

    @Override
    public boolean isRegularFile() {
        return mode == FILE;
    }

    @Override
    public boolean isDirectory() {
        return mode == DIRECTORY;
    }

    @Override
    public boolean isSymbolicLink() {
        return mode == LINK;
    }

    @Override
    public boolean isOther() {
        return false;
    }

    @Override
    public long size() {
        return 0;
    }

    @Override
    public FileTime lastModifiedTime() {
        return FileTime.from(Instant.now());
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime();
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public @Nullable Object fileKey() {
        return null;
    }
}
