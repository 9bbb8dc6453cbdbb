package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code grep [-EFchinoqvw] [-m COUNT] [-A|-B|-C COUNT] [-e] PATTERN [FILE]...}. */
final class Grep {
    private final Map<Character, List<String>> mOptions;
    private final Pattern mPattern;
    private final PrintStream mOut;
    private boolean mFound;

    private Grep(Arguments args, PrintStream out) {
        mOptions = args.options("EFchinoqvwe:m:A:B:C:");
        mOut =
                has('q') || has('c')
                        ? new PrintStream(OutputStream.nullOutputStream(), false, UTF_8)
                        : out;
        StringJoiner any =
                new StringJoiner(
                        "|", has('w') ? "(?<!\\w)(?:" : "(?:", has('w') ? ")(?!\\w)" : ")");
        for (String pattern :
                Objects.requireNonNullElseGet(
                        mOptions.get('e'), () -> List.of(args.next("pattern")))) {
            any.add(has('F') ? Pattern.quote(pattern) : toJava(pattern, has('E')));
        }
        mPattern = Pattern.compile(any.toString(), has('i') ? Pattern.CASE_INSENSITIVE : 0);
    }

    /** The status is 0 for a match, 1 for none, and 2 for a file that cannot be read. */
    static int run(Arguments args, Streams io) throws IOException {
        Grep grep = new Grep(args, io.out());
        List<String> names = args.restOr("-");
        int failed =
                FileTools.each(
                        "grep",
                        names,
                        io,
                        name -> {
                            String label = names.size() > 1 && !grep.has('h') ? name + ":" : "";
                            try (BufferedReader lines =
                                    new BufferedReader(
                                            new InputStreamReader(io.open(name), UTF_8))) {
                                int count = grep.search(lines, label);
                                if (grep.has('c')) io.out().println(label + count);
                            }
                        });
        return failed != 0 ? 2 : grep.mFound ? 0 : 1;
    }

    /** In a basic expression the signs ?+|(){} are plain, and special only after a backslash. */
    private static String toJava(String pattern, boolean extended) {
        return Pattern.compile("\\[:(\\w)(\\w+):]|\\\\?[?+|(){}]|\\\\[<>]|\\\\.")
                .matcher(pattern)
                .replaceAll(
                        match -> {
                            String sign = match.group();
                            if (match.group(1) != null) {
                                sign =
                                        "\\p{"
                                                + match.group(1).toUpperCase(Locale.ROOT)
                                                + match.group(2)
                                                + "}";
                            }
                            if (sign.matches("\\\\[<>]")) sign = "\\b";
                            if (!extended && sign.matches("\\\\?[?+|(){}]")) {
                                sign = sign.length() == 1 ? "\\" + sign : sign.substring(1);
                            }
                            return Matcher.quoteReplacement(sign);
                        });
    }

    private int search(BufferedReader lines, String label) throws IOException {
        int max = has('q') ? 1 : Arguments.count(mOptions, 'm', Integer.MAX_VALUE);
        int before = Arguments.count(mOptions, 'B', Arguments.count(mOptions, 'C', 0));
        int after = Arguments.count(mOptions, 'A', Arguments.count(mOptions, 'C', 0));
        Deque<String> context = new ArrayDeque<>();
        int count = 0;
        int owed = 0;
        int lastShown = 0;
        for (int number = 1; (count < max || owed > 0) && !mOut.checkError(); number++) {
            String line = lines.readLine();
            if (line == null) break;
            String prefix = label + (has('n') ? number + ":" : "");
            if (count < max && mPattern.matcher(line).find() != has('v')) {
                if (before + after > 0 && count > 0 && number - context.size() > lastShown + 1) {
                    mOut.println("--");
                }
                while (!context.isEmpty()) mOut.println(context.pop());
                for (String shown :
                        has('o')
                                ? mPattern.matcher(line).results().map(MatchResult::group).toList()
                                : List.of(line)) {
                    mOut.println(prefix + shown);
                }
                mFound = true;
                count++;
                owed = has('q') ? 0 : after;
                lastShown = number;
            } else if (owed > 0) {
                mOut.println(prefix.replace(':', '-') + line);
                owed--;
                lastShown = number;
            } else if (before > 0) {
                if (context.size() == before) context.pop();
                context.add(prefix.replace(':', '-') + line);
            }
        }
        return count;
    }

    private boolean has(char option) {
        return mOptions.containsKey(option);
    }
}
