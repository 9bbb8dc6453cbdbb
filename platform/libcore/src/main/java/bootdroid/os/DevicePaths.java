package bootdroid.os;

import bootdroid.internal.DeviceSettings;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Turns Android's paths into the host's. No result lies outside the device directory: {@code ..}
 * stops at its root, and a symlink's absolute target starts there, as after a chroot.
 */
public final class DevicePaths {
    /** The system property that names the device directory. */
    public static final String ROOT_PROPERTY = DeviceSettings.ROOT;

    private static final int MAX_SYMLINKS = 40;

    private DevicePaths() {}

    /** False only in tests that need no device. */
    public static boolean hasRoot() {
        return System.getProperty(ROOT_PROPERTY) != null;
    }

    public static Path root() {
        return DeviceSettings.root();
    }

    /** Follows every symlink. The file need not exist, and a relative path starts at the root. */
    public static Path resolve(String path) throws IOException {
        return walk(path, true);
    }

    /** Leaves a symlink in the last place as it is, to be read, replaced or removed. */
    public static Path resolveNoFollow(String path) throws IOException {
        return walk(path, false);
    }

    /** The reverse of {@link #resolve}. */
    public static String toDevicePath(Path hostPath) {
        if (!hostPath.normalize().startsWith(root())) {
            throw new IllegalArgumentException(hostPath + " is outside the device");
        }
        return "/" + root().relativize(hostPath.normalize());
    }

    private static Path walk(String path, boolean followLast) throws IOException {
        if (path.indexOf('\0') >= 0) throw new IOException("a path cannot hold a NUL character");
        Path root = root();
        Path current = root;
        Deque<String> names = new ArrayDeque<>();
        pushNames(path, names);
        for (int links = 0; !names.isEmpty(); ) {
            String name = names.pop();
            Path next = current.resolve(name);
            if (name.equals("..")) {
                if (!current.equals(root)) current = next.normalize();
            } else if ((followLast || !names.isEmpty()) && Files.isSymbolicLink(next)) {
                if (++links > MAX_SYMLINKS) {
                    throw new FileSystemException(path, null, "Too many levels of symbolic links");
                }
                Path target = Files.readSymbolicLink(next);
                if (target.isAbsolute()) current = root;
                pushNames(target.toString(), names);
            } else {
                current = next;
            }
        }
        return current;
    }

    private static void pushNames(String path, Deque<String> names) {
        String[] parts = path.split("/");
        for (int i = parts.length - 1; i >= 0; i--) {
            if (!parts[i].isEmpty() && !parts[i].equals(".")) names.push(parts[i]);
        }
    }
}
