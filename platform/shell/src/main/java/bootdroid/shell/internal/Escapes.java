package bootdroid.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash sequences of {@code echo} and {@code $'...'}, and the way back to quoted text. */
public final class Escapes {
    private static final String LETTERS = "abeEfnrtv\\";
    private static final String MEANINGS = "\007\b\033\033\f\n\r\t\013\\";
    private static final String COMMON =
            "|x\\p{XDigit}{1,2}|u\\p{XDigit}{1,4}|U\\p{XDigit}{1,8}|.)";
    private static final Pattern IN_ECHO = Pattern.compile("(?s)\\\\(0[0-7]{0,3}" + COMMON);
    private static final Pattern IN_QUOTES = Pattern.compile("(?s)\\\\([0-7]{1,3}|c." + COMMON);

    private Escapes() {}

    /** Returns false if the text has {@code \c}, which asks for no newline at the end. */
    public static boolean echo(String text, ByteArrayOutputStream out) {
        return translate(text, false, out);
    }

    /** Returns null if the result is no text. */
    static @Nullable String inDollarQuotes(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        translate(text, true, out);
        String result = out.toString(UTF_8);
        boolean valid = Arrays.equals(result.getBytes(UTF_8), out.toByteArray());
        return valid && result.indexOf('\0') < 0 ? result : null;
    }

    /** A word that the shell would read as this text. */
    public static String quote(String text) {
        return text.matches("[\\w/.,:@%+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private static boolean translate(String text, boolean inQuotes, ByteArrayOutputStream out) {
        boolean newline = true;
        int at = 0;
        for (Matcher match = (inQuotes ? IN_QUOTES : IN_ECHO).matcher(text);
                match.find();
                at = match.end()) {
            out.writeBytes(text.substring(at, match.start()).getBytes(UTF_8));
            String escape = match.group(1);
            char kind = escape.charAt(0);
            String rest = escape.substring(1);
            if (LETTERS.indexOf(kind) >= 0) {
                out.write(MEANINGS.charAt(LETTERS.indexOf(kind)));
            } else if (kind == '0' || (inQuotes && kind >= '1' && kind <= '7')) {
                out.write(Integer.parseInt(escape, 8));
            } else if (kind == 'c' && !inQuotes) {
                newline = false;
            } else if (rest.isEmpty() || "cxuU".indexOf(kind) < 0) {
                out.writeBytes((inQuotes ? escape : match.group()).getBytes(UTF_8));
            } else if (kind == 'c') {
                out.write(rest.equals("?") ? 0x7f : rest.charAt(0) & 0x1f);
            } else if (kind == 'x') {
                out.write(Integer.parseInt(rest, 16));
            } else {
                int point = Integer.parseUnsignedInt(rest, 16);
                if (!Character.isValidCodePoint(point)) point = 0xfffd;
                out.writeBytes(Character.toString(point).getBytes(UTF_8));
            }
        }
        out.writeBytes(text.substring(at).getBytes(UTF_8));
        return newline;
    }
}
