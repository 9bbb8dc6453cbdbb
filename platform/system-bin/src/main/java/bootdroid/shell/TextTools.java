package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code echo}, {@code cat} and {@code head}. */
final class TextTools {
    private TextTools() {}

    /** As in sh, a word that is not {@code -n} or {@code -e} is text. */
    static int echo(Arguments args, Streams io) {
        List<String> words = new ArrayList<>(args.rest());
        StringBuilder flags = new StringBuilder();
        while (!words.isEmpty() && words.get(0).matches("-[ne]+")) flags.append(words.remove(0));
        String text = String.join(" ", words);
        if (flags.indexOf("e") >= 0) {
            text =
                    Pattern.compile("\\\\([nt\\\\])")
                            .matcher(text)
                            .replaceAll(
                                    escape ->
                                            Matcher.quoteReplacement(
                                                    escape.group().translateEscapes()));
        }
        io.out().print(flags.indexOf("n") >= 0 ? text : text + "\n");
        return 0;
    }

    static int cat(Arguments args, Streams io) throws IOException {
        args.options("u");
        return FileTools.each(
                "cat",
                args.restOr("-"),
                io,
                name -> {
                    try (InputStream in = io.open(name)) {
                        Streams.copy(in, io.out());
                    }
                });
    }

    static int head(Arguments given, Streams io) throws IOException {
        List<String> words = given.rest();
        Arguments args =
                new Arguments(
                        IntStream.range(0, words.size())
                                .mapToObj(
                                        i ->
                                                i == 0
                                                        ? words.get(0)
                                                                .replaceFirst("^-(?=\\d)", "-n")
                                                        : words.get(i))
                                .toList());
        Map<Character, List<String>> options = args.options("n:c:");
        boolean bytes = options.containsKey('c');
        int count = Arguments.count(options, bytes ? 'c' : 'n', 10);
        List<String> names = args.restOr("-");
        return FileTools.each(
                "head",
                names,
                io,
                name -> {
                    try (InputStream in = new BufferedInputStream(io.open(name))) {
                        if (names.size() > 1) io.out().println("==> " + name + " <==");
                        PrintStream out =
                                new PrintStream(new BufferedOutputStream(io.out()), false, UTF_8);
                        for (int left = count; left > 0; ) {
                            int c = in.read();
                            if (c < 0) break;
                            out.write(c);
                            if (c == '\n') out.flush();
                            if (bytes || c == '\n') left--;
                        }
                        out.flush();
                    }
                });
    }
}
