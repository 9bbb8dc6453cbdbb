package bootdroid.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Looks up a device's path one name at a time, as a kernel does below a chroot. */
public final class PathWalk {
    private static final int MAX_SYMLINKS = 40;

    /** The host cannot follow a link that starts so, since /dev/null is no directory. */
    private static final String SEALED = "/dev/null/";

    private static final String FROM_ROOT = SEALED + "root";
    private static final String FROM_HERE = SEALED + "here/";

    /** Finds a name in a directory. */
    public interface Lookup {
        Path find(Path directory, String name);
    }

    /** A class, since linking a lambda would slow the start of every VM. */
    public static final Lookup ON_DISK =
            new Lookup() {
                @Override
                public Path find(Path directory, String name) {
                    return directory.resolve(name);
                }
            };

    private PathWalk() {}

    public static Path walk(String path, boolean followLast, Lookup child) throws IOException {
        if (path.indexOf('\0') >= 0) throw new IOException("a path cannot hold a NUL character");
        Path root = DeviceSettings.root();
        Deque<Path> above = new ArrayDeque<>();
        Path current = root;
        Deque<String> names = new ArrayDeque<>();
        pushNames(path, names);
        for (int links = 0; !names.isEmpty(); ) {
            String name = names.pop();
            if (name.equals("..")) {
                if (!above.isEmpty()) current = above.pop();
                continue;
            }
            Path next = child.find(current, name);
            if ((followLast || !names.isEmpty()) && Files.isSymbolicLink(next)) {
                if (++links > MAX_SYMLINKS) {
                    throw new FileSystemException(path, null, "Too many levels of symbolic links");
                }
                String target = readLink(next);
                if (target.startsWith("/")) {
                    above.clear();
                    current = root;
                }
                pushNames(target, names);
            } else {
                above.push(current);
                current = next;
            }
        }
        return current;
    }

    /** Makes a symlink that cannot lead the host out of the device, wherever it is moved. */
    public static void makeLink(Path link, String target) throws IOException {
        String prefix = List.of(target.split("/")).contains("..") ? FROM_HERE : "";
        Files.createSymbolicLink(
                link, Path.of((target.startsWith("/") ? FROM_ROOT : prefix) + target));
    }

    /** A symlink's target, as the device sees it. */
    public static String readLink(Path link) throws IOException {
        String target = Files.readSymbolicLink(link).toString();
        if (target.equals(FROM_ROOT)) return "/";
        if (target.startsWith(FROM_ROOT + "/")) return target.substring(FROM_ROOT.length());
        return target.startsWith(FROM_HERE) ? target.substring(FROM_HERE.length()) : target;
    }

    private static void pushNames(String path, Deque<String> names) {
        String[] parts = path.split("/");
        for (int i = parts.length - 1; i >= 0; i--) {
            if (!parts[i].isEmpty() && !parts[i].equals(".")) names.push(parts[i]);
        }
    }
}
