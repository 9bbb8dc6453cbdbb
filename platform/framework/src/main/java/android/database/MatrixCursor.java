package android.database;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Rows in memory. A query's result crosses to another process as one, and so may have 1 MB. */
public class MatrixCursor extends AbstractCursor {
    /** Fills one row. The columns that it is not given stay null. */
    public class RowBuilder {
        private final @Nullable Object[] mRow;
        private int mNext;

        private RowBuilder(@Nullable Object[] row) {
            mRow = row;
        }

        /** Sets the next column. */
        public RowBuilder add(@Nullable Object columnValue) {
            if (mNext == mRow.length) throw new CursorIndexOutOfBoundsException("the row is full");
            mRow[mNext++] = columnValue;
            return this;
        }

        /** Ignores a column that the cursor lacks, so a provider need not read the projection. */
        public RowBuilder add(String columnName, @Nullable Object value) {
            for (int i = 0; i < mColumns.length; i++) {
                if (columnName.equals(mColumns[i])) mRow[i] = value;
            }
            return this;
        }
    }

    private final String[] mColumns;
    private final List<@Nullable Object[]> mRows = new ArrayList<>();

    public MatrixCursor(String[] columnNames) {
        mColumns = columnNames.clone();
    }

    /** The rows grow as needed, whatever the capacity. */
    public MatrixCursor(String[] columnNames, int initialCapacity) {
        this(columnNames);
    }

    public RowBuilder newRow() {
        @Nullable Object[] row = new Object[mColumns.length];
        mRows.add(row);
        return new RowBuilder(row);
    }

    public void addRow(@Nullable Object[] columnValues) {
        if (columnValues.length != mColumns.length) {
            throw new IllegalArgumentException("a row needs " + mColumns.length + " values");
        }
        mRows.add(columnValues.clone());
    }

    public void addRow(Iterable<?> columnValues) {
        List<@Nullable Object> row = new ArrayList<>();
        for (Object value : columnValues) row.add(value);
        addRow(row.toArray());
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
    public @Nullable String getString(int column) {
        return Objects.toString(cell(column), null);
    }

    @Override
    public short getShort(int column) {
        return number(column, Short::valueOf).shortValue();
    }

    @Override
    public int getInt(int column) {
        return number(column, Integer::valueOf).intValue();
    }

    @Override
    public long getLong(int column) {
        return number(column, Long::valueOf).longValue();
    }

    @Override
    public float getFloat(int column) {
        return number(column, Float::valueOf).floatValue();
    }

    @Override
    public double getDouble(int column) {
        return number(column, Double::valueOf).doubleValue();
    }

    @Override
    public byte @Nullable [] getBlob(int column) {
        return (byte[]) cell(column);
    }

    @Override
    public int getType(int column) {
        Object value = cell(column);
        if (value == null) return FIELD_TYPE_NULL;
        if (value instanceof byte[]) return FIELD_TYPE_BLOB;
        if (value instanceof Float || value instanceof Double) return FIELD_TYPE_FLOAT;
        boolean whole =
                List.of(Byte.class, Short.class, Integer.class, Long.class)
                        .contains(value.getClass());
        return whole ? FIELD_TYPE_INTEGER : FIELD_TYPE_STRING;
    }

    @Override
    public boolean isNull(int column) {
        return cell(column) == null;
    }

    private Number number(int column, Function<String, Number> parser) {
        Object value = Objects.requireNonNullElse(cell(column), 0);
        return value instanceof Number number ? number : parser.apply(value.toString());
    }

    private @Nullable Object cell(int column) {
        if (column < 0 || column >= mColumns.length) {
            throw new CursorIndexOutOfBoundsException(
                    "there is no column " + column + " among " + mColumns.length);
        }
        checkPosition();
        return mRows.get(mPos)[column];
    }
}
