package android.database;

import org.jspecify.annotations.Nullable;

/** Takes the text of a column, and is reused from row to row. */
public final class CharArrayBuffer {
    public char @Nullable [] data;
    public int sizeCopied;

    public CharArrayBuffer(int size) {
        this(new char[size]);
    }

    public CharArrayBuffer(char @Nullable [] buf) {
        data = buf;
    }
}
