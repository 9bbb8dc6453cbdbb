package bootdroid.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a script into pipelines. Words keep their quotes, for {@link Expansion} to remove when they
 * are run. The syntax of sh that this lacks is refused, and never passed on as text.
 */
final class ShellParser {
    private static final int MAX_DEPTH = 16;
    private static final Pattern OPERATOR =
            Pattern.compile("&&|\\|\\||[12]?>&[12]|[12&]?>>?|<<?|[;\\n|&()]");
    private static final Set<String> KEYWORDS =
            Set.of("if", "for", "while", "until", "case", "function", "{", "!");

    /** For {@code 2>&1}, the operator is all of it. */
    record Redirection(String operator, String target) {}

    /** With any assignments among its words. */
    record SimpleCommand(List<String> words, List<Redirection> redirections) {}

    /** {@code after} is what joins it to the one before: {@code ;}, {@code &&} or {@code ||}. */
    record Pipeline(String after, List<SimpleCommand> commands) {}

    /** The script could be right if it went on. */
    static final class IncompleteException extends IllegalArgumentException {
        IncompleteException(String message) {
            super(message);
        }
    }

    private final String mText;
    private int mAt;

    private ShellParser(String text) {
        mText = text;
    }

    /** Throws {@link IllegalArgumentException} for a script with a syntax error. */
    static List<Pipeline> parse(String script) {
        ShellParser in = new ShellParser(script);
        List<Pipeline> pipelines = new ArrayList<>();
        List<SimpleCommand> commands = new ArrayList<>();
        String after = ";";
        while (true) {
            SimpleCommand command = new SimpleCommand(new ArrayList<>(), new ArrayList<>());
            String end = in.readCommand(command);
            if (command.words().isEmpty() && command.redirections().isEmpty()) {
                if (end.equals("\n")) continue;
                if (!end.isEmpty()) {
                    throw new IllegalArgumentException("syntax error: '" + end + "' unexpected");
                }
                if (!commands.isEmpty() || !after.equals(";")) {
                    throw new IncompleteException("syntax error: a command is missing at the end");
                }
                return pipelines;
            }
            commands.add(command);
            if (end.equals("|")) continue;
            pipelines.add(new Pipeline(after, List.copyOf(commands)));
            commands.clear();
            after = end.length() == 2 ? end : ";";
        }
    }

    /**
     * Where the quoted text, escape or substitution that starts here ends. A plain character ends
     * at once.
     */
    static int endOfPiece(String text, int start, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "quotes and substitutions are nested deeper than " + MAX_DEPTH);
        }
        char first = text.charAt(start);
        if (first == '\\') return Math.min(start + 2, text.length());
        char last = text.startsWith("$(", start) ? ')' : text.startsWith("${", start) ? '}' : first;
        if (last == first && "'\"`".indexOf(first) < 0) return start + 1;
        for (int at = start + (first == '$' ? 2 : 1); at < text.length(); ) {
            char c = text.charAt(at);
            if (c == last) return at + 1;
            at =
                    first == '\'' || (first == '"' && c == '\'')
                            ? at + 1
                            : endOfPiece(text, at, depth + 1);
        }
        throw new IncompleteException("no closing " + last);
    }

    /** Returns the operator that ends the command, or the empty string at the end of the script. */
    private String readCommand(SimpleCommand command) {
        while (true) {
            skipBlanks();
            Matcher operator = OPERATOR.matcher(mText).region(mAt, mText.length());
            if (mAt == mText.length()) return "";
            if (!operator.lookingAt()) {
                String word = readWord();
                if (command.words().isEmpty() && KEYWORDS.contains(word)) throw unsupported(word);
                command.words().add(word);
                continue;
            }
            mAt = operator.end();
            String sign = operator.group();
            if (List.of("&", "(", ")", "<<").contains(sign)) throw unsupported(sign);
            if (!sign.contains(">") && !sign.equals("<")) return sign;
            skipBlanks();
            String target = sign.contains(">&") ? sign : readWord();
            if (target.isEmpty()) {
                throw new IllegalArgumentException("syntax error: '" + sign + "' needs a file");
            }
            command.redirections().add(new Redirection(sign, target));
        }
    }

    private String readWord() {
        int start = mAt;
        while (mAt < mText.length() && " \t\r\n;|&<>()".indexOf(mText.charAt(mAt)) < 0) {
            mAt = endOfPiece(mText, mAt, 0);
        }
        return mText.substring(start, mAt);
    }

    private void skipBlanks() {
        while (mAt < mText.length()
                && (" \t\r".indexOf(mText.charAt(mAt)) >= 0 || mText.startsWith("\\\n", mAt))) {
            mAt = endOfPiece(mText, mAt, 0);
        }
        if (!mText.startsWith("#", mAt)) return;
        while (mAt < mText.length() && mText.charAt(mAt) != '\n') mAt++;
    }

    private static IllegalArgumentException unsupported(String syntax) {
        return new IllegalArgumentException(
                "this shell has no '" + syntax + "'; quote it to pass it as text");
    }
}
