package bootdroid.shell;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses what {@link Sed} is to do. */
final class SedScript {
    /** A line by its number, by a pattern, or with neither the last. */
    record Address(long line, @Nullable Pattern pattern) {}

    /**
     * @param occurrence the first match to replace, from 1
     */
    record Substitution(
            Pattern pattern, String replacement, int occurrence, boolean all, boolean print) {}

    /** No address means every line, and two a range. */
    record Step(
            List<Address> addresses,
            boolean negated,
            char command,
            @Nullable Substitution substitution) {}

    private final String mText;
    private final boolean mExtended;
    private int mAt;
    private String mLastRegex = "";

    private SedScript(String text, boolean extended) {
        mText = text;
        mExtended = extended;
    }

    static List<Step> parse(String text, boolean extended) {
        SedScript script = new SedScript(text, extended);
        List<Step> steps = new ArrayList<>();
        while (true) {
            script.take("([\\s;]++|#[^\n]*+)*+");
            if (script.mAt == text.length()) return steps;
            steps.add(script.step());
        }
    }

    private Step step() {
        List<Address> addresses = new ArrayList<>();
        if (sees("[0-9$/\\\\]")) {
            addresses.add(address());
            if (!take("\\s*,\\s*").isEmpty()) addresses.add(address());
        }
        boolean negated = take(" *!? *").contains("!");
        char command = next("a command");
        if ("sdpq=".indexOf(command) < 0) {
            throw new IllegalArgumentException(
                    "the command '" + command + "' is not one of s, d, p, q and =");
        }
        Substitution substitution = command == 's' ? substitution() : null;
        if (!sees("[ \t]*([;\n#]|\\z)")) {
            throw new IllegalArgumentException(
                    "unexpected '" + take("[^;\n]*") + "' after " + command);
        }
        return new Step(addresses, negated, command, substitution);
    }

    private Address address() {
        if (!take("\\$").isEmpty()) return new Address(0, null);
        if (sees("[/\\\\]")) {
            take("\\\\");
            String regex = until(next("a delimiter"), true);
            return new Address(0, compile(regex, !take("I").isEmpty()));
        }
        int line = Arguments.number(take("[0-9]+"), "line number");
        if (line == 0) throw new IllegalArgumentException("there is no line 0");
        return new Address(line, null);
    }

    private Substitution substitution() {
        char delimiter = next("a delimiter");
        String regex = until(delimiter, true);
        String replacement = until(delimiter, false);
        String flags = take("[gpiI0-9]*");
        Pattern pattern = compile(regex, flags.matches(".*[iI].*"));
        String digits = flags.replaceAll("\\D", "");
        int occurrence = digits.isEmpty() ? 1 : Arguments.number(digits, "count");
        if (occurrence == 0) throw new IllegalArgumentException("there is no match 0");
        for (Matcher escape = Pattern.compile("(?s)\\\\(.)").matcher(replacement);
                escape.find(); ) {
            char c = escape.group(1).charAt(0);
            if (Character.digit(c, 10) > pattern.matcher("").groupCount()) {
                throw new IllegalArgumentException("the pattern has no group " + escape.group());
            }
            if ("ULEulxod".indexOf(c) >= 0) {
                throw new IllegalArgumentException(escape.group() + " is not supported");
            }
        }
        return new Substitution(
                pattern, replacement, occurrence, flags.contains("g"), flags.contains("p"));
    }

    /** An empty one is the one before it. */
    private Pattern compile(String regex, boolean ignoreCase) {
        if (!regex.isEmpty()) mLastRegex = regex;
        if (mLastRegex.isEmpty()) throw new IllegalArgumentException("no previous pattern");
        return PosixRegex.compile(mLastRegex, mExtended, ignoreCase);
    }

    private String until(char delimiter, boolean isRegex) {
        StringBuilder text = new StringBuilder();
        for (char c = next("a closing " + delimiter);
                c != delimiter;
                c = next("a closing " + delimiter)) {
            if (c == '\\') {
                char escaped = next("a closing " + delimiter);
                text.append(
                        isRegex && escaped == delimiter ? "[" + delimiter + "]" : "\\" + escaped);
            } else if (c == '[' && isRegex) {
                int end = PosixRegex.endOfBracket(mText, mAt - 1) + 1;
                text.append(
                        mText.substring(mAt - 1, end)
                                .replace("\\t", "\t")
                                .replace("\\n", "\n")
                                .replace("\\r", "\r"));
                mAt = end;
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private char next(String what) {
        if (mAt == mText.length()) throw new IllegalArgumentException("the script lacks " + what);
        return mText.charAt(mAt++);
    }

    private boolean sees(String regex) {
        return Pattern.compile(regex).matcher(mText).region(mAt, mText.length()).lookingAt();
    }

    private String take(String regex) {
        Matcher match = Pattern.compile(regex).matcher(mText).region(mAt, mText.length());
        if (!match.lookingAt()) return "";
        mAt = match.end();
        return match.group();
    }
}
