package android.database;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

import java.lang.ref.WeakReference;

/** Keeps a cursor's position and observers. A subclass has the rows. */
public abstract class AbstractCursor implements CrossProcessCursor {
    /** Passes a provider's changes to a cursor, without keeping that cursor alive. */
    protected static class SelfContentObserver extends ContentObserver {
        private final WeakReference<AbstractCursor> mOwner;

        public SelfContentObserver(AbstractCursor cursor) {
            super(null);
            mOwner = new WeakReference<>(cursor);
        }

        @Override
        public void onChange(boolean selfChange) {
            AbstractCursor owner = mOwner.get();
            if (owner != null) owner.onChange(false);
        }
    }

    protected int mPos = -1;
    protected boolean mClosed;
    protected @Nullable ContentResolver mContentResolver;

    private final ContentObservable mContentObservers = new ContentObservable();
    private final DataSetObservable mDataSetObservers = new DataSetObservable();
    private Bundle mExtras = Bundle.EMPTY;

    /** Guards the resolver, the URI and the observer that is registered for it. */
    private final Object mLock = new Object();

    private @Nullable Uri mNotifyUri;
    private @Nullable ContentObserver mSelfObserver;

    @Override
    public int getPosition() {
        return mPos;
    }

    @Override
    public boolean moveToPosition(int position) {
        int count = getCount();
        if (position < 0 || position >= count) {
            mPos = position < 0 ? -1 : count;
            return false;
        }
        boolean moved = position == mPos || onMove(mPos, position);
        mPos = moved ? position : -1;
        return moved;
    }

    @Override
    public boolean onMove(int oldPosition, int newPosition) {
        return true;
    }

    protected void checkPosition() {
        if (mPos == -1 || mPos == getCount()) {
            throw new CursorIndexOutOfBoundsException(mPos, getCount());
        }
    }

    /** Ignores case, and a table's name before a dot. */
    @Override
    public int getColumnIndex(String columnName) {
        String wanted = columnName.substring(columnName.lastIndexOf('.') + 1);
        String[] names = getColumnNames();
        for (int i = 0; i < names.length; i++) {
            if (names[i].equalsIgnoreCase(wanted)) return i;
        }
        return -1;
    }

    @Deprecated
    protected boolean isFieldUpdated(int columnIndex) {
        return false;
    }

    @Deprecated
    protected @Nullable Object getUpdatedField(int columnIndex) {
        return null;
    }

    @Override
    public void deactivate() {
        invalidate();
    }

    @Override
    public boolean requery() {
        startWatching();
        mDataSetObservers.notifyChanged();
        return true;
    }

    @Override
    public void close() {
        mClosed = true;
        mContentObservers.unregisterAll();
        invalidate();
    }

    @Override
    public boolean isClosed() {
        return mClosed;
    }

    private void invalidate() {
        stopWatching();
        mDataSetObservers.notifyInvalidated();
    }

    @Override
    public void registerContentObserver(ContentObserver observer) {
        mContentObservers.registerObserver(observer);
    }

    @Override
    public void unregisterContentObserver(ContentObserver observer) {
        // Closing has already dropped them all.
        if (!mClosed) mContentObservers.unregisterObserver(observer);
    }

    @Override
    public void registerDataSetObserver(DataSetObserver observer) {
        mDataSetObservers.registerObserver(observer);
    }

    @Override
    public void unregisterDataSetObserver(DataSetObserver observer) {
        mDataSetObservers.unregisterObserver(observer);
    }

    /** Tells this cursor's observers, and for a change of its own also those of its URI. */
    protected void onChange(boolean selfChange) {
        mContentObservers.dispatchChange(selfChange, null);
        synchronized (mLock) {
            if (selfChange && mContentResolver != null && mNotifyUri != null) {
                mContentResolver.notifyChange(mNotifyUri, mSelfObserver);
            }
        }
    }

    /** From now on, a change at or below {@code notifyUri} reaches this cursor's observers. */
    @Override
    public void setNotificationUri(ContentResolver cr, Uri notifyUri) {
        synchronized (mLock) {
            stopWatching();
            mContentResolver = cr;
            mNotifyUri = notifyUri;
            startWatching();
        }
    }

    @Override
    public @Nullable Uri getNotificationUri() {
        synchronized (mLock) {
            return mNotifyUri;
        }
    }

    private void startWatching() {
        synchronized (mLock) {
            if (mSelfObserver != null || mContentResolver == null || mNotifyUri == null) return;
            mSelfObserver = new SelfContentObserver(this);
            mContentResolver.registerContentObserver(mNotifyUri, true, mSelfObserver);
        }
    }

    private void stopWatching() {
        synchronized (mLock) {
            if (mSelfObserver == null || mContentResolver == null) return;
            mContentResolver.unregisterContentObserver(mSelfObserver);
            mSelfObserver = null;
        }
    }

    @Override
    public void setExtras(@Nullable Bundle extras) {
        mExtras = extras == null ? Bundle.EMPTY : extras;
    }

    @Override
    public Bundle getExtras() {
        return mExtras;
    }
}
