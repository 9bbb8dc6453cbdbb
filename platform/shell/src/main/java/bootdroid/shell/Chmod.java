package bootdroid.shell;

import bootdroid.os.AndroidIds;
import bootdroid.os.FileModes;
import bootdroid.proc.internal.Mounts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code chmod}, {@code chown} and {@code restorecon}. There is no setuid or setgid here. */
final class Chmod {
    private static final Pattern CLAUSE =
            Pattern.compile("([ugoa]*)((?:[-+=](?:[ugo]|[rwxXt]*))++)");
    private static final Pattern CHANGE = Pattern.compile("([-+=])([^-+=]*)");

    private interface Change {
        void make(Path file) throws IOException;
    }

    private Chmod() {}

    static int run(Arguments given, Streams io) throws IOException {
        List<String> words = new ArrayList<>(given.rest());
        // A mode such as -x looks like an option.
        int at = !words.isEmpty() && words.get(0).matches("-[Rh]+") ? 1 : 0;
        if (at < words.size() && words.get(at).matches("-[rwxXst].*")) words.add(at, "--");
        Arguments args = new Arguments(words);
        Set<Character> options = args.options("Rh").keySet();
        String mode = args.next("mode");
        apply(mode, 0, false); // A bad mode changes no file.
        return each(
                "chmod",
                args,
                options,
                io,
                file -> {
                    int old = (int) Files.getAttribute(file, "unix:mode") & 07777;
                    FileModes.chmod(file, apply(mode, old, Files.isDirectory(file)));
                });
    }

    /** Files have owners only in an isolated device. Elsewhere this checks its arguments. */
    static int chown(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("Rh").keySet();
        String[] names = args.next("owner").split("[:.]", 2);
        int uid = names[0].isEmpty() && names.length > 1 ? -1 : idOf(names[0]);
        int gid = names.length > 1 ? idOf(names[1]) : -1;
        return each(
                "chown",
                args,
                options,
                io,
                file -> {
                    int old = (int) Files.getAttribute(file, "unix:uid");
                    FileModes.chown(file, uid < 0 ? old : uid, gid);
                });
    }

    /** There is no SELinux, so it only checks that the files exist. */
    static int restorecon(Arguments args, Streams io) throws IOException {
        args.options("DFnrRv");
        return FileTools.each(
                "restorecon",
                args.operands("file"),
                io,
                name -> {
                    if (!Files.exists(io.resolve(name))) throw new NoSuchFileException(name);
                });
    }

    /** What an octal or a symbolic mode makes of an old one. With no user named, it is for all. */
    static int apply(String mode, int old, boolean isDirectory) {
        if (mode.matches("0*[01]?[0-7]{1,3}")) return Integer.parseInt(mode, 8);
        int bits = old;
        for (String text : mode.split(",", -1)) {
            Matcher clause = CLAUSE.matcher(text);
            if (!clause.matches()) {
                throw new IllegalArgumentException(
                        "'"
                                + mode
                                + "' is neither an octal mode up to 1777 nor like u+x,go=r; there is no setuid or setgid");
            }
            String who =
                    clause.group(1).isEmpty() || clause.group(1).contains("a")
                            ? "ugo"
                            : clause.group(1);
            int mask =
                    (who.contains("u") ? 0700 : 0)
                            | (who.contains("g") ? 070 : 0)
                            | (who.contains("o") ? 01007 : 0);
            for (Matcher change = CHANGE.matcher(clause.group(2)); change.find(); ) {
                int named = bitsOf(change.group(2), bits, isDirectory) & mask;
                if (change.group(1).equals("=")) bits &= ~mask;
                bits = change.group(1).equals("-") ? bits & ~named : bits | named;
            }
        }
        return bits;
    }

    private static int bitsOf(String letters, int old, boolean isDirectory) {
        int bits = 0;
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            bits |=
                    switch (letter) {
                        case 'r' -> 0444;
                        case 'w' -> 0222;
                        case 'x' -> 0111;
                        case 'X' -> isDirectory || (old & 0111) != 0 ? 0111 : 0;
                        case 't' -> 01000;
                        default -> ((old >> (3 * "ogu".indexOf(letter))) & 7) * 0111;
                    };
        }
        return bits;
    }

    private static int idOf(String name) {
        int id = AndroidIds.parse(name);
        if (id < 0) throw new IllegalArgumentException("unknown user or group '" + name + "'");
        return id;
    }

    /** With -h a symlink is passed over, since it has no mode or owner that matters. */
    private static int each(
            String command, Arguments args, Set<Character> options, Streams io, Change change)
            throws IOException {
        return FileTools.each(
                command,
                args.operands("file"),
                io,
                name -> {
                    if (options.contains('h')
                            && Files.isSymbolicLink(Mounts.resolveNoFollow(io.pathOf(name)))) {
                        return;
                    }
                    change(
                            FileTools.changeable(io.resolve(name), name),
                            options.contains('R'),
                            change);
                });
    }

    /** Passes over the symlinks below a directory. */
    private static void change(Path file, boolean recursive, Change change) throws IOException {
        change.make(file);
        if (!recursive || !Files.isDirectory(file)) return;
        for (String name : Mounts.list(file)) {
            if (!Files.isSymbolicLink(file.resolve(name))) change(file.resolve(name), true, change);
        }
    }
}
