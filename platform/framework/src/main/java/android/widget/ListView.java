package android.widget;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;

import org.jspecify.annotations.Nullable;

/** A row for each of an adapter's items. All are made at once, so only the first 500 are shown. */
public class ListView extends AdapterView<ListAdapter> {
    private static final int MAX_ROWS = 500;

    public ListView(Context context) {
        this(context, null);
    }

    public ListView(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public ListView(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    // A compiled app calls these two by this type.

    @Override
    public @Nullable ListAdapter getAdapter() {
        return super.getAdapter();
    }

    @Override
    public void setAdapter(@Nullable ListAdapter adapter) {
        super.setAdapter(adapter);
    }

    /** It would scroll, and all rows are in view. */
    @Override
    public void setSelection(int position) {}

    /** The keys do not filter a list here. */
    public void setTextFilterEnabled(boolean textFilterEnabled) {}

    @Override
    void addRows(ListAdapter adapter) {
        for (int i = 0; i < Math.min(getCount(), MAX_ROWS); i++) {
            int position = i;
            View row = adapter.getView(position, null, this);
            if (adapter.isEnabled(position) && !row.hasOnClickListeners()) {
                row.setOnClickListener(
                        view -> performItemClick(view, position, adapter.getItemId(position)));
            }
            addView(row);
        }
        if (getCount() <= MAX_ROWS) return;
        TextView rest = new TextView(getContext());
        rest.setText("[" + (getCount() - MAX_ROWS) + " more rows]");
        addView(rest);
    }
}
