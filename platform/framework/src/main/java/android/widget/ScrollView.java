package android.widget;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;

import org.jspecify.annotations.Nullable;

/** Holds one child. The screen has no lower edge, so nothing needs to scroll. */
public class ScrollView extends FrameLayout {
    public ScrollView(Context context) {
        this(context, null);
    }

    public ScrollView(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public ScrollView(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    @Override
    public void addView(View child, int index) {
        if (getChildCount() > 0) {
            throw new IllegalStateException("ScrollView can host only one direct child");
        }
        super.addView(child, index);
    }
}
