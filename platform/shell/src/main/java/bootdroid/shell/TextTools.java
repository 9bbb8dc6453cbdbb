package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code echo}, {@code cat}, {@code head}, {@code tail} and {@code wc}. */
final class TextTools {
    private static final int MAX_TAIL = 1 << 20;

    /** Prints so many lines of a file, or so many bytes. */
    private interface Part {
        void print(InputStream in, int count, boolean bytes) throws IOException;
    }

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

    static int head(Arguments args, Streams io) throws IOException {
        return eachPart(
                "head",
                args,
                io,
                (in, count, bytes) -> {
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
                });
    }

    static int tail(Arguments args, Streams io) throws IOException {
        return eachPart(
                "tail",
                args,
                io,
                (in, count, bytes) -> {
                    byte[] end = endOf(in);
                    int start = end.length;
                    for (int left = count; left > 0 && start > 0; ) {
                        start--;
                        if (bytes || (start > 0 && end[start - 1] == '\n')) left--;
                    }
                    if (start == 0 && end.length > MAX_TAIL) {
                        throw new IOException("that is more than 1 MiB");
                    }
                    io.out().write(end, start, end.length - start);
                });
    }

    static int wc(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("lwc").keySet();
        return FileTools.each(
                "wc",
                args.restOr("-"),
                io,
                name -> {
                    long[] counts = new long[3];
                    try (InputStream in = new BufferedInputStream(io.open(name))) {
                        for (int before = ' ', c = in.read(); c >= 0; before = c, c = in.read()) {
                            if (c == '\n') counts[0]++;
                            if (Character.isWhitespace(before) && !Character.isWhitespace(c)) {
                                counts[1]++;
                            }
                            counts[2]++;
                        }
                    }
                    StringJoiner line =
                            new StringJoiner(" ", "", name.equals("-") ? "" : " " + name);
                    for (int i = 0; i < counts.length; i++) {
                        if (options.isEmpty() || options.contains("lwc".charAt(i))) {
                            line.add(Long.toString(counts[i]));
                        }
                    }
                    io.out().println(line);
                });
    }

    /** Takes {@code [-q] [-COUNT|-n COUNT|-c COUNT] [FILE]...}. */
    private static int eachPart(String command, Arguments given, Streams io, Part part)
            throws IOException {
        List<String> words = new ArrayList<>(given.rest());
        if (!words.isEmpty()) words.set(0, words.get(0).replaceFirst("^-(?=\\d)", "-n"));
        Arguments args = new Arguments(words);
        Map<Character, List<String>> options = args.options("qn:c:");
        boolean bytes = options.containsKey('c');
        int count = Arguments.count(options, bytes ? 'c' : 'n', 10);
        List<String> names = args.restOr("-");
        return FileTools.each(
                command,
                names,
                io,
                name -> {
                    try (InputStream in = new BufferedInputStream(io.open(name))) {
                        if (names.size() > 1 && !options.containsKey('q')) {
                            io.out().println("==> " + name + " <==");
                        }
                        part.print(in, count, bytes);
                    }
                });
    }

    /** All of a short input, and the last one to two times {@link #MAX_TAIL} of a long one. */
    private static byte[] endOf(InputStream in) throws IOException {
        ByteArrayOutputStream end = new ByteArrayOutputStream();
        byte[] earlier = {};
        for (byte[] later = in.readNBytes(MAX_TAIL + 1);
                later.length > 0;
                later = in.readNBytes(MAX_TAIL + 1)) {
            end.reset();
            end.writeBytes(earlier);
            end.writeBytes(later);
            earlier = later;
        }
        return end.toByteArray();
    }
}
