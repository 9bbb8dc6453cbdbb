package android.widget;

import android.database.DataSetObserver;
import android.view.View;
import android.view.ViewGroup;

import org.jspecify.annotations.Nullable;

/** Gives a list its items, and a view for each. */
public interface Adapter {
    int getCount();

    @Nullable Object getItem(int position);

    long getItemId(int position);

    /** No view is reused here, so {@code convertView} is null. */
    View getView(int position, @Nullable View convertView, ViewGroup parent);

    boolean isEmpty();

    void registerDataSetObserver(DataSetObserver observer);

    void unregisterDataSetObserver(DataSetObserver observer);
}
