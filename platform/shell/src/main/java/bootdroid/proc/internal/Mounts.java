package bootdroid.proc.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.internal.PathWalk;
import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The files as the shell and adbd see them: those of {@link DevicePaths}, and {@code /proc}. A path
 * in there works with {@link Files}, but is no file of the host.
 *
 * <p>What an rc file or the user has put in the device directory's own {@code proc} shows through.
 */
public final class Mounts {
    private static final String PROC = "proc";

    private Mounts() {}

    public static Path resolve(String path) throws IOException {
        return PathWalk.walk(path, true, Mounts::child);
    }

    public static Path resolveNoFollow(String path) throws IOException {
        return PathWalk.walk(path, false, Mounts::child);
    }

    public static String toDevicePath(Path file) {
        return isGenerated(file) ? file.toString() : DevicePaths.toDevicePath(file);
    }

    /** Whether the file is made up as it is read. Its size is then 0, as in Linux. */
    public static boolean isGenerated(Path file) {
        return file instanceof ProcPath;
    }

    /** Follows no symlink. */
    public static Path child(Path directory, String name) {
        if (name.equals(PROC) && directory.equals(DevicePaths.root())) return ProcPath.top();
        if (isTop(directory) && Files.isDirectory(onDisk(), NOFOLLOW_LINKS)) {
            Path own = onDisk().resolve(name);
            if (Files.exists(own, NOFOLLOW_LINKS) && !Files.exists(directory.resolve(name))) {
                return own;
            }
        }
        return directory.resolve(name);
    }

    /** Sorted. */
    public static List<String> list(Path directory) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        addNames(directory, names);
        if (directory.equals(DevicePaths.root())) names.add(PROC);
        if (isTop(directory) && Files.isDirectory(onDisk(), NOFOLLOW_LINKS)) {
            addNames(onDisk(), names);
        }
        return List.copyOf(names);
    }

    private static void addNames(Path directory, SortedSet<String> names) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            entries.forEach(entry -> names.add(entry.getFileName().toString()));
        }
    }

    private static boolean isTop(Path directory) {
        return isGenerated(directory) && directory.getNameCount() == 1;
    }

    private static Path onDisk() {
        return DevicePaths.root().resolve(PROC);
    }
}
