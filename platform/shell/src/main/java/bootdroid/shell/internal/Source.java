package bootdroid.shell.internal;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the text of a script, and how deeply it is nested there. */
final class Source {
    /** What {@link #peek} returns at the end. No script holds it. */
    static final char END = '\0';

    private static final int MAX_NESTING = 64;
    private static final int SYNTAX_STATUS = 2;

    private final String mText;
    private int mAt;
    private int mLine;
    private int mDepth;

    /** Whether this is a piece of a longer text, so that no further line could finish it. */
    private boolean mEnclosed;

    Source(String text, int line) {
        mText = text;
        mLine = line;
        if (text.indexOf(END) >= 0) throw error("a script cannot hold a NUL character");
    }

    /** For a piece of this text that is read a second time, such as a here-document. */
    Source enclosed(String text, int line) {
        Source inner = new Source(text, line);
        inner.mDepth = mDepth;
        inner.mEnclosed = true;
        return inner;
    }

    int line() {
        return mLine;
    }

    int position() {
        return mAt;
    }

    String since(int position) {
        return mText.substring(position, mAt);
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return mAt + ahead < mText.length() ? mText.charAt(mAt + ahead) : END;
    }

    char next() {
        char c = peek();
        if (c != END) mAt++;
        if (c == '\n') mLine++;
        return c;
    }

    String next(int count) {
        int start = mAt;
        for (int i = 0; i < count; i++) next();
        return since(start);
    }

    boolean take(String text) {
        boolean found = mText.startsWith(text, mAt);
        if (found) next(text.length());
        return found;
    }

    /** Returns the empty string if the pattern does not match here. */
    String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(mText).region(mAt, mText.length());
        return matcher.lookingAt() ? next(matcher.end() - mAt) : "";
    }

    /** Everything that recurses in the parser passes through here. */
    <T> T nested(Supplier<T> reader) {
        if (++mDepth > MAX_NESTING) throw error("nested more than " + MAX_NESTING + " deep");
        T result = reader.get();
        mDepth--;
        return result;
    }

    ShellError error(String message) {
        return error(message, mLine);
    }

    ShellError error(String message, int line) {
        return new ShellError(message, SYNTAX_STATUS, line, false);
    }

    ShellError refuse(String feature) {
        return error(ShellError.lacks(feature));
    }

    /** For the end of the text, when what was opened on {@code line} is still open. */
    ShellError unfinished(String message, int line) {
        return new ShellError(message, SYNTAX_STATUS, line, !mEnclosed);
    }
}
