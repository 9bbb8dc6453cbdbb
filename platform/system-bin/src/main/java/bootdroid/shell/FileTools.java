package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.Isolation;
import bootdroid.text.Causes;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code ls}, {@code mkdir}, {@code rm} and {@code pwd}. */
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
            return list(DevicePaths.resolve(directory));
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
        boolean parents = args.options("p").containsKey('p');
        return each(
                "mkdir",
                args.operands("directory"),
                io,
                name -> {
                    if (parents) {
                        Files.createDirectories(io.resolve(name));
                    } else {
                        Files.createDirectory(io.resolve(name));
                    }
                });
    }

    static int rm(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("rRf").keySet();
        return each(
                "rm",
                options.contains('f') ? args.rest() : args.operands("file"),
                io,
                name -> {
                    Path file = DevicePaths.resolveNoFollow(io.pathOf(name));
                    if (file.equals(DevicePaths.root())
                            || file.startsWith(DevicePaths.root().resolve(".bootdroid"))) {
                        throw new IOException(name + ": the device cannot do without it");
                    }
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

    static int ls(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("1adlR").keySet();
        List<String> names = args.restOr(".");
        return each(
                "ls",
                names,
                io,
                name -> {
                    Path file = DevicePaths.resolveNoFollow(io.pathOf(name));
                    if (options.contains('d') || !Files.isDirectory(io.resolve(name))) {
                        io.out().println(describe(file, name, options.contains('l')));
                    } else {
                        listDirectory(
                                io.resolve(name),
                                names.size() > 1 || options.contains('R') ? name : "",
                                options,
                                io.out());
                    }
                });
    }

    private static void listDirectory(
            Path directory, String title, Set<Character> options, PrintStream out)
            throws IOException {
        if (!title.isEmpty()) out.println("\n" + title + ":");
        List<String> names =
                list(directory).stream()
                        .filter(name -> options.contains('a') || !name.startsWith("."))
                        .toList();
        for (String name : names) {
            out.println(describe(directory.resolve(name), name, options.contains('l')));
        }
        for (String name : options.contains('R') ? names : List.<String>of()) {
            if (Files.isDirectory(directory.resolve(name), NOFOLLOW_LINKS)) {
                listDirectory(
                        directory.resolve(name),
                        title.replaceFirst("/$", "") + "/" + name,
                        options,
                        out);
            }
        }
    }

    private static List<String> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    private static String describe(Path file, String name, boolean inFull) throws IOException {
        PosixFileAttributes stat =
                Files.readAttributes(file, PosixFileAttributes.class, NOFOLLOW_LINKS);
        if (!inFull) return name;
        char kind =
                stat.isDirectory() ? 'd' : stat.isSymbolicLink() ? 'l' : stat.isOther() ? 's' : '-';
        return String.format(
                "%c%s %-8s %-8s %8s %tF %<tR %s%s",
                kind,
                PosixFilePermissions.toString(stat.permissions()),
                owner(file, "unix:uid"),
                owner(file, "unix:gid"),
                stat.isRegularFile() ? stat.size() : "",
                stat.lastModifiedTime().toInstant().atZone(Logcat.zone()),
                name,
                kind == 'l' ? " -> " + Files.readSymbolicLink(file) : "");
    }

    /** What is the host user's counts as root's. */
    private static String owner(Path file, String attribute) throws IOException {
        int id = (int) Files.getAttribute(file, attribute, NOFOLLOW_LINKS);
        return AndroidIds.nameOf(
                Isolation.isOn() && id != Isolation.HOST_ID ? id : AndroidIds.ROOT);
    }
}
