package bootdroid.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The words after a command's name, taken one by one. Misuse throws an exception that says how. */
final class Arguments {
    private final Deque<String> mWords;

    Arguments(List<String> words) {
        mWords = new ArrayDeque<>(words);
    }

    static IllegalArgumentException unknown(String word) {
        return new IllegalArgumentException(
                "unknown " + (word.startsWith("-") ? "option" : "argument") + " '" + word + "'");
    }

    boolean hasOption() {
        return !mWords.isEmpty() && mWords.getFirst().startsWith("-");
    }

    boolean isEmpty() {
        return mWords.isEmpty();
    }

    /** Takes a word, which an error would call {@code what}. */
    String next(String what) {
        if (mWords.isEmpty()) throw new IllegalArgumentException("missing " + what);
        return mWords.pop();
    }

    /** Takes a word that is no option, if there is any word. */
    String nextOr(String fallback) {
        if (hasOption()) throw unknown(mWords.getFirst());
        return mWords.isEmpty() ? fallback : mWords.pop();
    }

    int nextNumber(String what) {
        String word = next(what);
        if (!word.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("'" + word + "' is not a " + what);
        }
        return Integer.parseInt(word);
    }

    List<String> rest() {
        List<String> rest = List.copyOf(mWords);
        mWords.clear();
        return rest;
    }

    void end() {
        if (!mWords.isEmpty()) throw unknown(mWords.getFirst());
    }
}
