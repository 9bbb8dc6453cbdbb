package android.widget;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;
import android.view.ViewGroup;

import bootdroid.Differs;
import bootdroid.ui.internal.Attributes;

import org.jspecify.annotations.Nullable;

/** Puts its children below each other, or side by side at equal widths. */
public class LinearLayout extends ViewGroup {
    public static final int HORIZONTAL = 0;
    public static final int VERTICAL = 1;

    /** With a share of the room that is left. */
    public static class LayoutParams extends ViewGroup.MarginLayoutParams {
        public float weight;
        public int gravity = -1;

        public LayoutParams(int width, int height) {
            super(width, height);
        }

        public LayoutParams(int width, int height, float weight) {
            super(width, height);
            this.weight = weight;
        }
    }

    private int mOrientation = HORIZONTAL;

    public LinearLayout(Context context) {
        this(context, null);
    }

    public LinearLayout(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
        if (Attributes.is(context, attrs, "orientation", "vertical", VERTICAL)) {
            mOrientation = VERTICAL;
        }
    }

    public LinearLayout(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public void setGravity(int gravity) {}

    public int getOrientation() {
        return mOrientation;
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
            View child = requireNonNull(getChildAt(i));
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
