package bootdroid.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code cut}: some bytes or fields of each line. */
final class Cut {
    private record Range(int first, int last) {}

    private Cut() {}

    static int run(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("sb:c:f:d:");
        List<Character> kinds =
                options.keySet().stream().filter(letter -> "bcf".indexOf(letter) >= 0).toList();
        if (kinds.size() != 1) throw new IllegalArgumentException("give one of -b, -c and -f");
        List<Range> ranges = parse(Arguments.value(options, kinds.get(0), ""));
        boolean fields = options.containsKey('f');
        String delimiter = Lines.asBytes(Arguments.value(options, 'd', "\t"));
        if (delimiter.length() != 1) {
            throw new IllegalArgumentException("the delimiter must be one byte");
        }
        return Lines.each(
                "cut",
                args,
                io,
                line -> {
                    if (fields && !line.contains(delimiter)) {
                        if (!options.containsKey('s')) Lines.print(line + "\n", io.out());
                        return;
                    }
                    StringBuilder kept = new StringBuilder();
                    for (int start = 0, number = 1;
                            start < line.length() + (fields ? 1 : 0);
                            number++) {
                        int end = fields ? line.indexOf(delimiter, start) : start + 1;
                        if (end < 0) end = line.length();
                        if (holds(ranges, number)) {
                            kept.append(fields ? delimiter : "").append(line, start, end);
                        }
                        start = fields ? end + 1 : end;
                    }
                    Lines.print(
                            kept.substring(fields && kept.length() > 0 ? 1 : 0) + "\n", io.out());
                });
    }

    private static boolean holds(List<Range> ranges, int number) {
        for (Range range : ranges) {
            if (range.first <= number && number <= range.last) return true;
        }
        return false;
    }

    private static List<Range> parse(String list) {
        List<Range> ranges = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            String[] ends = item.split("-", 2);
            String end = ends[ends.length - 1];
            int first = ends[0].isEmpty() ? 1 : Arguments.number(ends[0], "position");
            int last = end.isEmpty() ? Integer.MAX_VALUE : Arguments.number(end, "position");
            if (item.matches("-?") || first == 0 || last < first) {
                throw new IllegalArgumentException(
                        "'" + item + "' is not a range of positions from 1");
            }
            ranges.add(new Range(first, last));
        }
        return ranges;
    }
}
