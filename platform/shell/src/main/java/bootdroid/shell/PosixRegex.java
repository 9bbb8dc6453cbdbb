package bootdroid.shell;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * POSIX's regular expressions, turned into Java's. Of two alternatives that both match, Java takes
 * the first, where POSIX takes the longer.
 */
final class PosixRegex {
    private static final Map<String, String> CLASSES =
            Map.ofEntries(
                    Map.entry("alnum", "Alnum"),
                    Map.entry("alpha", "Alpha"),
                    Map.entry("blank", "Blank"),
                    Map.entry("cntrl", "Cntrl"),
                    Map.entry("digit", "Digit"),
                    Map.entry("graph", "Graph"),
                    Map.entry("lower", "Lower"),
                    Map.entry("print", "Print"),
                    Map.entry("punct", "Punct"),
                    Map.entry("space", "Space"),
                    Map.entry("upper", "Upper"),
                    Map.entry("xdigit", "XDigit"));

    private PosixRegex() {}

    static Pattern compile(String regex, boolean extended, boolean ignoreCase) {
        return compileJava(toJava(regex, extended), regex, ignoreCase);
    }

    /** {@code given} is what an error quotes. */
    static Pattern compileJava(String regex, String given, boolean ignoreCase) {
        try {
            return Pattern.compile(
                    regex,
                    Pattern.DOTALL
                            | Pattern.UNIX_LINES
                            | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    "bad pattern '" + given + "': " + e.getDescription(), e);
        }
    }

    /** A match may take very long, so an interrupt ends it. */
    static Matcher matcher(Pattern pattern, String text) {
        return pattern.matcher(new Interruptible(text));
    }

    static boolean find(Matcher matcher) {
        try {
            return matcher.find();
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException(
                    "a group of the pattern repeats too often in one line");
        }
    }

    /** In a basic expression the signs ?+|(){} are plain, and special only after a backslash. */
    static String toJava(String regex, boolean extended) {
        StringBuilder java = new StringBuilder();
        boolean atStart = true;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            boolean escaped = c == '\\';
            if (escaped && ++i == regex.length()) {
                throw new IllegalArgumentException(
                        "bad pattern '" + regex + "': it ends in a backslash");
            }
            c = regex.charAt(i);
            boolean operator = "?+|(){}".indexOf(c) >= 0 && escaped != extended;
            if (operator) {
                java.append(c);
                if (c == '{' && regex.startsWith(",", i + 1)) java.append('0');
            } else if (escaped) {
                java.append(escape(c));
            } else if (c == '[') {
                i = bracket(regex, i, java);
            } else if (c == '$'
                    && (extended || regex.substring(i + 1).matches("(?s)(\\\\[)|].*)?"))) {
                java.append("\\z");
            } else if (c == '.' || (c == '*' && !atStart) || (c == '^' && (atStart || extended))) {
                java.append(c);
            } else {
                java.append(c == ',' ? "," : plain(c));
            }
            atStart = operator ? c == '(' || c == '|' : atStart && c == '^' && !escaped;
        }
        return java.toString();
    }

    /** Java's name of a class such as {@code alpha}. */
    static String namedClass(String name) {
        String java = CLASSES.get(name);
        if (java == null) throw new IllegalArgumentException("unknown class '[:" + name + ":]'");
        return "\\p{" + java + "}";
    }

    /** Returns the index of the bracket that closes the one at {@code start}. */
    static int endOfBracket(String regex, int start) {
        return bracket(regex, start, new StringBuilder());
    }

    private static int bracket(String regex, int start, StringBuilder java) {
        int first = regex.startsWith("^", start + 1) ? start + 2 : start + 1;
        java.append(regex, start, first);
        for (int i = first; i < regex.length(); i++) {
            char c = regex.charAt(i);
            int endOfName = regex.startsWith("[:", i) ? regex.indexOf(":]", i + 2) : -1;
            if (c == ']' && i > first) {
                java.append(c);
                return i;
            } else if (endOfName >= 0) {
                java.append(namedClass(regex.substring(i + 2, endOfName)));
                i = endOfName + 1;
            } else {
                java.append(c == '-' && i > first ? "-" : plain(c));
            }
        }
        throw new IllegalArgumentException("bad pattern '" + regex + "': no closing ]");
    }

    private static String escape(char c) {
        if (c == '<') return "\\b(?=\\w)";
        if (c == '>') return "\\b(?<=\\w)";
        if (c >= '1' && c <= '9') return "(?:\\" + c + ")";
        return "bBdDsSwWnrt".indexOf(c) >= 0 ? "\\" + c : plain(c);
    }

    private static String plain(char c) {
        return c < 128 && !Character.isLetterOrDigit(c) ? "\\" + c : String.valueOf(c);
    }

    private record Interruptible(String text) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (Thread.currentThread().isInterrupted()) {
                throw new IllegalStateException("interrupted");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
