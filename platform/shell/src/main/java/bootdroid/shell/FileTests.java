package bootdroid.shell;

import bootdroid.os.Isolation;
import bootdroid.os.ProcessTable;
import bootdroid.proc.internal.Mounts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code test} asks about files. Whatever cannot be found out does not hold. */
final class FileTests {
    /** The letter of each type of file, at the number that the top of its mode has. */
    private static final String TYPES = " pc d b f   S";

    private FileTests() {}

    static boolean holds(char test, String name, Streams io) {
        if (name.isEmpty()) return false;
        String path = io.pathOf(name);
        if (path.equals("/dev/null")) return "acerw".indexOf(test) >= 0;
        try {
            if (test == 'h' || test == 'L') {
                return Files.isSymbolicLink(Mounts.resolveNoFollow(path));
            }
            Path file = io.resolve(path);
            int mode = (int) Files.getAttribute(file, "unix:mode");
            return switch (test) {
                case 'a', 'e' -> true;
                case 'r' -> Files.isReadable(file);
                case 'w' -> Files.isWritable(file);
                case 'x' ->
                        Files.isExecutable(file) || (Files.isRegularFile(file) && isProgram(file));
                case 's' -> Files.size(file) > 0;
                case 'u' -> (mode & 04000) != 0;
                case 'g' -> (mode & 02000) != 0;
                case 'k' -> (mode & 01000) != 0;
                case 'O' -> owner(file, "unix:uid") == ProcessTable.self().uid();
                case 'G' -> owner(file, "unix:gid") == ProcessTable.self().gid();
                default -> TYPES.indexOf(test) == mode >> 12;
            };
        } catch (IOException e) {
            return false;
        }
    }

    /** {@code -nt}, {@code -ot} or {@code -ef}. A file that is missing is older than any other. */
    static boolean compare(String left, String operator, String right, Streams io) {
        if (operator.equals("-ot")) return compare(right, "-nt", left, io);
        if (!holds('e', left, io)) return false;
        if (!holds('e', right, io)) return operator.equals("-nt");
        try {
            if (operator.equals("-ef")) {
                return Files.isSameFile(io.resolve(left), io.resolve(right));
            }
            return Files.getLastModifiedTime(io.resolve(left))
                            .compareTo(Files.getLastModifiedTime(io.resolve(right)))
                    > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** A device runs such a file whatever its mode. */
    private static boolean isProgram(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == '#' && in.read() == '!';
        }
    }

    /** As {@code ls} shows it. */
    private static int owner(Path file, String attribute) throws IOException {
        return Isolation.isOn() || Mounts.isGenerated(file)
                ? (int) Files.getAttribute(file, attribute)
                : 0;
    }
}
