package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import bootdroid.internal.PathWalk;
import bootdroid.proc.internal.Mounts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;

/** {@code cp [-rRf]} and {@code mv [-f]}: one file to a new name, or several into a directory. */
final class CopyTools {
    private interface Transfer {
        void make(String name, Path to) throws IOException;
    }

    private CopyTools() {}

    static int cp(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("rRf").keySet();
        return each(
                "cp",
                args,
                io,
                (name, to) -> {
                    Path from = io.resolve(name);
                    if (Files.isDirectory(from)
                            && !options.contains('r')
                            && !options.contains('R')) {
                        throw new IOException(name + ": Is a directory");
                    }
                    if (to.startsWith(from)) {
                        throw new IOException(name + ": cannot copy it into itself");
                    }
                    copy(from, to);
                });
    }

    static int mv(Arguments args, Streams io) throws IOException {
        args.options("f");
        return each(
                "mv",
                args,
                io,
                (name, to) ->
                        Files.move(
                                FileTools.changeable(Mounts.resolveNoFollow(io.pathOf(name)), name),
                                to,
                                ATOMIC_MOVE));
    }

    private static int each(String command, Arguments args, Streams io, Transfer transfer)
            throws IOException {
        List<String> names = args.operands("file");
        if (names.size() == 1) throw new IllegalArgumentException("missing destination");
        String last = names.get(names.size() - 1);
        boolean into = Files.isDirectory(io.resolve(last));
        if (!into && (names.size() > 2 || last.endsWith("/"))) {
            throw new IOException(last + ": Not a directory");
        }
        return FileTools.each(
                command,
                names.subList(0, names.size() - 1),
                io,
                name -> {
                    String to = into ? last + "/" + name.replaceFirst("(?s).*/(?=[^/])", "") : last;
                    transfer.make(
                            name, FileTools.changeable(Mounts.resolveNoFollow(io.pathOf(to)), to));
                });
    }

    /** Follows no symlink on either side, since the host would take its target for its own. */
    private static void copy(Path from, Path to) throws IOException {
        boolean ontoDirectory = Files.isDirectory(to, NOFOLLOW_LINKS);
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            if (!ontoDirectory) Files.createDirectory(to);
            for (String name : Mounts.list(from)) copy(Mounts.child(from, name), to.resolve(name));
        } else if (ontoDirectory) {
            throw new IOException(Mounts.toDevicePath(to) + ": Is a directory");
        } else {
            replace(from, to);
        }
    }

    /** A copy that fails, as on a full disk, leaves the old file as it was. */
    private static void replace(Path from, Path to) throws IOException {
        if (Files.readAttributes(from, BasicFileAttributes.class, NOFOLLOW_LINKS).isOther()) {
            throw new IOException(Mounts.toDevicePath(from) + ": not a regular file");
        }
        if (!Files.isDirectory(to.resolveSibling("."))) {
            throw new NoSuchFileException(to.toString());
        }
        Path draft = to.resolveSibling(".cp" + System.nanoTime());
        try {
            if (Mounts.isGenerated(from) && Files.isSymbolicLink(from)) {
                PathWalk.makeLink(draft, PathWalk.readLink(from));
            } else if (Mounts.isGenerated(from)) {
                try (InputStream in = Files.newInputStream(from)) {
                    Files.copy(in, draft);
                }
            } else {
                Files.copy(from, draft, NOFOLLOW_LINKS);
            }
            Files.move(draft, to, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
