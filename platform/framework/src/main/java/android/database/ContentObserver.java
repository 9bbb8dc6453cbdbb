package android.database;

import android.net.Uri;
import android.os.Handler;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

/** Hears of changes below a {@code content:} URI, once a ContentResolver has registered it. */
public abstract class ContentObserver {
    private final @Nullable Handler mHandler;
    private @Nullable Transport mTransport;

    /** With no handler, {@link #onChange} runs on a Binder thread. */
    public ContentObserver(@Nullable Handler handler) {
        mHandler = handler;
    }

    public synchronized IContentObserver getContentObserver() {
        if (mTransport == null) mTransport = new Transport();
        return mTransport;
    }

    /** From now on, a change that is already on its way is dropped. */
    public synchronized @Nullable IContentObserver releaseContentObserver() {
        Transport released = mTransport;
        mTransport = null;
        return released;
    }

    /** Whether this is to hear of a change that names it as the cause. */
    public boolean deliverSelfNotifications() {
        return false;
    }

    public void onChange(boolean selfChange) {}

    public void onChange(boolean selfChange, @Nullable Uri uri) {
        onChange(selfChange);
    }

    @Deprecated
    public final void dispatchChange(boolean selfChange) {
        dispatchChange(selfChange, null);
    }

    public final void dispatchChange(boolean selfChange, @Nullable Uri uri) {
        if (mHandler == null) {
            onChange(selfChange, uri);
        } else {
            mHandler.post(() -> onChange(selfChange, uri));
        }
    }

    private final class Transport extends AidlStub implements IContentObserver {
        @Override
        public void onChange(boolean selfUpdate, Uri uri) {
            synchronized (ContentObserver.this) {
                if (!equals(mTransport)) return;
            }
            dispatchChange(selfUpdate, uri);
        }
    }
}
