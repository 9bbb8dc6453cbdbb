package android.view;

import android.content.Context;
import android.util.AttributeSet;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/** A view that holds others. */
public abstract class ViewGroup extends View implements ViewParent {
    /** The size that a child would like. It is kept, and each view is a row all the same. */
    public static class LayoutParams {
        public static final int FILL_PARENT = -1;
        public static final int MATCH_PARENT = -1;
        public static final int WRAP_CONTENT = -2;

        public int width;
        public int height;

        public LayoutParams(int width, int height) {
            this.width = width;
            this.height = height;
        }
    }

    /** With room around it. */
    public static class MarginLayoutParams extends LayoutParams {
        public int leftMargin;
        public int topMargin;
        public int rightMargin;
        public int bottomMargin;

        public MarginLayoutParams(int width, int height) {
            super(width, height);
        }

        public void setMargins(int left, int top, int right, int bottom) {
            leftMargin = left;
            topMargin = top;
            rightMargin = right;
            bottomMargin = bottom;
        }
    }

    private final List<View> mChildren = new ArrayList<>();

    public ViewGroup(Context context) {
        this(context, null);
    }

    public ViewGroup(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public ViewGroup(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public void addView(View child) {
        addView(child, -1);
    }

    public void addView(View child, LayoutParams params) {
        addView(child, -1, params);
    }

    public void addView(View child, int width, int height) {
        addView(child, new LayoutParams(width, height));
    }

    public void addView(View child, int index, LayoutParams params) {
        child.setLayoutParams(params);
        addView(child, index);
    }

    /** A negative index is the end. */
    public void addView(View child, int index) {
        if (child.parent != null) {
            throw new IllegalStateException("The specified child already has a parent.");
        }
        mChildren.add(index < 0 ? mChildren.size() : index, child);
        child.parent = this;
        child.setAttached(isAttachedToWindow());
        requestLayout();
    }

    public void removeView(View view) {
        if (!mChildren.remove(view)) return;
        view.setAttached(false);
        view.parent = null;
        requestLayout();
    }

    public void removeViewAt(int index) {
        removeView(mChildren.get(index));
    }

    public int indexOfChild(View child) {
        return mChildren.indexOf(child);
    }

    public void removeAllViews() {
        for (View child : List.copyOf(mChildren)) removeView(child);
    }

    public int getChildCount() {
        return mChildren.size();
    }

    @SuppressWarnings("NullAway") // It has its own, wrong, idea of this method.
    public @Nullable View getChildAt(int index) {
        return index < 0 || index >= mChildren.size() ? null : mChildren.get(index);
    }

    @Override
    final List<View> children() {
        return mChildren;
    }

    /** Puts the children below each other from {@code top} on, and returns their lower edge. */
    @Differs("for the layouts here, which are all rows")
    protected final int layoutRows(int left, int top, int right) {
        int bottom = top;
        for (View child : mChildren) bottom = child.layout(left, bottom, right);
        return bottom;
    }
}
