package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.shell.internal.Escapes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** {@code echo}, {@code print} and {@code read}. */
final class LineBuiltins {
    private LineBuiltins() {}

    /** As in mksh, backslashes count unless {@code -E} is given. */
    static int echo(ShellState shell, List<String> args, Streams io) throws IOException {
        StringBuilder flags = new StringBuilder();
        while (!args.isEmpty() && args.get(0).matches("-[neE]+")) flags.append(args.remove(0));
        write(
                args,
                flags.lastIndexOf("E") > flags.lastIndexOf("e"),
                flags.indexOf("n") < 0,
                io.out());
        return 0;
    }

    static int print(ShellState shell, List<String> args, Streams io) throws IOException {
        Map<Character, String> flags = Builtins.flags(args, "nru:");
        if (!args.isEmpty() && args.get(0).equals("-") && flags.isEmpty()) args.remove(0);
        String number = flags.get('u');
        OutputStream out = number == null ? io.out() : shell.descriptors.named(number).out();
        write(args, flags.containsKey('r'), !flags.containsKey('n'), out);
        return 0;
    }

    /** It reads no further than the line's end, since the rest is for the next command. */
    static int read(ShellState shell, List<String> names, Streams io) throws IOException {
        Map<Character, String> flags = Builtins.flags(names, "Ad:ru:");
        String number = flags.get('u');
        InputStream in = number == null ? io.in() : shell.descriptors.named(number).in();
        int delimiter = (flags.getOrDefault('d', "\n") + "\0").charAt(0);
        boolean raw = flags.containsKey('r');
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int c = in.read();
        for (; c >= 0 && c != delimiter; c = in.read()) {
            if (c == '\\' && !raw) {
                c = in.read();
                if (c < 0) break;
                if (c == '\n') continue;
                line.write('\\');
            }
            if (c != 0) line.write(c);
            if (line.size() > Variables.MAX_LENGTH) {
                throw new IOException("a line is longer than 4 MiB");
            }
        }
        boolean array = flags.containsKey('A');
        String separators = shell.variables.get("IFS", Fields.DEFAULT_IFS);
        if (names.isEmpty()) names.add("REPLY");
        List<String> fields =
                split(
                        line.toString(UTF_8),
                        raw,
                        separators,
                        array ? Integer.MAX_VALUE : names.size());
        if (array) shell.variables.setElements(names.get(0), fields, false);
        for (int i = 0; !array && i < names.size(); i++) {
            shell.variables.set(names.get(i), i < fields.size() ? fields.get(i) : "");
        }
        return c < 0 ? 1 : 0;
    }

    private static void write(List<String> words, boolean raw, boolean newline, OutputStream out)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String text = String.join(" ", words);
        if (raw) bytes.writeBytes(text.getBytes(UTF_8));
        if ((raw || Escapes.echo(text, bytes)) && newline) bytes.write('\n');
        bytes.writeTo(out);
    }

    /** The last of {@code most} fields takes the rest of the line. */
    private static List<String> split(String line, boolean raw, String separators, int most) {
        StringBuilder text = new StringBuilder();
        BitSet breaks = new BitSet();
        BitSet blanks = new BitSet();
        for (int i = 0; i < line.length(); i++) {
            boolean escaped = !raw && line.charAt(i) == '\\' && i + 1 < line.length();
            if (escaped) i++;
            char c = line.charAt(i);
            breaks.set(text.length(), !escaped && separators.indexOf(c) >= 0);
            blanks.set(text.length(), breaks.get(text.length()) && Fields.isBlank(c));
            text.append(c);
        }
        int end = blanks.previousClearBit(text.length() - 1) + 1;
        List<String> fields = new ArrayList<>();
        for (int at = blanks.nextClearBit(0); at < end; ) {
            int stop = breaks.nextSetBit(at) < 0 ? end : breaks.nextSetBit(at);
            int next = blanks.nextClearBit(stop);
            if (breaks.get(next)) next = blanks.nextClearBit(next + 1);
            boolean takesRest = fields.size() == most - 1 && next < end;
            fields.add(text.substring(at, takesRest ? end : stop));
            at = takesRest ? end : next;
        }
        return fields;
    }
}
