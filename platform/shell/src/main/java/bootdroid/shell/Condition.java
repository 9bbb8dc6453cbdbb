package bootdroid.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** {@code test} and {@code [}: one comparison, whose status is 0 if it holds. */
final class Condition {
    private Condition() {}

    static int test(Arguments args, Streams io) throws IOException {
        return holds(args.rest(), io) ? 0 : 1;
    }

    static int inBrackets(Arguments args, Streams io) throws IOException {
        List<String> words = args.rest();
        if (words.isEmpty() || !words.get(words.size() - 1).equals("]")) {
            throw new IllegalArgumentException("missing ]");
        }
        return test(new Arguments(words.subList(0, words.size() - 1)), io);
    }

    private static boolean holds(List<String> words, Streams io) throws IOException {
        if (words.size() <= 1) return !String.join("", words).isEmpty();
        if (words.get(0).equals("!")) return !holds(words.subList(1, words.size()), io);
        if (words.size() > 3) throw Arguments.unknown(words.get(3));
        String last = words.get(words.size() - 1);
        if (words.size() == 3) return compare(words.get(0), words.get(1), last);
        return switch (words.get(0)) {
            case "-n" -> !last.isEmpty();
            case "-z" -> last.isEmpty();
            case "-e" -> !last.isEmpty() && Files.exists(io.resolve(last));
            case "-f" -> !last.isEmpty() && Files.isRegularFile(io.resolve(last));
            case "-d" -> !last.isEmpty() && Files.isDirectory(io.resolve(last));
            default -> throw Arguments.unknown(words.get(0));
        };
    }

    private static boolean compare(String left, String operator, String right) {
        return switch (operator) {
            case "=", "==" -> left.equals(right);
            case "!=" -> !left.equals(right);
            case "-eq" -> order(left, right) == 0;
            case "-ne" -> order(left, right) != 0;
            case "-lt" -> order(left, right) < 0;
            case "-le" -> order(left, right) <= 0;
            case "-gt" -> order(left, right) > 0;
            case "-ge" -> order(left, right) >= 0;
            default -> throw Arguments.unknown(operator);
        };
    }

    private static int order(String left, String right) {
        return Long.compare(Long.parseLong(left), Long.parseLong(right));
    }
}
