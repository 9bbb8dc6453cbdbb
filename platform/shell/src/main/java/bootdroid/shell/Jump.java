package bootdroid.shell;

/** Leaves the commands that are running, as far as the loop, function or shell that it means. */
final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An interactive shell survives {@code FAIL}, whose cause has been reported. */
    enum Kind {
        BREAK,
        CONTINUE,
        RETURN,
        EXIT,
        FAIL,
        SIGNAL
    }

    final Kind kind;

    /** The number of loops to leave, or else the status. */
    final int value;

    Jump(Kind kind, int value) {
        super(null, null, false, false);
        this.kind = kind;
        this.value = value;
    }
}
