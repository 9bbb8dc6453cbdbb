package android.database;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

/** Passes every call to another cursor, so that a subclass can change a few. */
public class CursorWrapper implements Cursor {
    private final Cursor mWrapped;

    public CursorWrapper(Cursor cursor) {
        mWrapped = cursor;
    }

    public Cursor getWrappedCursor() {
        return mWrapped;
    }

    @Override
    public int getCount() {
        return mWrapped.getCount();
    }

    @Override
    public String[] getColumnNames() {
        return mWrapped.getColumnNames();
    }

    @Override
    public int getColumnIndex(String columnName) {
        return mWrapped.getColumnIndex(columnName);
    }

    @Override
    public int getColumnIndexOrThrow(String columnName) {
        return mWrapped.getColumnIndexOrThrow(columnName);
    }

    @Override
    public int getColumnCount() {
        return mWrapped.getColumnCount();
    }

    @Override
    public String getColumnName(int columnIndex) {
        return mWrapped.getColumnName(columnIndex);
    }

    @Override
    public int getPosition() {
        return mWrapped.getPosition();
    }

    @Override
    public boolean moveToPosition(int position) {
        return mWrapped.moveToPosition(position);
    }

    @Override
    public boolean moveToFirst() {
        return mWrapped.moveToFirst();
    }

    @Override
    public boolean moveToNext() {
        return mWrapped.moveToNext();
    }

    @Override
    public boolean moveToPrevious() {
        return mWrapped.moveToPrevious();
    }

    @Override
    public boolean moveToLast() {
        return mWrapped.moveToLast();
    }

    @Override
    public boolean move(int offset) {
        return mWrapped.move(offset);
    }

    @Override
    public boolean isFirst() {
        return mWrapped.isFirst();
    }

    @Override
    public boolean isLast() {
        return mWrapped.isLast();
    }

    @Override
    public boolean isBeforeFirst() {
        return mWrapped.isBeforeFirst();
    }

    @Override
    public boolean isAfterLast() {
        return mWrapped.isAfterLast();
    }

    @Override
    public boolean isNull(int columnIndex) {
        return mWrapped.isNull(columnIndex);
    }

    @Override
    public @Nullable String getString(int columnIndex) {
        return mWrapped.getString(columnIndex);
    }

    @Override
    public int getInt(int columnIndex) {
        return mWrapped.getInt(columnIndex);
    }

    @Override
    public long getLong(int columnIndex) {
        return mWrapped.getLong(columnIndex);
    }

    @Override
    public short getShort(int columnIndex) {
        return mWrapped.getShort(columnIndex);
    }

    @Override
    public float getFloat(int columnIndex) {
        return mWrapped.getFloat(columnIndex);
    }

    @Override
    public double getDouble(int columnIndex) {
        return mWrapped.getDouble(columnIndex);
    }

    @Override
    public int getType(int columnIndex) {
        return mWrapped.getType(columnIndex);
    }

    @Override
    public void copyStringToBuffer(int columnIndex, CharArrayBuffer buffer) {
        mWrapped.copyStringToBuffer(columnIndex, buffer);
    }

    @Override
    public @Nullable Uri getNotificationUri() {
        return mWrapped.getNotificationUri();
    }

    @Override
    public boolean getWantsAllOnMoveCalls() {
        return mWrapped.getWantsAllOnMoveCalls();
    }

    @Override
    public Bundle getExtras() {
        return mWrapped.getExtras();
    }

    @Override
    public Bundle respond(Bundle extras) {
        return mWrapped.respond(extras);
    }

    @Override
    public void close() {
        mWrapped.close();
    }

    @Override
    public byte @Nullable [] getBlob(int columnIndex) {
        return mWrapped.getBlob(columnIndex);
    }

    @Override
    public void deactivate() {
        mWrapped.deactivate();
    }

    @Override
    public boolean requery() {
        return mWrapped.requery();
    }

    @Override
    public boolean isClosed() {
        return mWrapped.isClosed();
    }

    @Override
    public void registerContentObserver(ContentObserver observer) {
        mWrapped.registerContentObserver(observer);
    }

    @Override
    public void unregisterContentObserver(ContentObserver observer) {
        mWrapped.unregisterContentObserver(observer);
    }

    @Override
    public void registerDataSetObserver(DataSetObserver observer) {
        mWrapped.registerDataSetObserver(observer);
    }

    @Override
    public void unregisterDataSetObserver(DataSetObserver observer) {
        mWrapped.unregisterDataSetObserver(observer);
    }

    @Override
    public void setNotificationUri(ContentResolver cr, Uri uri) {
        mWrapped.setNotificationUri(cr, uri);
    }

    @Override
    public void setExtras(@Nullable Bundle extras) {
        mWrapped.setExtras(extras);
    }
}
