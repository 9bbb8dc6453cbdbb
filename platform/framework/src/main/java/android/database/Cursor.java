package android.database;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;
import java.util.Objects;

/**
 * The rows of a query, and a position among them, which starts before the first.
 *
 * <p>Android's has no default methods. Here a class needs only the abstract ones: most others
 * follow from those, and the ones that need state throw until they are overridden.
 */
public interface Cursor extends Closeable {
    int FIELD_TYPE_NULL = 0;
    int FIELD_TYPE_INTEGER = 1;
    int FIELD_TYPE_FLOAT = 2;
    int FIELD_TYPE_STRING = 3;
    int FIELD_TYPE_BLOB = 4;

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

    default String getColumnName(int columnIndex) {
        return getColumnNames()[columnIndex];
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

    default boolean moveToPrevious() {
        return move(-1);
    }

    default boolean moveToLast() {
        return moveToPosition(getCount() - 1);
    }

    default boolean move(int offset) {
        return moveToPosition(getPosition() + offset);
    }

    default boolean isFirst() {
        return getCount() > 0 && getPosition() == 0;
    }

    default boolean isLast() {
        return getCount() > 0 && getPosition() == getCount() - 1;
    }

    default boolean isBeforeFirst() {
        return getCount() == 0 || getPosition() == -1;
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

    default short getShort(int columnIndex) {
        return (short) getInt(columnIndex);
    }

    default float getFloat(int columnIndex) {
        return (float) getDouble(columnIndex);
    }

    default double getDouble(int columnIndex) {
        return Double.parseDouble(Objects.toString(getString(columnIndex), "0"));
    }

    default int getType(int columnIndex) {
        return FIELD_TYPE_STRING;
    }

    /** Replaces the buffer's array only if the text does not fit. */
    default void copyStringToBuffer(int columnIndex, CharArrayBuffer buffer) {
        String text = getString(columnIndex);
        buffer.sizeCopied = text == null ? 0 : text.length();
        if (text == null) return;
        if (buffer.data == null || buffer.data.length < text.length()) {
            buffer.data = new char[text.length()];
        }
        text.getChars(0, text.length(), buffer.data, 0);
    }

    default @Nullable Uri getNotificationUri() {
        return null;
    }

    default boolean getWantsAllOnMoveCalls() {
        return false;
    }

    default Bundle getExtras() {
        return Bundle.EMPTY;
    }

    default Bundle respond(Bundle extras) {
        return Bundle.EMPTY;
    }

    @Override
    void close();

    default byte @Nullable [] getBlob(int columnIndex) {
        throw lacks("getBlob");
    }

    default void deactivate() {
        throw lacks("deactivate");
    }

    default boolean requery() {
        throw lacks("requery");
    }

    default boolean isClosed() {
        throw lacks("isClosed");
    }

    default void registerContentObserver(ContentObserver observer) {
        throw lacks("registerContentObserver");
    }

    default void unregisterContentObserver(ContentObserver observer) {
        throw lacks("unregisterContentObserver");
    }

    default void registerDataSetObserver(DataSetObserver observer) {
        throw lacks("registerDataSetObserver");
    }

    default void unregisterDataSetObserver(DataSetObserver observer) {
        throw lacks("unregisterDataSetObserver");
    }

    default void setNotificationUri(ContentResolver cr, Uri uri) {
        throw lacks("setNotificationUri");
    }

    default void setExtras(@Nullable Bundle extras) {
        throw lacks("setExtras");
    }

    private UnsupportedOperationException lacks(String method) {
        return new UnsupportedOperationException(getClass().getName() + " has no " + method);
    }
}
