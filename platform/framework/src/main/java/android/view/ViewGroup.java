package android.view;

import android.content.Context;

import java.util.ArrayList;
import java.util.List;

/** A view that holds others. */
public abstract class ViewGroup extends View {
    private final List<View> mChildren = new ArrayList<>();

    public ViewGroup(Context context) {
        super(context);
    }

    public void addView(View child) {
        if (child.parent != null) {
            throw new IllegalStateException("The specified child already has a parent.");
        }
        child.parent = this;
        mChildren.add(child);
        requestLayout();
    }

    public void removeView(View view) {
        if (mChildren.remove(view)) view.parent = null;
        requestLayout();
    }

    public void removeAllViews() {
        for (View child : List.copyOf(mChildren)) removeView(child);
    }

    public int getChildCount() {
        return mChildren.size();
    }

    public View getChildAt(int index) {
        return mChildren.get(index);
    }

    @Override
    final List<View> children() {
        return mChildren;
    }
}
