package bootdroid.os.internal;

import bootdroid.os.Children;
import bootdroid.os.DevicePaths;
import bootdroid.os.Environ;
import bootdroid.os.Spawn;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipFile;

/**
 * Finds JVM classes for the dex in a tool's class path. As ART does, it runs dex2oat on a file that
 * it has not seen. A translation is named after the file and its content.
 */
public final class DexPath {
    private static final String CACHE = "/data/dalvik-cache/jvm";

    private DexPath() {}

    /** What the VM is to search for one entry of the path. dex2oat explains its own failures. */
    public static List<Path> expand(Path entry) throws IOException {
        if (!holdsOnlyDex(entry)) return List.of(entry);
        String path = DevicePaths.toDevicePath(entry);
        // Under --isolate the cache is root's.
        String stem =
                Files.isWritable(DevicePaths.resolve(CACHE))
                        ? CACHE + "/" + path.substring(1).replace('/', '@')
                        : path.replaceFirst("[^/]*$", "oat/jvm/$0");
        String oat = stem.replace(':', '@') + "@" + checksum(entry) + ".odex";
        if (!Files.exists(DevicePaths.resolve(oat))) {
            List<String> argv =
                    List.of("/system/bin/dex2oat", "--dex-file=" + path, "--oat-file=" + oat);
            Children.await(
                    new Spawn(argv)
                            .environment(Environ.all())
                            .stdio(FileDescriptor.in, FileDescriptor.err, FileDescriptor.err)
                            .exec());
        }
        return List.of(DevicePaths.resolve(oat), entry);
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream in =
                new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + "-" + Long.toHexString(in.getChecksum().getValue());
        }
    }

    private static boolean holdsOnlyDex(Path entry) {
        if (entry.toString().endsWith(".dex")) return Files.isRegularFile(entry);
        try (ZipFile zip = new ZipFile(entry.toFile())) {
            return zip.getEntry("classes.dex") != null
                    && zip.stream().noneMatch(file -> file.getName().endsWith(".class"));
        } catch (IOException noArchive) {
            return false;
        }
    }
}
