package bootdroid.shell;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code tr}: replaces, deletes or squeezes bytes. */
final class Tr {
    private static final int BYTES = 256;
    private static final Pattern ITEM =
            Pattern.compile(
                    "(?s)\\[:(\\w+):]|(\\[.\\*\\d*]|\\[=.=])|(C)(?:-(C))?"
                            .replace("C", "\\\\[0-7]{1,3}|\\\\.|."));

    private Tr() {}

    static int run(Arguments args, Streams io) throws IOException {
        Set<Character> options = args.options("cCds").keySet();
        boolean delete = options.contains('d');
        boolean squeeze = options.contains('s');
        String from = expand(args.next("set"));
        if (options.contains('c') || options.contains('C')) from = complement(from);
        boolean translate = !delete && !(squeeze && args.isEmpty());
        String to = translate || (delete && squeeze) ? expand(args.next("second set")) : from;
        args.end();
        if (to.isEmpty() && !from.isEmpty() && translate) {
            throw new IllegalArgumentException("the second set is empty");
        }

        int[] table = new int[BYTES];
        Arrays.setAll(table, c -> c);
        for (int i = 0; i < from.length(); i++) {
            table[from.charAt(i)] = delete ? -1 : to.charAt(Math.min(i, to.length() - 1));
        }
        byte[] bytes = new byte[8192];
        int last = -1;
        for (int count = io.in().read(bytes);
                count >= 0 && Lines.isRead(io.out());
                count = io.in().read(bytes)) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int c = table[bytes[i] & 0xff];
                if (c < 0 || (squeeze && c == last && to.indexOf(c) >= 0)) continue;
                bytes[kept++] = (byte) c;
                last = c;
            }
            io.out().write(bytes, 0, kept);
        }
        return 0;
    }

    private static String expand(String set) {
        StringBuilder bytes = new StringBuilder();
        for (Matcher item = ITEM.matcher(Lines.asBytes(set)); item.find(); ) {
            if (item.group(2) != null) {
                throw new IllegalArgumentException("'" + item.group() + "' is not supported");
            }
            if (item.group(1) != null) {
                bytes.append(
                        complement("")
                                .replaceAll("[^" + PosixRegex.namedClass(item.group(1)) + "]", ""));
                continue;
            }
            char first = Printf.unescape(item.group(3));
            char last = item.group(4) == null ? first : Printf.unescape(item.group(4));
            if (last < first) {
                throw new IllegalArgumentException(
                        "the range '" + item.group() + "' runs backwards");
            }
            for (char c = first; c <= last; c++) bytes.append(c);
        }
        return bytes.toString();
    }

    private static String complement(String set) {
        StringBuilder others = new StringBuilder();
        for (char c = 0; c < BYTES; c++) {
            if (set.indexOf(c) < 0) others.append(c);
        }
        return others.toString();
    }
}
