package android.widget;

import android.content.Context;
import android.graphics.drawable.Drawable;
import android.view.View;

import org.jspecify.annotations.Nullable;

import java.util.Objects;

/** A view with text, and perhaps a picture to its left. */
public class TextView extends View {
    public TextView(Context context) {
        super(context);
    }

    public CharSequence getText() {
        return Objects.toString(state().text, "");
    }

    public final void setText(@Nullable CharSequence text) {
        state().text = Objects.toString(text, "");
        requestLayout();
    }

    public final void setText(int resid) {
        setText(getContext().getString(resid));
    }

    public final void append(CharSequence text) {
        setText(getText().toString() + text);
    }

    public void setCompoundDrawablesWithIntrinsicBounds(
            @Nullable Drawable left,
            @Nullable Drawable top,
            @Nullable Drawable right,
            @Nullable Drawable bottom) {
        state().picture = left == null ? null : left.getSource();
        requestLayout();
    }
}
