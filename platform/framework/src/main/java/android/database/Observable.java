package android.database;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/** A list of observers, each of which is in it once. The list is its own lock. */
public abstract class Observable<T> {
    protected final ArrayList<T> mObservers = new ArrayList<>();

    public void registerObserver(T observer) {
        synchronized (mObservers) {
            if (has(observer)) throw new IllegalStateException(observer + " is already registered");
            mObservers.add(observer);
        }
    }

    public void unregisterObserver(T observer) {
        synchronized (mObservers) {
            if (!has(observer)) throw new IllegalStateException(observer + " is not registered");
            mObservers.remove(observer);
        }
    }

    public void unregisterAll() {
        synchronized (mObservers) {
            mObservers.clear();
        }
    }

    /** An observer may unregister while it is told. */
    final List<T> snapshot() {
        synchronized (mObservers) {
            return new ArrayList<>(mObservers);
        }
    }

    private boolean has(@Nullable T observer) {
        if (observer == null) throw new IllegalArgumentException("the observer is null");
        return mObservers.contains(observer);
    }
}
