package android.view;

import android.content.Context;
import android.os.Bundle;

import org.jspecify.annotations.Nullable;

/** The frame around an activity's views. It has no title bar, so its features have no effect. */
public abstract class Window {
    public static final int FEATURE_NO_TITLE = 1;
    public static final int FEATURE_PROGRESS = 2;
    public static final int FEATURE_LEFT_ICON = 3;
    public static final int FEATURE_INDETERMINATE_PROGRESS = 5;
    public static final int FEATURE_CUSTOM_TITLE = 7;
    public static final int FEATURE_ACTION_BAR = 8;
    public static final int ID_ANDROID_CONTENT = 16908290;

    /** What a window tells its activity, on the main thread. */
    public interface Callback {
        boolean dispatchKeyEvent(KeyEvent event);

        default void onContentChanged() {}

        default void onAttachedToWindow() {}

        default void onDetachedFromWindow() {}

        /** The window gets the keys from now on, or no longer. */
        default void onWindowFocusChanged(boolean hasFocus) {}
    }

    private final Context mContext;
    private final WindowManager.LayoutParams mAttributes = new WindowManager.LayoutParams();
    private @Nullable Callback mCallback;
    private int mFeatures;

    public Window(Context context) {
        mContext = context;
    }

    public final Context getContext() {
        return mContext;
    }

    public final @Nullable Callback getCallback() {
        return mCallback;
    }

    public void setCallback(@Nullable Callback callback) {
        mCallback = callback;
    }

    public final WindowManager.LayoutParams getAttributes() {
        return mAttributes;
    }

    public void setAttributes(WindowManager.LayoutParams a) {
        mAttributes.flags = a.flags;
        mAttributes.softInputMode = a.softInputMode;
    }

    public void setFlags(int flags, int mask) {
        mAttributes.flags ^= (mAttributes.flags ^ flags) & mask;
    }

    public void addFlags(int flags) {
        setFlags(flags, flags);
    }

    public void clearFlags(int flags) {
        setFlags(0, flags);
    }

    public void setSoftInputMode(int mode) {
        mAttributes.softInputMode = mode;
    }

    public boolean requestFeature(int featureId) {
        mFeatures |= 1 << featureId;
        return true;
    }

    public boolean hasFeature(int feature) {
        return (mFeatures & (1 << feature)) != 0;
    }

    public @Nullable View findViewById(int id) {
        return getDecorView().findViewById(id);
    }

    /**
     * The root of the window's views. The app's own are in its child {@code android.R.id.content}.
     */
    public abstract View getDecorView();

    public abstract void setContentView(int layoutResID);

    public abstract void setContentView(View view);

    public abstract void addContentView(View view, ViewGroup.LayoutParams params);

    public abstract void setTitle(CharSequence title);

    public abstract @Nullable View getCurrentFocus();

    /** Offers a key to the view that has the focus. */
    public abstract boolean superDispatchKeyEvent(KeyEvent event);

    public abstract Bundle saveHierarchyState();

    public abstract void restoreHierarchyState(Bundle savedInstanceState);

    // These would go into the title bar.

    public void setFeatureInt(int featureId, int value) {}

    public void setFeatureDrawableResource(int featureId, int resId) {}
}
