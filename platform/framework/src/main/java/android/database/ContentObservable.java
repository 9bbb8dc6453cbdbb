package android.database;

import android.net.Uri;

import org.jspecify.annotations.Nullable;

/** Tells its observers of a change, the earliest first. */
public class ContentObservable extends Observable<ContentObserver> {
    /** Apps link with this signature, which the generic method does not have. */
    @Override
    @SuppressWarnings("RedundantOverride")
    public void registerObserver(ContentObserver observer) {
        super.registerObserver(observer);
    }

    /** Each is told on its handler, and of a {@code selfChange} only if it asks for those. */
    public void dispatchChange(boolean selfChange, @Nullable Uri uri) {
        for (ContentObserver each : snapshot()) {
            if (each.deliverSelfNotifications() || !selfChange) {
                each.dispatchChange(selfChange, uri);
            }
        }
    }

    @Deprecated
    public void dispatchChange(boolean selfChange) {
        dispatchChange(selfChange, null);
    }

    /** Tells all of them, on this thread. */
    @Deprecated
    public void notifyChange(boolean selfChange) {
        for (ContentObserver each : snapshot()) each.onChange(selfChange, null);
    }
}
