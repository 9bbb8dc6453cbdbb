package android.database;

/** What a provider throws when it cannot store or find a row. There is no SQLite here. */
public class SQLException extends RuntimeException {
    public SQLException() {}

    public SQLException(String error) {
        super(error);
    }

    public SQLException(String error, Throwable cause) {
        super(error, cause);
    }
}
