package android.database;

/** Hears when a cursor's rows have been read anew, or can be read no more. */
public abstract class DataSetObserver {
    public void onChanged() {}

    public void onInvalidated() {}
}
