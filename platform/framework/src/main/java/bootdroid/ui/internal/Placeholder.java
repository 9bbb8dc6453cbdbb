package bootdroid.ui.internal;

import android.content.Context;
import android.util.AttributeSet;
import android.view.ViewGroup;

/** Stands for a widget that is not ported: a row with its name, and its children below that. */
public final class Placeholder extends ViewGroup {
    private final String mLabel;

    public Placeholder(Context context, AttributeSet attrs, String name) {
        super(context, attrs);
        String text = Attributes.text(context, attrs, "text");
        mLabel = "[" + name + "]" + (text.isEmpty() ? "" : " " + text);
    }

    @Override
    protected int onLayout(int left, int top, int right) {
        state().text = mLabel;
        return layoutRows(left, super.onLayout(left, top, right), right);
    }
}
