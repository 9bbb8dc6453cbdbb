package bootdroid.shell;

import com.google.common.base.Strings;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code printf}. The format is used again while arguments are left. */
final class Printf {
    private static final int MAX_WIDTH = 65535;
    private static final String ESCAPE = "\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}|[abcefnrtv\\\\\"])";
    private static final Pattern IN_ARGUMENT = Pattern.compile("\\\\0[0-7]{0,3}|" + ESCAPE);
    private static final Pattern IN_FORMAT =
            Pattern.compile("(?s)" + ESCAPE + "|%([-+ #0]*)(\\*|\\d*)(?:\\.(\\*|\\d*))?[lh]*(.?)");

    private final Deque<String> mArguments = new ArrayDeque<>();
    private final Streams mIo;
    private int mStatus;
    private boolean mStopped;

    private Printf(Streams io) {
        mIo = io;
    }

    static int run(Arguments args, Streams io) throws IOException {
        String format = args.next("format");
        if (format.equals("--")) format = args.next("format");
        Printf printf = new Printf(io);
        for (String word : args.rest()) printf.mArguments.add(Lines.asBytes(word));
        int left;
        do {
            left = printf.mArguments.size();
            printf.print(Lines.asBytes(format));
        } while (!printf.mStopped
                && !printf.mArguments.isEmpty()
                && printf.mArguments.size() < left
                && Lines.isRead(io.out()));
        return printf.mStatus;
    }

    /** The byte that one character, or a backslash and what follows it, stands for. */
    static char unescape(String text) {
        if (text.length() == 1) return text.charAt(0);
        if (text.matches("\\\\[0-7]+")) {
            return (char) (Integer.parseInt(text.substring(1), 8) & 0xff);
        }
        if (text.length() > 2) return (char) Integer.parseInt(text.substring(2), 16);
        int index = "abefnrtv".indexOf(text.charAt(1));
        return index < 0 ? text.charAt(1) : "\007\b\033\f\n\r\t\013".charAt(index);
    }

    private void print(String format) {
        Lines.print(replace(IN_FORMAT, format), mIo.out());
    }

    private String replace(Pattern pattern, String text) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Matcher match = pattern.matcher(text); !mStopped && match.find(); at = match.end()) {
            result.append(text, at, match.start());
            if (match.group().equals("\\c")) {
                mStopped = true;
            } else {
                result.append(
                        match.group().startsWith("%")
                                ? convert(match)
                                : String.valueOf(unescape(match.group())));
            }
            if (result.length() > Lines.MAX_BYTES) {
                throw new IllegalArgumentException("the format gives more than 4 MiB");
            }
        }
        return result + (mStopped ? "" : text.substring(at));
    }

    private String convert(Matcher directive) {
        String flags = directive.group(1);
        int width = size(directive.group(2));
        int precision = directive.group(3) == null ? -1 : size(directive.group(3));
        String kind = directive.group(4);
        String prefix = "";
        String text;
        boolean zeros = false;
        switch (kind) {
            case "%" -> text = "%";
            case "s", "b", "c" -> {
                text = kind.equals("b") ? replace(IN_ARGUMENT, next()) : next();
                int most = kind.equals("c") ? 1 : precision;
                if (most >= 0 && most < text.length()) text = text.substring(0, most);
            }
            case "d", "i", "u", "o", "x", "X" -> {
                long value = integer(next());
                boolean signed = kind.matches("[di]");
                int radix = kind.equals("o") ? 8 : kind.matches("[xX]") ? 16 : 10;
                text =
                        Strings.padStart(
                                Long.toUnsignedString(signed && value < 0 ? -value : value, radix),
                                precision,
                                '0');
                if (signed) prefix = sign(value < 0, flags);
                if (flags.contains("#") && value != 0 && radix != 10) {
                    prefix = radix == 8 ? "0" : "0" + kind;
                }
                if (kind.equals("X")) text = text.toUpperCase(Locale.ROOT);
                zeros = flags.contains("0") && precision < 0;
            }
            case "f" -> {
                BigDecimal value = decimal(next());
                text =
                        value.abs()
                                .setScale(precision < 0 ? 6 : precision, RoundingMode.HALF_EVEN)
                                .toPlainString();
                prefix = sign(value.signum() < 0, flags);
                zeros = flags.contains("0");
            }
            default ->
                    throw new IllegalArgumentException(
                            "'"
                                    + directive.group()
                                    + "' is not one of %s, %b, %c, %d, %i, %u, %o, %x, %X and %f");
        }
        if (flags.contains("-") || width < 0) {
            return Strings.padEnd(prefix + text, Math.abs(width), ' ');
        }
        return zeros
                ? prefix + Strings.padStart(text, width - prefix.length(), '0')
                : Strings.padStart(prefix + text, width, ' ');
    }

    private static String sign(boolean negative, String flags) {
        if (negative) return "-";
        return flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    }

    private int size(String text) {
        long size =
                text.equals("*")
                        ? integer(next())
                        : text.isEmpty() ? 0 : Arguments.number(text, "width");
        if (size > MAX_WIDTH || size < -MAX_WIDTH) {
            throw new IllegalArgumentException("a width is more than " + MAX_WIDTH);
        }
        return (int) size;
    }

    private long integer(String word) {
        if (word.matches("(?s)['\"].+")) return word.charAt(1);
        try {
            return word.isEmpty() ? 0 : Long.decode(word.strip());
        } catch (NumberFormatException e) {
            complainOf(word);
            return 0;
        }
    }

    private BigDecimal decimal(String word) {
        if (word.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            return new BigDecimal(word.strip());
        }
        return BigDecimal.valueOf(integer(word));
    }

    private void complainOf(String word) {
        Lines.print("printf: '" + word + "' is not a number\n", mIo.err());
        mStatus = 1;
    }

    private String next() {
        return mArguments.isEmpty() ? "" : mArguments.pop();
    }
}
