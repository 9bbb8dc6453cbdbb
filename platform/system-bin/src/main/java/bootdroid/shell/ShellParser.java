package bootdroid.shell;

import java.util.ArrayList;
import java.util.List;

/** Splits a script into commands and words, with sh's quotes, backslashes and comments. */
final class ShellParser {
    private static final String UNSUPPORTED = "|&<>()`$";

    private ShellParser() {}

    /** Refuses the syntax of sh that it lacks, rather than pass it on as text. */
    static List<List<String>> parse(String script) {
        List<List<String>> commands = new ArrayList<>();
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        String text = script + "\n";
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '#' && word == null) {
                at = text.indexOf('\n', at) - 1;
            } else if (text.startsWith("\\\n", at) && at + 2 < text.length()) {
                at++;
            } else if (" \t\r\n;".indexOf(c) >= 0) {
                if (word != null) words.add(word.toString());
                word = null;
                if ((c == '\n' || c == ';') && !words.isEmpty()) {
                    commands.add(List.copyOf(words));
                    words.clear();
                }
            } else {
                if (word == null) word = new StringBuilder();
                at = readPiece(text, at, word);
            }
        }
        return commands;
    }

    /** Returns the place of the last character that it took. */
    private static int readPiece(String text, int start, StringBuilder word) {
        char first = text.charAt(start);
        if (UNSUPPORTED.indexOf(first) >= 0) {
            throw new IllegalArgumentException(
                    "this shell has no '" + first + "'; quote it to pass it as text");
        }
        if (first != '\'' && first != '"') {
            int at = first == '\\' && start + 2 < text.length() ? start + 1 : start;
            word.append(text.charAt(at));
            return at;
        }
        for (int at = start + 1; at < text.length(); at++) {
            if (text.charAt(at) == first) return at;
            if (first == '"'
                    && text.charAt(at) == '\\'
                    && "\"\\$`".indexOf(text.charAt(at + 1)) >= 0) at++;
            word.append(text.charAt(at));
        }
        throw new IllegalArgumentException("a quote is never closed");
    }
}
