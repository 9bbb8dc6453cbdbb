package android.widget;

import android.content.Context;
import android.database.DataSetObserver;
import android.util.AttributeSet;
import android.view.View;
import android.view.ViewGroup;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/**
 * A view whose children come from an adapter. They are made again after each change to its data.
 */
public abstract class AdapterView<T extends Adapter> extends ViewGroup {
    public static final int INVALID_POSITION = -1;

    /** Hears taps on a list's rows. */
    public interface OnItemClickListener {
        void onItemClick(AdapterView<?> parent, View view, int position, long id);
    }

    /** Hears what a spinner has been set to. */
    public interface OnItemSelectedListener {
        void onItemSelected(AdapterView<?> parent, @Nullable View view, int position, long id);

        void onNothingSelected(AdapterView<?> parent);
    }

    private final DataSetObserver mObserver =
            new DataSetObserver() {
                @Override
                public void onChanged() {
                    invalidateRows();
                }
            };

    private @Nullable T mAdapter;
    private @Nullable OnItemClickListener mOnItemClickListener;
    private @Nullable OnItemSelectedListener mOnItemSelectedListener;
    private @Nullable View mEmptyView;
    private boolean mRowsAreStale;

    public AdapterView(Context context) {
        this(context, null);
    }

    public AdapterView(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public AdapterView(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public @Nullable T getAdapter() {
        return mAdapter;
    }

    public void setAdapter(@Nullable T adapter) {
        if (mAdapter != null) mAdapter.unregisterDataSetObserver(mObserver);
        mAdapter = adapter;
        if (adapter != null) adapter.registerDataSetObserver(mObserver);
        invalidateRows();
    }

    public int getCount() {
        return mAdapter == null ? 0 : mAdapter.getCount();
    }

    public @Nullable Object getItemAtPosition(int position) {
        return mAdapter == null || position < 0 ? null : mAdapter.getItem(position);
    }

    public long getItemIdAtPosition(int position) {
        return mAdapter == null || position < 0 ? Long.MIN_VALUE : mAdapter.getItemId(position);
    }

    /** A list has no selection, since the screen is a touch screen. */
    public int getSelectedItemPosition() {
        return INVALID_POSITION;
    }

    public @Nullable Object getSelectedItem() {
        return getItemAtPosition(getSelectedItemPosition());
    }

    public abstract void setSelection(int position);

    public void setOnItemClickListener(@Nullable OnItemClickListener listener) {
        mOnItemClickListener = listener;
    }

    public final @Nullable OnItemSelectedListener getOnItemSelectedListener() {
        return mOnItemSelectedListener;
    }

    public void setOnItemSelectedListener(@Nullable OnItemSelectedListener listener) {
        mOnItemSelectedListener = listener;
    }

    public boolean performItemClick(View view, int position, long id) {
        if (mOnItemClickListener == null) return false;
        mOnItemClickListener.onItemClick(this, view, position, id);
        return true;
    }

    /** It shows in this view's place while there are no items. */
    public void setEmptyView(@Nullable View emptyView) {
        mEmptyView = emptyView;
        invalidateRows();
    }

    @Override
    @Differs("as View.layout")
    protected int onLayout(int left, int top, int right) {
        if (mRowsAreStale) {
            mRowsAreStale = false;
            removeAllViews();
            if (mAdapter != null) addRows(mAdapter);
        }
        return layoutRows(left, top, right);
    }

    abstract void addRows(T adapter);

    final void invalidateRows() {
        mRowsAreStale = true;
        if (mEmptyView != null) mEmptyView.setVisibility(getCount() == 0 ? VISIBLE : GONE);
        requestLayout();
    }
}
