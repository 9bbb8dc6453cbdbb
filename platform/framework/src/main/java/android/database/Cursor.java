package android.database;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;

/** The rows of a query, and a position among them, which starts before the first. */
public interface Cursor extends Closeable {
    int getCount();

    String[] getColumnNames();

    /** -1 if there is no such column. */
    int getColumnIndex(String columnName);

    default int getColumnIndexOrThrow(String columnName) {
        int index = getColumnIndex(columnName);
        if (index < 0) throw new IllegalArgumentException("there is no column " + columnName);
        return index;
    }

    default int getColumnCount() {
        return getColumnNames().length;
    }

    int getPosition();

    /** Returns false, and stops just outside the rows, if there is no such row. */
    boolean moveToPosition(int position);

    default boolean moveToFirst() {
        return moveToPosition(0);
    }

    default boolean moveToNext() {
        return moveToPosition(getPosition() + 1);
    }

    default boolean isAfterLast() {
        return getCount() == 0 || getPosition() == getCount();
    }

    default boolean isNull(int columnIndex) {
        return getString(columnIndex) == null;
    }

    @Nullable String getString(int columnIndex);

    int getInt(int columnIndex);

    long getLong(int columnIndex);

    @Override
    void close();
}
