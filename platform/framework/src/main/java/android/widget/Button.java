package android.widget;

import android.content.Context;
import android.util.AttributeSet;

import org.jspecify.annotations.Nullable;

/** Text that is meant to be tapped. */
public class Button extends TextView {
    public Button(Context context) {
        this(context, null);
    }

    public Button(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
    }

    public Button(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }
}
