package android.widget;

import android.content.Context;
import android.util.AttributeSet;
import android.view.ViewGroup;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/**
 * Android's lays its children over each other. Here they follow each other, so that all can be
 * read.
 */
public class FrameLayout extends ViewGroup {
    /** For a child of a frame. */
    public static class LayoutParams extends ViewGroup.MarginLayoutParams {
        public int gravity = -1;

        public LayoutParams(int width, int height) {
            super(width, height);
        }
    }

    public FrameLayout(Context context) {
        this(context, null);
    }

    public FrameLayout(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public FrameLayout(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    @Override
    @Differs("as View.layout")
    protected int onLayout(int left, int top, int right) {
        return layoutRows(left, top, right);
    }
}
