package bootdroid.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns one word of a script into arguments: puts in variables and the output of {@code
 * $(commands)}, splits those at blanks unless they were quoted, matches {@code *} and {@code ?}
 * with files, and removes the quotes. What is put in is never parsed.
 */
final class Expansion {
    private static final Pattern VARIABLE = Pattern.compile("\\$([A-Za-z_]\\w*|[0-9?#$@*])");

    /** Where the values come from. */
    interface Scope {
        String variable(String name);

        /** The script's own. */
        List<String> arguments();

        String outputOf(String script);

        /** The names in a directory, or none if it is not one. */
        List<String> list(String directory);
    }

    private final Scope mScope;
    private final List<String> mFields = new ArrayList<>();
    private final StringBuilder mField = new StringBuilder();

    /** Which characters of the field are wildcards. */
    private final BitSet mWild = new BitSet();

    private boolean mStarted;

    private Expansion(Scope scope) {
        mScope = scope;
    }

    static List<String> toArguments(String word, Scope scope) {
        if (word.equals("\"$@\"")) return scope.arguments();
        Expansion expansion = new Expansion(scope);
        expansion.append(word, false, true);
        expansion.endField();
        return expansion.mFields;
    }

    /** For an assignment or a file's name: one piece, whatever it holds. */
    static String toText(String word, Scope scope) {
        Expansion expansion = new Expansion(scope);
        expansion.append(word, false, false);
        return expansion.mField.toString();
    }

    private void append(String text, boolean quoted, boolean split) {
        for (int at = 0, end; at < text.length(); at = end) {
            char c = text.charAt(at);
            Matcher variable = VARIABLE.matcher(text).region(at, text.length());
            boolean named = variable.lookingAt();
            end =
                    named
                            ? variable.end()
                            : quoted && c == '\'' ? at + 1 : ShellParser.endOfPiece(text, at, 0);
            String piece = text.substring(at, end);
            if (named) {
                addValue(mScope.variable(variable.group(1)), split);
            } else if (piece.length() == 1) {
                mWild.set(mField.length(), split && (c == '*' || c == '?'));
                add(piece);
            } else if (c == '\\') {
                if (!piece.endsWith("\n")) {
                    add(
                            quoted && "\"\\$`".indexOf(piece.charAt(1)) < 0
                                    ? piece
                                    : piece.substring(1));
                }
            } else {
                appendEnclosed(
                        piece.substring(0, c == '$' ? 2 : 1),
                        piece.substring(c == '$' ? 2 : 1, piece.length() - 1),
                        split);
            }
        }
    }

    private void appendEnclosed(String opening, String inside, boolean split) {
        switch (opening) {
            case "'" -> add(inside);
            case "\"" -> {
                add("");
                append(inside, true, false);
            }
            case "${" -> {
                String[] parts = inside.split(":-", 2);
                if (!parts[0].matches("\\w+|[?#$@*]")) {
                    throw new IllegalArgumentException("${" + inside + "}: bad substitution");
                }
                String value = mScope.variable(parts[0]);
                addValue(
                        value.isEmpty() && parts.length == 2 ? toText(parts[1], mScope) : value,
                        split);
            }
            default -> addValue(mScope.outputOf(inside).replaceFirst("\n+\\z", ""), split);
        }
    }

    private void addValue(String value, boolean split) {
        String[] pieces = split ? value.split("[ \t\n]+", -1) : new String[] {value};
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) endField();
            if (!pieces[i].isEmpty()) add(pieces[i]);
        }
    }

    private void add(String text) {
        mField.append(text);
        mStarted = true;
    }

    private void endField() {
        List<String> files = mWild.isEmpty() ? List.of() : matchFiles();
        if (mStarted) mFields.addAll(files.isEmpty() ? List.of(mField.toString()) : files);
        mField.setLength(0);
        mWild.clear();
        mStarted = false;
    }

    private List<String> matchFiles() {
        List<String> paths = List.of("");
        int start = 0;
        for (String name : mField.toString().split("/", -1)) {
            StringBuilder regex = new StringBuilder(name.startsWith(".") ? "" : "(?!\\.)");
            for (int i = 0; i < name.length(); i++) {
                regex.append(
                        !mWild.get(start + i)
                                ? Pattern.quote(name.substring(i, i + 1))
                                : name.charAt(i) == '*' ? ".*" : ".");
            }
            boolean beforeWildcards = mWild.previousSetBit(start + name.length()) < 0;
            List<String> longer = new ArrayList<>();
            for (String path : paths) {
                String directory = start == 0 ? "" : path + "/";
                if (beforeWildcards || name.isEmpty()) {
                    longer.add(directory + name);
                } else {
                    mScope.list(directory + ".").stream()
                            .filter(entry -> entry.matches(regex.toString()))
                            .forEach(entry -> longer.add(directory + entry));
                }
            }
            paths = longer;
            start += name.length() + 1;
        }
        return paths;
    }
}
