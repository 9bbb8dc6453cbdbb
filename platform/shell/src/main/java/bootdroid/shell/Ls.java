package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.os.Isolation;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/** {@code ls [-1adlR] [FILE]...}, in the layout of 6.0.1's toolbox. */
final class Ls {
    private Ls() {}

    static int run(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("1adlR").keySet();
        List<String> names = args.restOr(".");
        return FileTools.each(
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
                FileTools.list(directory).stream()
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
