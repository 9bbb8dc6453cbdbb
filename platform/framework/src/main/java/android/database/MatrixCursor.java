package android.database;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Rows in memory. A query's result crosses to another process as one, and so may have 1 MB. */
public class MatrixCursor implements Cursor {
    private final String[] mColumns;
    private final List<@Nullable Object[]> mRows = new ArrayList<>();
    private int mPosition = -1;

    public MatrixCursor(String[] columnNames) {
        mColumns = columnNames.clone();
    }

    public void addRow(@Nullable Object[] columnValues) {
        if (columnValues.length != mColumns.length) {
            throw new IllegalArgumentException("a row needs " + mColumns.length + " values");
        }
        mRows.add(columnValues.clone());
    }

    @Override
    public int getCount() {
        return mRows.size();
    }

    @Override
    public String[] getColumnNames() {
        return mColumns.clone();
    }

    @Override
    public int getColumnIndex(String columnName) {
        return List.of(mColumns).indexOf(columnName);
    }

    @Override
    public int getPosition() {
        return mPosition;
    }

    @Override
    public boolean moveToPosition(int position) {
        mPosition = Math.max(-1, Math.min(position, mRows.size()));
        return position >= 0 && position < mRows.size();
    }

    @Override
    public @Nullable String getString(int column) {
        return Objects.toString(mRows.get(mPosition)[column], null);
    }

    @Override
    public int getInt(int column) {
        return (int) getLong(column);
    }

    @Override
    public long getLong(int column) {
        return Long.parseLong(Objects.toString(getString(column), "0"));
    }

    @Override
    public void close() {
        mRows.clear();
    }
}
