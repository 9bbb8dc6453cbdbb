package bootdroid.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words after a command's name, taken one by one. Misuse throws an exception that says how. */
final class Arguments {
    /** A word that the command does not take. */
    static final class UnknownException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final String word;

        private UnknownException(String word) {
            super("unknown " + (word.startsWith("-") ? "option" : "argument") + " '" + word + "'");
            this.word = word;
        }
    }

    /** The words have ended too soon. */
    static final class MissingException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final String what;

        private MissingException(String what) {
            super("missing " + what);
            this.what = what;
        }
    }

    private final Deque<String> mWords;

    Arguments(List<String> words) {
        mWords = new ArrayDeque<>(words);
    }

    static IllegalArgumentException unknown(String word) {
        return new UnknownException(word);
    }

    boolean hasOption() {
        return !mWords.isEmpty()
                && mWords.getFirst().startsWith("-")
                && mWords.getFirst().length() > 1;
    }

    boolean isEmpty() {
        return mWords.isEmpty();
    }

    /** Takes a word, which an error would call {@code what}. */
    String next(String what) {
        if (mWords.isEmpty()) throw new MissingException(what);
        return mWords.pop();
    }

    /** Takes a word that is no option, if there is any word. */
    String nextOr(String fallback) {
        if (hasOption()) throw unknown(mWords.getFirst());
        return mWords.isEmpty() ? fallback : mWords.pop();
    }

    /** Takes the one word that is left, which is no option. */
    String last(String what) {
        String word = mWords.isEmpty() ? next(what) : nextOr("");
        end();
        return word;
    }

    int nextNumber(String what) {
        return number(next(what), what);
    }

    static int number(String word, String what) {
        if (!word.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("'" + word + "' is not a " + what);
        }
        return Integer.parseInt(word);
    }

    /**
     * Takes the options of one letter, wherever they stand before a {@code --}. As for getopt,
     * {@code letters} has a colon after each that takes a value. Returns the values of each that
     * was given.
     */
    Map<Character, List<String>> options(String letters) {
        Map<Character, List<String>> options = new HashMap<>();
        List<String> operands = new ArrayList<>();
        while (!isEmpty()) {
            if (!hasOption()) {
                operands.add(mWords.pop());
            } else if (mWords.getFirst().equals("--")) {
                mWords.pop();
                operands.addAll(rest());
            } else {
                takeLetters(mWords.pop(), letters, options);
            }
        }
        mWords.addAll(operands);
        return options;
    }

    /** Takes all the words, of which there must be one. */
    List<String> operands(String what) {
        if (mWords.isEmpty()) throw new MissingException(what);
        return rest();
    }

    List<String> restOr(String fallback) {
        return isEmpty() ? List.of(fallback) : rest();
    }

    List<String> rest() {
        List<String> rest = List.copyOf(mWords);
        mWords.clear();
        return rest;
    }

    void end() {
        if (!mWords.isEmpty()) throw unknown(mWords.getFirst());
    }

    private void takeLetters(String word, String letters, Map<Character, List<String>> options) {
        for (int i = 1; i < word.length(); i++) {
            char letter = word.charAt(i);
            if (letter == ':' || letters.indexOf(letter) < 0) {
                throw unknown(letter == '-' ? word : "-" + letter);
            }
            List<String> values = options.computeIfAbsent(letter, key -> new ArrayList<>());
            if (!letters.contains(letter + ":")) continue;
            values.add(
                    i + 1 < word.length() ? word.substring(i + 1) : next("value for -" + letter));
            return;
        }
    }

    /** The last value of an option. */
    static String value(Map<Character, List<String>> options, char letter, String fallback) {
        List<String> values = options.get(letter);
        return values == null ? fallback : values.get(values.size() - 1);
    }

    /** The same, as a count. */
    static int count(Map<Character, List<String>> options, char letter, int fallback) {
        return options.containsKey(letter) ? number(value(options, letter, ""), "count") : fallback;
    }
}
