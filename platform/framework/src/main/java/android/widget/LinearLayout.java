package android.widget;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;

import bootdroid.Differs;

/** Puts its children below each other, or side by side at equal widths. */
public class LinearLayout extends ViewGroup {
    public static final int HORIZONTAL = 0;
    public static final int VERTICAL = 1;

    private int mOrientation = HORIZONTAL;

    public LinearLayout(Context context) {
        super(context);
    }

    public void setOrientation(int orientation) {
        mOrientation = orientation;
        requestLayout();
    }

    @Override
    @Differs("as View.layout")
    protected int onLayout(int left, int top, int right) {
        int bottom = top;
        for (int i = 0; i < getChildCount(); i++) {
            int width = (right - left) / getChildCount();
            View child = getChildAt(i);
            bottom =
                    mOrientation == VERTICAL
                            ? child.layout(left, bottom, right)
                            : Math.max(
                                    bottom,
                                    child.layout(left + i * width, top, left + (i + 1) * width));
        }
        return bottom;
    }
}
