package android.widget;

import android.content.Context;
import android.util.AttributeSet;

import org.jspecify.annotations.Nullable;

/** A box to tick. */
public class CheckBox extends CompoundButton {
    public CheckBox(Context context) {
        this(context, null);
    }

    public CheckBox(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public CheckBox(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }
}
