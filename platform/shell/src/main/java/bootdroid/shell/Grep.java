package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import bootdroid.proc.internal.Mounts;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** {@code grep [-EFHchilnoqrsvwx] [-m COUNT] [-A|-B|-C COUNT] [-e] PATTERN [FILE]...}. */
final class Grep {
    private static final PrintStream SILENCE =
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    private final Map<Character, List<String>> mOptions;
    private final Pattern mPattern;
    private final PrintStream mOut;
    private boolean mFound;

    private Grep(Arguments args, PrintStream out) {
        mOptions = args.options("EFHchilnoqrRsvwxe:m:A:B:C:");
        mOut = has('q') || has('c') || has('l') ? SILENCE : out;
        StringJoiner any =
                new StringJoiner(
                        "|", has('w') ? "(?<!\\w)(?:" : "(?:", has('w') ? ")(?!\\w)" : ")");
        List<String> patterns =
                Objects.requireNonNullElseGet(
                        mOptions.get('e'), () -> List.of(args.next("pattern")));
        for (String pattern : patterns) {
            any.add(has('F') ? Pattern.quote(pattern) : PosixRegex.toJava(pattern, has('E')));
        }
        mPattern =
                PosixRegex.compileJava(
                        has('x') ? "^" + any + "$" : any.toString(),
                        String.join("' or '", patterns),
                        has('i'));
    }

    /** The status is 0 for a match, 1 for none, and 2 for a file that cannot be read. */
    static int run(Arguments args, Streams io) throws IOException {
        Grep grep = new Grep(args, io.out());
        boolean recursive = grep.has('r') || grep.has('R');
        List<String> given = args.restOr(recursive ? "." : "-");
        boolean labelled = !grep.has('h') && (given.size() > 1 || recursive || grep.has('H'));
        List<String> names = new ArrayList<>();
        for (String name : given) {
            if (recursive && Files.isDirectory(io.resolve(name))) {
                addFilesBelow(name, io, names);
            } else {
                names.add(name);
            }
        }
        PrintStream err = grep.has('s') ? SILENCE : io.err();
        int failed =
                FileTools.each(
                        "grep",
                        names,
                        new Streams(io.in(), io.out(), err, io.directory()),
                        name -> {
                            String label = labelled ? name + ":" : "";
                            try (BufferedReader lines =
                                    new BufferedReader(
                                            new InputStreamReader(io.open(name), UTF_8))) {
                                int count = grep.search(lines, label);
                                if (grep.has('c')) io.out().println(label + count);
                                if (grep.has('l') && count > 0) io.out().println(name);
                            }
                        });
        return failed != 0 ? 2 : grep.mFound ? 0 : 1;
    }

    /** Passes over symlinks and sockets. */
    private static void addFilesBelow(String directory, Streams io, List<String> names)
            throws IOException {
        for (String entry : FileTools.namesIn(io.pathOf(directory))) {
            String name = directory.replaceFirst("/$", "") + "/" + entry;
            Path file = Mounts.resolveNoFollow(io.pathOf(name));
            if (Files.isDirectory(file, NOFOLLOW_LINKS)) addFilesBelow(name, io, names);
            if (Files.isRegularFile(file, NOFOLLOW_LINKS)) names.add(name);
        }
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
            if (count < max && PosixRegex.find(PosixRegex.matcher(mPattern, line)) != has('v')) {
                if (before + after > 0 && count > 0 && number - context.size() > lastShown + 1) {
                    mOut.println("--");
                }
                while (!context.isEmpty()) mOut.println(context.pop());
                for (String shown :
                        has('o')
                                ? mPattern.matcher(line)
                                        .results()
                                        .map(MatchResult::group)
                                        .filter(part -> !part.isEmpty())
                                        .toList()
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
