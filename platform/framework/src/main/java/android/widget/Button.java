package android.widget;

import android.content.Context;

/** Text that is meant to be tapped. */
public class Button extends TextView {
    public Button(Context context) {
        super(context);
    }
}
