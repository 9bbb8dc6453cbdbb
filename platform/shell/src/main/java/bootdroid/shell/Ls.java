package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import bootdroid.internal.PathWalk;
import bootdroid.os.AndroidIds;
import bootdroid.os.Isolation;
import bootdroid.proc.internal.Mounts;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code ls [-1adlR] [FILE]...}, in the layout of 6.0.1's toolbox. */
final class Ls {
    /** The letter of each type of file, at the number that the top of its mode has. */
    private static final String KINDS = "?pc?d?b?-?l?s???";

    private Ls() {}

    static int run(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("1adlR").keySet();
        List<String> names = args.restOr(".");
        return FileTools.each(
                "ls",
                names,
                io,
                name -> {
                    Path file = Mounts.resolveNoFollow(io.pathOf(name));
                    boolean asLink =
                            options.contains('l')
                                    && !name.endsWith("/")
                                    && Files.isSymbolicLink(file);
                    if (options.contains('d') || asLink || !Files.isDirectory(io.resolve(name))) {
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
                Mounts.list(directory).stream()
                        .filter(name -> options.contains('a') || !name.startsWith("."))
                        .toList();
        for (String name : names) {
            try {
                out.println(describe(Mounts.child(directory, name), name, options.contains('l')));
            } catch (NoSuchFileException e) {
                // It has gone since it was listed, as descriptors and threads do.
            }
        }
        for (String name : options.contains('R') ? names : List.<String>of()) {
            if (Files.isDirectory(Mounts.child(directory, name), NOFOLLOW_LINKS)) {
                listDirectory(
                        Mounts.child(directory, name),
                        title.replaceFirst("/$", "") + "/" + name,
                        options,
                        out);
            }
        }
    }

    private static String describe(Path file, String name, boolean inFull) throws IOException {
        Map<String, Object> stat =
                Files.readAttributes(
                        file, "unix:mode,uid,gid,size,lastModifiedTime", NOFOLLOW_LINKS);
        if (!inFull) return name;
        int mode = (int) requireNonNull(stat.get("mode"));
        char kind = KINDS.charAt(mode >> 12);
        StringBuilder permissions = new StringBuilder();
        for (int i = 0; i < 9; i++) {
            permissions.append((mode & (0400 >> i)) == 0 ? '-' : "rwx".charAt(i % 3));
        }
        if ((mode & 01000) != 0) permissions.setCharAt(8, (mode & 1) == 0 ? 'T' : 't');
        return String.format(
                "%c%s %-8s %-8s %8s %tF %<tR %s%s",
                kind,
                permissions,
                owner(file, (int) requireNonNull(stat.get("uid"))),
                owner(file, (int) requireNonNull(stat.get("gid"))),
                kind == '-' ? stat.get("size") : "",
                ((FileTime) requireNonNull(stat.get("lastModifiedTime")))
                        .toInstant()
                        .atZone(Logcat.zone()),
                name,
                kind == 'l' ? " -> " + PathWalk.readLink(file) : "");
    }

    /** What is the host user's counts as root's. */
    private static String owner(Path file, int id) {
        boolean isAndroids =
                Mounts.isGenerated(file) || (Isolation.isOn() && id != Isolation.HOST_ID);
        return AndroidIds.nameOf(isAndroids ? id : AndroidIds.ROOT);
    }
}
