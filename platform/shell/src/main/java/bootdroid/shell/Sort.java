package bootdroid.shell;

import com.google.common.base.Ascii;
import com.google.common.collect.Ordering;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code sort}, by bytes as in the C locale, and {@code uniq}. */
final class Sort {
    private static final int MAX_BYTES = 32 << 20;

    /** What a line costs beyond its text. */
    private static final int OVERHEAD = 48;

    private static final Pattern KEY =
            Pattern.compile("([1-9]\\d{0,8})([bfnr]*)(?:,([1-9]\\d{0,8})([bfnr]*))?");
    private static final Pattern NUMBER =
            Pattern.compile("[ \t]*(-?(\\d{1,999}(\\.\\d{0,999})?|\\.\\d{1,999}))");

    private Sort() {}

    static int run(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("bfnrsuk:t:");
        StringBuilder flags = new StringBuilder();
        options.keySet().forEach(flags::append);
        String separator = Lines.asBytes(Arguments.value(options, 't', ""));
        if (options.containsKey('t') && separator.length() != 1) {
            throw new IllegalArgumentException("the separator must be one byte");
        }
        List<Comparator<String>> keys = new ArrayList<>();
        for (String key : options.getOrDefault('k', List.of("1"))) {
            keys.add(byKey(key, flags.toString(), separator));
        }
        Comparator<String> byKeys = Ordering.compound(keys);

        List<String> lines = new ArrayList<>();
        long[] size = {0};
        int status =
                Lines.each(
                        "sort",
                        args,
                        io,
                        line -> {
                            size[0] += line.length() + OVERHEAD;
                            if (size[0] > MAX_BYTES) {
                                throw new IllegalArgumentException(
                                        "the lines need more than 32 MiB");
                            }
                            lines.add(line);
                        });
        if (status != 0) return 2;
        boolean unique = options.containsKey('u');
        Comparator<String> whole =
                options.containsKey('r') ? Comparator.reverseOrder() : Comparator.naturalOrder();
        lines.sort(unique || options.containsKey('s') ? byKeys : byKeys.thenComparing(whole));
        for (int i = 0; i < lines.size() && Lines.isRead(io.out()); i++) {
            if (unique && i > 0 && byKeys.compare(lines.get(i - 1), lines.get(i)) == 0) continue;
            Lines.print(lines.get(i) + "\n", io.out());
        }
        return 0;
    }

    static int uniq(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("cdu").keySet();
        String name = args.isEmpty() ? "-" : args.next("file");
        args.end();
        try (Lines lines = new Lines(io.open(name))) {
            String next = lines.next();
            while (next != null && Lines.isRead(io.out())) {
                String line = next;
                long count = 0;
                for (; line.equals(next); next = lines.next()) count++;
                if (options.contains(count > 1 ? 'u' : 'd')) continue;
                Lines.print(
                        (options.contains('c') ? String.format("%7d ", count) : "") + line + "\n",
                        io.out());
            }
        }
        return 0;
    }

    /** A key with no flags of its own has those of the command. */
    private static Comparator<String> byKey(String key, String usual, String separator) {
        Matcher parts = KEY.matcher(key);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + key + "' is not FIELD[,FIELD] with any of the flags bfnr");
        }
        int first = Integer.parseInt(parts.group(1));
        int last = parts.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group(3));
        String own = parts.group(2) + Objects.toString(parts.group(4), "");
        String flags = own.isEmpty() ? usual : own;
        Comparator<String> order =
                flags.contains("n")
                        ? Comparator.comparing(Sort::number)
                        : Comparator.comparing(text -> folded(text, flags));
        return Comparator.comparing(
                line -> fields(line, first, last, separator),
                flags.contains("r") ? order.reversed() : order);
    }

    private static String fields(String line, int first, int last, String separator) {
        int start = first == 1 ? 0 : endOfField(line, first - 1, separator) + separator.length();
        int end = last == Integer.MAX_VALUE ? line.length() : endOfField(line, last, separator);
        return start < end ? line.substring(start, end) : "";
    }

    /** Without a separator, a field starts with the blanks before it. */
    private static int endOfField(String line, int field, String separator) {
        int at = 0;
        for (int i = 0; i < field && at < line.length(); i++) {
            if (separator.isEmpty()) {
                at = afterBlanks(line, at);
                while (at < line.length() && afterBlanks(line, at) == at) at++;
            } else {
                at = line.indexOf(separator, i == 0 ? 0 : at + 1);
                if (at < 0) at = line.length();
            }
        }
        return at;
    }

    private static int afterBlanks(String line, int from) {
        int at = from;
        while (line.startsWith(" ", at) || line.startsWith("\t", at)) at++;
        return at;
    }

    private static String folded(String text, String flags) {
        String key = flags.contains("b") ? text.substring(afterBlanks(text, 0)) : text;
        return flags.contains("f") ? Ascii.toUpperCase(key) : key;
    }

    private static BigDecimal number(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() ? new BigDecimal(number.group(1)) : BigDecimal.ZERO;
    }
}
