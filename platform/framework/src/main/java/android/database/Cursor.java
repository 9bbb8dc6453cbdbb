package android.database;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;

/** The rows of a query, and a position among them, which starts before the first. */
public interface Cursor extends Closeable {
    int getCount();

    String[] getColumnNames();

    /** -1 if there is no such column. */
    int getColumnIndex(String columnName);

    boolean moveToFirst();

    boolean moveToNext();

    @Nullable String getString(int columnIndex);

    int getInt(int columnIndex);

    long getLong(int columnIndex);

    @Override
    void close();
}
