package bootdroid.os;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The modes and owners of a device's files. Owners exist only under {@link Isolation}. */
public final class FileModes {
    private FileModes() {}

    /**
     * Where every file is the host user's, that user keeps access, or no process would have any.
     */
    public static void chmod(Path file, int mode) throws IOException {
        int owner = Files.isDirectory(file) ? 0700 : 0600;
        Files.setAttribute(file, "unix:mode", Isolation.isOn() ? mode : (mode & 01777) | owner);
    }

    /** A gid of -1 leaves the group as it is. */
    public static void chown(Path file, int uid, int gid) throws IOException {
        if (!Isolation.isOn()) return;
        Files.setAttribute(file, "unix:uid", uid, NOFOLLOW_LINKS);
        if (gid >= 0) Files.setAttribute(file, "unix:gid", gid, NOFOLLOW_LINKS);
    }

    /**
     * Gives away a directory, with all below it that had the same owner. Between boots every file
     * is the host user's, and this is how they find their owners again.
     */
    public static void chownTree(Path top, int uid, int gid) throws IOException {
        if (!Isolation.isOn()) return;
        Object before = Files.getAttribute(top, "unix:uid");
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.toList()) {
                if (before.equals(Files.getAttribute(file, "unix:uid", NOFOLLOW_LINKS))) {
                    chown(file, uid, gid);
                }
            }
        }
    }

    /** Follows no symlink. */
    public static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            if (!Files.isWritable(path) || !Files.isReadable(path)) chmod(path, 0700);
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) deleteTree(entry);
            }
        }
        Files.deleteIfExists(path);
    }
}
