package android.view;

import android.content.Context;
import android.content.ContextWrapper;

/** The base of an activity. There are no styles, so its theme is only a number. */
public class ContextThemeWrapper extends ContextWrapper {
    private int mThemeResource;

    public ContextThemeWrapper() {
        super(null);
    }

    public ContextThemeWrapper(Context base, int themeResId) {
        super(base);
        mThemeResource = themeResId;
    }

    public void setTheme(int resid) {
        mThemeResource = resid;
    }

    public int getThemeResId() {
        return mThemeResource;
    }
}
