package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.proc.internal.Mounts;
import bootdroid.text.Causes;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code mkdir}, {@code rm}, {@code touch}, {@code sync} and {@code pwd}, and what all file
 * commands share.
 */
final class FileTools {
    /** What a command does with one of its files. */
    interface Action {
        void on(String name) throws IOException;
    }

    private FileTools() {}

    /**
     * A failure is reported, and the other files still have their turn. Returns the exit status.
     */
    static int each(String command, List<String> names, Streams io, Action action)
            throws IOException {
        int status = 0;
        for (String name : names) {
            try {
                action.on(name);
            } catch (IOException e) {
                if (Thread.currentThread().isInterrupted()) throw e;
                io.err().println(command + ": " + Causes.of(e));
                status = 1;
            }
        }
        return status;
    }

    /** Sorted, and none for what is no directory. */
    static List<String> namesIn(String directory) {
        try {
            return Mounts.list(Mounts.resolve(directory));
        } catch (IOException e) {
            return List.of();
        }
    }

    static int pwd(Arguments args, Streams io) {
        args.end();
        io.out().println(io.directory());
        return 0;
    }

    static int mkdir(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("pm:");
        int mode =
                options.containsKey('m')
                        ? Chmod.apply(Arguments.value(options, 'm', ""), 0777, true)
                        : -1;
        return each(
                "mkdir",
                args.operands("directory"),
                io,
                name -> {
                    Path directory = io.resolve(name);
                    if (options.containsKey('p')) {
                        if (Files.isDirectory(directory)) return;
                        Files.createDirectories(directory);
                    } else {
                        Files.createDirectory(directory);
                    }
                    if (mode >= 0) FileModes.chmod(directory, mode);
                });
    }

    static int rm(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("rRf").keySet();
        return each(
                "rm",
                options.contains('f') ? args.rest() : args.operands("file"),
                io,
                name -> {
                    Path file = changeable(Mounts.resolveNoFollow(io.pathOf(name)), name);
                    if (options.contains('f') && Files.notExists(file, NOFOLLOW_LINKS)) return;
                    if (!Files.isDirectory(file, NOFOLLOW_LINKS)) {
                        Files.delete(file);
                    } else if (options.contains('r') || options.contains('R')) {
                        FileModes.deleteTree(file);
                    } else {
                        throw new IOException(name + ": Is a directory");
                    }
                });
    }

    static int touch(Arguments args, Streams io) throws IOException {
        args.options("");
        return each(
                "touch",
                args.operands("file"),
                io,
                name -> {
                    Path file = io.resolve(name);
                    if (Mounts.isGenerated(file)) changeable(file, name);
                    if (Files.notExists(file)) Files.createFile(file);
                    Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
                });
    }

    static int sync(Arguments args, Streams io) throws IOException {
        args.options("");
        args.end();
        // sync(2) would wait for all of the host's disks.
        for (String top : List.of("/data", "/sdcard")) syncTree(DevicePaths.resolve(top));
        return 0;
    }

    private static void syncTree(Path path) throws IOException {
        boolean isDirectory = Files.isDirectory(path, NOFOLLOW_LINKS);
        if (!isDirectory && !Files.isRegularFile(path, NOFOLLOW_LINKS)) return;
        try (FileChannel channel = FileChannel.open(path)) {
            for (String name : isDirectory ? Mounts.list(path) : List.<String>of()) {
                syncTree(path.resolve(name));
            }
            channel.force(true);
        } catch (NoSuchFileException | AccessDeniedException e) {
            // It has gone, or is another user's.
        }
    }

    /** Refuses /proc, the device directory itself, and the files that make it a device. */
    static Path changeable(Path file, String name) throws IOException {
        if (Mounts.isGenerated(file)) {
            throw new FileSystemException(name, null, "Read-only file system");
        }
        if (file.equals(DevicePaths.root())
                || file.startsWith(DevicePaths.root().resolve(".bootdroid"))) {
            throw new IOException(name + ": the device cannot do without it");
        }
        return file;
    }
}
