package bootdroid.os;

import bootdroid.internal.DeviceSettings;
import bootdroid.internal.PathWalk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns Android's paths into the host's. No result lies outside the device directory: {@code ..}
 * stops at its root, and a symlink's absolute target starts there, as after a chroot.
 */
public final class DevicePaths {
    /** The system property that names the device directory. */
    public static final String ROOT_PROPERTY = DeviceSettings.ROOT;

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
        return PathWalk.walk(withoutRoot(path), true, PathWalk.ON_DISK);
    }

    /** Leaves a symlink in the last place as it is, to be read, replaced or removed. */
    public static Path resolveNoFollow(String path) throws IOException {
        return PathWalk.walk(withoutRoot(path), false, PathWalk.ON_DISK);
    }

    /** The reverse of {@link #resolve}. */
    public static String toDevicePath(Path hostPath) {
        if (!hostPath.normalize().startsWith(root())) {
            throw new IllegalArgumentException(hostPath + " is outside the device");
        }
        return "/" + root().relativize(hostPath.normalize());
    }

    /**
     * An app is handed host paths, and may give them back. They keep their meaning, unless the
     * device has a directory of the same name as its own root.
     */
    private static String withoutRoot(String path) {
        Path root = root();
        String prefix = root.toString();
        boolean isHostPath =
                path.startsWith(prefix)
                        && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/')
                        && !Files.exists(root.resolve(prefix.substring(1)));
        return isHostPath ? path.substring(prefix.length()) : path;
    }
}
