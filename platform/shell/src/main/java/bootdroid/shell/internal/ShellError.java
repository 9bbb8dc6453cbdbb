package bootdroid.shell.internal;

/** A mistake in a script, after which it cannot go on. The message is for its author. */
public final class ShellError extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The exit status that it causes. */
    public final int status;

    /** Of a syntax error. For any other it is 0, which stands for the line that is running. */
    public final int line;

    /** Whether more lines could make the script whole. */
    public final boolean unfinished;

    public ShellError(String message) {
        this(message, 1);
    }

    public ShellError(String message, int status) {
        this(message, status, 0, false);
    }

    ShellError(String message, int status, int line, boolean unfinished) {
        super(message, null, false, false);
        this.status = status;
        this.line = line;
        this.unfinished = unfinished;
    }

    /** The words that refuse a feature of mksh or of another shell. */
    public static String lacks(String feature) {
        return "this shell has no " + feature;
    }
}
