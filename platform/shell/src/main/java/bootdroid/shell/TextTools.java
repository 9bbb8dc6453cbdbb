package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.DurableFiles;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code echo}, {@code cat}, {@code tee}, {@code head}, {@code tail}, {@code wc}, {@code seq} and
 * {@code clear}.
 */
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

    static int tee(Arguments args, Streams io) throws IOException {
        boolean append = args.options("a").containsKey('a');
        Map<PrintStream, String> files = new LinkedHashMap<>();
        try {
            int status =
                    FileTools.each(
                            "tee",
                            args.rest(),
                            io,
                            name -> files.put(io.create(name, append), name));
            byte[] bytes = new byte[8192];
            for (int count = io.in().read(bytes);
                    count >= 0 && Lines.isRead(io.out());
                    count = io.in().read(bytes)) {
                for (PrintStream file : files.keySet()) file.write(bytes, 0, count);
                io.out().write(bytes, 0, count);
            }
            for (Map.Entry<PrintStream, String> file : files.entrySet()) {
                if (file.getKey().checkError()) {
                    throw new IOException(
                            "cannot write " + file.getValue() + DurableFiles.noteOnFullDisk(""));
                }
            }
            return status;
        } finally {
            files.keySet().forEach(PrintStream::close);
        }
    }

    /** Takes {@code [-s SEPARATOR] [FIRST [STEP]] LAST}, which are whole numbers. */
    static int seq(Arguments args, Streams io) throws IOException {
        String separator = "\n";
        List<Long> numbers = new ArrayList<>();
        do {
            String word = args.next("number");
            if (word.matches("-?[0-9]{1,18}") && numbers.size() < 3) {
                numbers.add(Long.parseLong(word));
            } else if (word.startsWith("-s")) {
                separator = word.equals("-s") ? args.next("separator") : word.substring(2);
            } else {
                throw Arguments.unknown(word);
            }
        } while (!args.isEmpty() || numbers.isEmpty());
        long first = numbers.size() > 1 ? numbers.get(0) : 1;
        long step = numbers.size() > 2 ? numbers.get(1) : 1;
        long last = numbers.get(numbers.size() - 1);
        if (step == 0) throw new IllegalArgumentException("the step cannot be 0");
        for (long i = first;
                (step > 0 ? i <= last : i >= last) && Lines.isRead(io.out());
                i += step) {
            io.out().print(i + (Math.abs(last - i) < Math.abs(step) ? "\n" : separator));
        }
        return 0;
    }

    static int clear(Arguments args, Streams io) {
        args.end();
        io.out().print("\033[2J\033[H");
        return 0;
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
