package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import android.system.Os;

import bootdroid.internal.PathWalk;
import bootdroid.proc.internal.Mounts;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The commands about names: {@code basename}, {@code dirname}, {@code ln}, {@code readlink} and
 * {@code which}.
 */
final class PathTools {
    private PathTools() {}

    static int basename(Arguments args, Streams io) {
        args.options("");
        String name = lastName(args.next("name"));
        String suffix = args.isEmpty() ? "" : args.next("suffix");
        args.end();
        boolean cut = name.endsWith(suffix) && !name.equals(suffix);
        io.out().println(cut ? name.substring(0, name.length() - suffix.length()) : name);
        return 0;
    }

    static int dirname(Arguments args, Streams io) {
        args.options("");
        for (String name : args.operands("name")) {
            String path = withoutLastSlashes(name);
            int slash = path.lastIndexOf('/');
            io.out().println(slash < 0 ? "." : withoutLastSlashes(path.substring(0, slash + 1)));
        }
        return 0;
    }

    static int ln(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("sfn").keySet();
        List<String> targets = new ArrayList<>(args.operands("target"));
        String last = targets.size() == 1 ? "." : targets.remove(targets.size() - 1);
        boolean into =
                Files.isDirectory(io.resolve(last))
                        && !(options.contains('n') && Files.isSymbolicLink(noFollow(last, io)));
        if (!into && targets.size() > 1) throw new IOException(last + ": Not a directory");
        return FileTools.each(
                "ln",
                targets,
                io,
                target -> {
                    String name = into ? last + "/" + lastName(target) : last;
                    Path link = FileTools.changeable(noFollow(name, io), name);
                    Path existing = noFollow(target, io);
                    boolean symbolic = options.contains('s');
                    if (!symbolic
                            && !Files.isRegularFile(
                                    FileTools.changeable(existing, target), NOFOLLOW_LINKS)) {
                        throw new IOException(
                                target
                                        + (Files.exists(existing, NOFOLLOW_LINKS)
                                                ? ": not a regular file"
                                                : ": No such file or directory"));
                    }
                    if (options.contains('f') && !Files.isDirectory(link, NOFOLLOW_LINKS)) {
                        Path meant =
                                symbolic && !target.startsWith("/")
                                        ? noFollow(
                                                Mounts.toDevicePath(link.resolveSibling(""))
                                                        + "/"
                                                        + target,
                                                io)
                                        : existing;
                        if (link.equals(meant)) {
                            throw new IOException(name + " and " + target + " are the same file");
                        }
                        Files.deleteIfExists(link);
                    }
                    if (symbolic) {
                        PathWalk.makeLink(link, target);
                    } else {
                        Files.createLink(link, existing);
                    }
                });
    }

    /** As on Android, it fails without a word for what is no link. */
    static int readlink(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("efn").keySet();
        int status = 0;
        for (String name : args.operands("file")) {
            String target = targetOf(name, options, io);
            if (target == null) status = 1;
            if (target != null) io.out().print(options.contains('n') ? target : target + "\n");
        }
        return status;
    }

    private static @Nullable String targetOf(String name, Set<Character> options, Streams io)
            throws IOException {
        if (options.contains('e') || options.contains('f')) {
            boolean exists = Files.exists(io.resolve(options.contains('e') ? name : name + "/.."));
            return exists ? Mounts.toDevicePath(io.resolve(name)) : null;
        }
        Path link = noFollow(name, io);
        return Files.isSymbolicLink(link) ? PathWalk.readLink(link) : null;
    }

    static int which(Arguments args, Streams io) throws IOException {
        return which(args, io, Objects.toString(Os.getenv("PATH"), ""));
    }

    /** Looks in {@code path}, and last where the shell's own commands are. */
    static int which(Arguments args, Streams io, String path) throws IOException {
        boolean all = args.options("a").containsKey('a');
        int status = 0;
        for (String name : args.operands("name")) {
            Set<String> found = new LinkedHashSet<>();
            for (String directory :
                    name.contains("/") ? new String[] {""} : (path + ":/system/bin").split(":")) {
                if (directory.isEmpty() && !name.contains("/")) continue;
                String file =
                        directory.isEmpty() ? name : withoutLastSlashes(directory) + "/" + name;
                if ((all || found.isEmpty()) && Files.isRegularFile(io.resolve(file))) {
                    found.add(file);
                }
            }
            found.forEach(io.out()::println);
            if (found.isEmpty()) status = 1;
        }
        return status;
    }

    private static Path noFollow(String name, Streams io) throws IOException {
        return Mounts.resolveNoFollow(io.pathOf(name));
    }

    private static String lastName(String name) {
        String path = withoutLastSlashes(name);
        return path.equals("/") ? path : path.substring(path.lastIndexOf('/') + 1);
    }

    private static String withoutLastSlashes(String path) {
        int end = path.length();
        while (end > 1 && path.charAt(end - 1) == '/') end--;
        return path.substring(0, end);
    }
}
