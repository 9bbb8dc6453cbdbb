package android.widget;

import android.database.DataSetObservable;
import android.database.DataSetObserver;

/** Keeps an adapter's observers. */
public abstract class BaseAdapter implements ListAdapter, SpinnerAdapter {
    private final DataSetObservable mObservers = new DataSetObservable();

    public void notifyDataSetChanged() {
        mObservers.notifyChanged();
    }

    @Override
    public void registerDataSetObserver(DataSetObserver observer) {
        mObservers.registerObserver(observer);
    }

    @Override
    public void unregisterDataSetObserver(DataSetObserver observer) {
        mObservers.unregisterObserver(observer);
    }

    @Override
    public boolean isEnabled(int position) {
        return true;
    }

    @Override
    public boolean isEmpty() {
        return getCount() == 0;
    }
}
