package android.widget;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;

import org.jspecify.annotations.Nullable;

/** Shows one of an adapter's items. No list drops down: a tap selects the next. */
public class Spinner extends AdapterView<SpinnerAdapter> {
    private int mSelected;

    /** The position that the listener knows of. */
    private int mReported = INVALID_POSITION;

    public Spinner(Context context) {
        this(context, null);
    }

    public Spinner(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
        int entries = attrs == null ? 0 : attrs.getAttributeResourceValue(null, "entries", 0);
        if (entries != 0) {
            super.setAdapter(
                    ArrayAdapter.createFromResource(
                            context, entries, android.R.layout.simple_spinner_item));
        }
    }

    public Spinner(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    @Override
    public void setAdapter(@Nullable SpinnerAdapter adapter) {
        mSelected = 0;
        mReported = INVALID_POSITION;
        super.setAdapter(adapter);
    }

    @Override
    public int getSelectedItemPosition() {
        return Math.min(mSelected, getCount() - 1);
    }

    @Override
    public void setSelection(int position) {
        mSelected = position;
        invalidateRows();
    }

    @Override
    void addRows(SpinnerAdapter adapter) {
        int position = getSelectedItemPosition();
        View row = position < 0 ? null : adapter.getView(position, null, this);
        if (row != null) {
            row.setOnClickListener(view -> setSelection((position + 1) % getCount()));
            addView(row);
        }
        if (position != mReported) post(() -> report(row, position));
        mReported = position;
    }

    private void report(@Nullable View row, int position) {
        OnItemSelectedListener listener = getOnItemSelectedListener();
        if (listener == null) return;
        if (row == null) {
            listener.onNothingSelected(this);
        } else {
            listener.onItemSelected(this, row, position, getItemIdAtPosition(position));
        }
    }
}
