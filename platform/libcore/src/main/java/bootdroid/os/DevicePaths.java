package bootdroid.os;

import bootdroid.internal.DeviceSettings;
import bootdroid.internal.PathWalk;

import java.io.IOException;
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
        return PathWalk.walk(path, true, PathWalk.ON_DISK);
    }

    /** Leaves a symlink in the last place as it is, to be read, replaced or removed. */
    public static Path resolveNoFollow(String path) throws IOException {
        return PathWalk.walk(path, false, PathWalk.ON_DISK);
    }

    /** The reverse of {@link #resolve}. */
    public static String toDevicePath(Path hostPath) {
        if (!hostPath.normalize().startsWith(root())) {
            throw new IllegalArgumentException(hostPath + " is outside the device");
        }
        return "/" + root().relativize(hostPath.normalize());
    }
}
