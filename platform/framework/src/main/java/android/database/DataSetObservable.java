package android.database;

import com.google.common.collect.Lists;

/** Tells its observers, the latest first. */
public class DataSetObservable extends Observable<DataSetObserver> {
    public void notifyChanged() {
        Lists.reverse(snapshot()).forEach(DataSetObserver::onChanged);
    }

    public void notifyInvalidated() {
        Lists.reverse(snapshot()).forEach(DataSetObserver::onInvalidated);
    }
}
