package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.os.DevicePaths;

import com.google.common.hash.Hashing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Keeps a device's files up to date with the build, and never overwrites the user's work.
 *
 * <p>The note {@code installed} has a checksum for each file as the build left it, and a file that
 * no longer matches is the user's. A deleted file comes back, which undoes an edit. A deleted app
 * stays away until all of {@code /system} is deleted. What a power cut has left of a file is no
 * edit, and is replaced.
 */
final class SystemImage {
    /** Reads each file of a build, by device path. */
    interface Build {
        Map<String, byte[]> read() throws IOException;
    }

    private final Path mNote;
    private final Path mRefreshed;
    private final SortedMap<String, String> mInstalled = new TreeMap<>();

    SystemImage(DeviceDirectory device) throws IOException {
        mNote = device.note("installed");
        mRefreshed = device.note("refreshed");
        if (!Files.exists(mNote)) return;
        boolean hasSystem = Files.exists(DevicePaths.resolve("/system"));
        for (String line : new String(Files.readAllBytes(mNote), UTF_8).split("\n", -1)) {
            String[] words = line.split(" ", 2);
            if (words.length == 2
                    && words[1].length() > 1
                    && words[1].startsWith("/")
                    && !words[1].contains("\0")
                    && (hasSystem || !isApp(words[1]))) {
                mInstalled.put(words[1], words[0]);
            }
        }
    }

    /**
     * As {@link #refresh(Map)}, but reads none of the files if the build's identity and their sizes
     * and times are as the last refresh left them.
     */
    List<String> refresh(Optional<String> identity, Build build) throws IOException {
        if (identity.isEmpty()) return refresh(build.read());
        if (Files.isRegularFile(mRefreshed)
                && Arrays.equals(Files.readAllBytes(mRefreshed), state(identity.get()))) {
            return List.of();
        }
        Files.deleteIfExists(mRefreshed);
        List<String> kept = refresh(build.read());
        // The user is told of kept files at each boot.
        if (kept.isEmpty()) HostFiles.replace(mRefreshed, state(identity.get()));
        return kept;
    }

    private byte[] state(String identity) throws IOException {
        StringBuilder state = new StringBuilder(identity).append(HostFiles.describe(mNote));
        state.append(HostFiles.describe(DevicePaths.resolveNoFollow("/etc")));
        // Walking to a directory takes longer than looking at a file, so each is walked to once.
        Map<String, Path> directories = new HashMap<>();
        for (String path : mInstalled.keySet()) {
            int name = path.lastIndexOf('/') + 1;
            String parent = path.substring(0, name);
            Path directory = directories.get(parent);
            if (directory == null) {
                directory = DevicePaths.resolve(parent);
                directories.put(parent, directory);
            }
            state.append(HostFiles.describe(directory.resolve(path.substring(name))));
        }
        return state.toString().getBytes(UTF_8);
    }

    /** Returns the user's files that keep a newer version of the build's out. */
    List<String> refresh(Map<String, byte[]> build) throws IOException {
        SortedMap<String, String> before = new TreeMap<>(mInstalled);
        List<String> kept = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : build.entrySet()) {
            if (!install(file.getKey(), file.getValue())) kept.add(file.getKey());
        }
        for (String path : before.keySet()) {
            if (build.containsKey(path)) continue;
            if (isUntouched(path)) Files.delete(DevicePaths.resolveNoFollow(path));
            mInstalled.remove(path);
        }
        // 6.0.1's init.rc makes this link at each boot, in a root that starts empty.
        Path etc = DevicePaths.resolveNoFollow("/etc");
        if (Files.notExists(etc, NOFOLLOW_LINKS)) {
            Files.createSymbolicLink(etc, Path.of("system/etc"));
        }
        if (!mInstalled.equals(before)) {
            StringBuilder note = new StringBuilder();
            mInstalled.forEach(
                    (path, sum) -> note.append(sum).append(' ').append(path).append('\n'));
            HostFiles.replace(mNote, note.toString().getBytes(UTF_8));
        }
        return kept;
    }

    /** The build's files that the user has edited or deleted. */
    List<String> changedByUser() throws IOException {
        List<String> changed = new ArrayList<>();
        for (String path : mInstalled.keySet()) {
            if (!isUntouched(path)) changed.add(path);
        }
        return changed;
    }

    /** The class path of init and the daemons. */
    List<String> programJars() throws IOException {
        List<String> jars = new ArrayList<>(BootImage.programPath());
        for (String path : mInstalled.keySet()) {
            if (path.endsWith(".jar") && !jars.contains(path.substring(1))) {
                jars.add(path.substring(1));
            }
        }
        return jars;
    }

    private boolean install(String path, byte[] content) throws IOException {
        Path file = DevicePaths.resolveNoFollow(path);
        String sum = checksum(content);
        if (!Files.exists(file, NOFOLLOW_LINKS)) {
            if (isApp(path) && mInstalled.containsKey(path)) return true;
        } else if (isDamaged(path, content)) {
            System.out.println("Restoring " + path + ", which is empty or cut short.");
        } else if (sum.equals(mInstalled.get(path))) {
            return true;
        } else if (!isUntouched(path) && !sum.equals(checksum(file))) {
            return false;
        }
        HostFiles.replace(file, content);
        if (path.endsWith(".jar")) Files.setLastModifiedTime(file, BootImage.timeOf(content));
        mInstalled.put(path, sum);
        return true;
    }

    /** A user may well empty a text file, but nobody edits an archive by cutting it short. */
    private boolean isDamaged(String path, byte[] content) throws IOException {
        Path file = DevicePaths.resolveNoFollow(path);
        boolean binary = path.endsWith(".jar") || path.endsWith(".apk") || path.endsWith(".so");
        if (!binary && mInstalled.containsKey(path)) return false;
        if (content.length == 0 || !Files.isRegularFile(file, NOFOLLOW_LINKS)) return false;
        byte[] found = Files.readAllBytes(file);
        if (Arrays.equals(found, content)) return false;
        return (binary && HostFiles.isRemainsOf(found, content)) || HostFiles.isBlank(found);
    }

    private boolean isUntouched(String path) throws IOException {
        return checksum(DevicePaths.resolveNoFollow(path)).equals(mInstalled.get(path));
    }

    private static boolean isApp(String path) {
        return path.startsWith("/system/app/") || path.startsWith("/system/priv-app/");
    }

    private static String checksum(Path file) throws IOException {
        return Files.isRegularFile(file, NOFOLLOW_LINKS) ? checksum(Files.readAllBytes(file)) : "";
    }

    private static String checksum(byte[] content) {
        long crc = Hashing.crc32().hashBytes(content).padToLong();
        return content.length + "-" + Long.toHexString(crc);
    }
}
