package android.view;

import android.content.Context;
import android.content.res.Resources;
import android.os.Handler;
import android.os.Parcelable;
import android.util.AttributeSet;
import android.util.SparseArray;

import bootdroid.Differs;
import bootdroid.ui.internal.Attributes;

import org.jspecify.annotations.Nullable;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/**
 * A rectangle of a window. Nothing is drawn: a view has a place, may have text, and may be tapped.
 * Each is one row high. Colours, sizes and padding are accepted, and have no effect.
 */
public class View {
    public static final int NO_ID = -1;
    public static final int VISIBLE = 0;
    public static final int INVISIBLE = 4;
    public static final int GONE = 8;

    private static final int ROW_HEIGHT = 144;

    /** Hears taps, on the main thread. */
    public interface OnClickListener {
        void onClick(View v);
    }

    /** One of these two is set once the view is in a tree. */
    @Nullable View parent;

    @Nullable ViewRootImpl root;

    private final Context mContext;
    private final ViewState mState = new ViewState();
    private @Nullable OnClickListener mOnClickListener;

    private @Nullable Object mTag;
    private ViewGroup.@Nullable LayoutParams mLayoutParams;
    private boolean mFocusable;
    private @Nullable CharSequence mContentDescription;
    private boolean mSaveEnabled = true;
    private boolean mFocused;
    private boolean mAttached;

    public View(Context context) {
        this(context, null);
    }

    /** Reads id, tag, visibility, enabled, saveEnabled and onClick. */
    public View(Context context, @Nullable AttributeSet attrs) {
        mContext = context;
        if (attrs == null) return;
        mState.id = attrs.getAttributeResourceValue(null, "id", NO_ID);
        mState.enabled = attrs.getAttributeBooleanValue(null, "enabled", true);
        mTag = attrs.getAttributeValue(null, "tag");
        mSaveEnabled = attrs.getAttributeBooleanValue(null, "saveEnabled", true);
        if (Attributes.is(context, attrs, "visibility", "invisible", 1)) {
            mState.visibility = INVISIBLE;
        }
        if (Attributes.is(context, attrs, "visibility", "gone", 2)) mState.visibility = GONE;
        String method = Attributes.text(context, attrs, "onClick");
        mState.clickable = !method.isEmpty();
        if (mState.clickable) mOnClickListener = new DeclaredOnClickListener(method);
    }

    /** There are no styles. */
    public View(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public final Context getContext() {
        return mContext;
    }

    public Resources getResources() {
        return mContext.getResources();
    }

    public @Nullable Object getTag() {
        return mTag;
    }

    public void setTag(@Nullable Object tag) {
        mTag = tag;
    }

    public final @Nullable ViewParent getParent() {
        return (ViewParent) parent;
    }

    public View getRootView() {
        return parent == null ? this : parent.getRootView();
    }

    public ViewGroup.@Nullable LayoutParams getLayoutParams() {
        return mLayoutParams;
    }

    public void setLayoutParams(ViewGroup.LayoutParams params) {
        mLayoutParams = params;
    }

    public @Nullable CharSequence getContentDescription() {
        return mContentDescription;
    }

    public void setContentDescription(@Nullable CharSequence contentDescription) {
        mContentDescription = contentDescription;
    }

    public void setSaveEnabled(boolean enabled) {
        mSaveEnabled = enabled;
    }

    public void setPadding(int left, int top, int right, int bottom) {}

    public void setBackgroundColor(int color) {}

    public void setBackgroundResource(int resid) {}

    public void invalidate() {
        requestLayout();
    }

    public int getId() {
        return mState.id;
    }

    public void setId(int id) {
        mState.id = id;
    }

    public int getVisibility() {
        return mState.visibility;
    }

    public void setVisibility(int visibility) {
        mState.visibility = visibility;
        requestLayout();
    }

    public boolean isEnabled() {
        return mState.enabled;
    }

    public void setEnabled(boolean enabled) {
        mState.enabled = enabled;
        requestLayout();
    }

    public void setOnClickListener(@Nullable OnClickListener l) {
        mOnClickListener = l;
        mState.clickable = l != null;
        requestLayout();
    }

    public boolean hasOnClickListeners() {
        return mOnClickListener != null;
    }

    public boolean performClick() {
        if (mOnClickListener == null) return false;
        mOnClickListener.onClick(this);
        return true;
    }

    public void setFocusable(boolean focusable) {
        mFocusable = focusable;
    }

    /** Makes this the view that gets the keys, if it can be. */
    public final boolean requestFocus() {
        if (!mFocusable) return false;
        for (View each : getRootView().tree()) each.mFocused = each == this;
        return true;
    }

    public boolean isFocused() {
        return getRootView().findFocus() == this;
    }

    /** The view that has asked for the focus, or else the first that can have it. */
    public @Nullable View findFocus() {
        View first = null;
        for (View each : tree()) {
            if (!each.mFocusable || !each.isEnabled() || !each.isShown()) continue;
            if (each.mFocused) return each;
            if (first == null) first = each;
        }
        return first;
    }

    public boolean isShown() {
        return mAttached && getVisibility() == VISIBLE && (parent == null || parent.isShown());
    }

    public boolean isAttachedToWindow() {
        return mAttached;
    }

    /** For the view that has the focus. Returns whether the key is dealt with. */
    public boolean onKeyDown(int keyCode, KeyEvent event) {
        return false;
    }

    public void onWindowFocusChanged(boolean hasWindowFocus) {}

    protected void onFinishInflate() {}

    protected void onAttachedToWindow() {}

    protected void onDetachedFromWindow() {}

    /** Only a view with an id is asked. */
    protected @Nullable Parcelable onSaveInstanceState() {
        return null;
    }

    protected void onRestoreInstanceState(Parcelable state) {}

    public void saveHierarchyState(SparseArray<Parcelable> container) {
        for (View each : tree()) {
            Parcelable saved =
                    each.getId() == NO_ID || !each.mSaveEnabled ? null : each.onSaveInstanceState();
            if (saved != null) container.put(each.getId(), saved);
        }
    }

    public void restoreHierarchyState(SparseArray<Parcelable> container) {
        for (View each : tree()) {
            Parcelable saved = container.get(each.getId());
            if (saved != null) each.onRestoreInstanceState(saved);
        }
    }

    public final int getWidth() {
        return mState.right - mState.left;
    }

    public final int getHeight() {
        return mState.bottom - mState.top;
    }

    public final @Nullable View findViewById(int id) {
        if (id != NO_ID && id == getId()) return this;
        for (View child : children()) {
            View found = child.findViewById(id);
            if (found != null) return found;
        }
        return null;
    }

    public boolean post(Runnable action) {
        return new Handler(mContext.getMainLooper()).post(action);
    }

    public boolean postDelayed(Runnable action, long delayMillis) {
        return new Handler(mContext.getMainLooper()).postDelayed(action, delayMillis);
    }

    /** Has the window laid out and sent again. Once there is a window, only the main thread may. */
    public void requestLayout() {
        if (parent != null) parent.requestLayout();
        if (root != null) root.requestLayout();
    }

    /** Places the view, and returns its lower edge. */
    @Differs("one pass, in the screen's coordinates, where Android measures and then lays out")
    public final int layout(int left, int top, int right) {
        mState.left = left;
        mState.top = top;
        mState.right = right;
        mState.bottom = getVisibility() == GONE ? top : onLayout(left, top, right);
        return mState.bottom;
    }

    @Differs("as layout")
    protected int onLayout(int left, int top, int right) {
        return top + ROW_HEIGHT;
    }

    /** What the window manager is told of this view. */
    @Differs("stands for onDraw")
    protected final ViewState state() {
        return mState;
    }

    List<View> children() {
        return List.of();
    }

    /** This view and all below it, each before its children. */
    final List<View> tree() {
        List<View> all = new ArrayList<>();
        all.add(this);
        for (View child : children()) all.addAll(child.tree());
        return all;
    }

    final void setAttached(boolean attached) {
        for (View each : tree()) {
            if (each.mAttached == attached) continue;
            each.mAttached = attached;
            if (attached) {
                each.onAttachedToWindow();
            } else {
                each.onDetachedFromWindow();
            }
        }
    }

    void collect(int depth, List<ViewState> tree) {
        mState.className = getClass().getName();
        mState.depth = depth;
        tree.add(mState);
        if (getVisibility() != VISIBLE) return;
        for (View child : children()) child.collect(depth + 1, tree);
    }

    /** The innermost view with a listener gets it. */
    boolean dispatchTap(int x, int y) {
        if (getVisibility() != VISIBLE
                || x < mState.left
                || x >= mState.right
                || y < mState.top
                || y >= mState.bottom) {
            return false;
        }
        for (View child : List.copyOf(children())) {
            if (child.dispatchTap(x, y)) return true;
        }
        if (!isEnabled()) return false;
        requestFocus();
        return performClick() || mState.clickable;
    }

    /** Calls the activity's method that a layout file names. */
    @Differs("it does not look through wrapped contexts")
    private static final class DeclaredOnClickListener implements OnClickListener {
        private final String mMethodName;

        DeclaredOnClickListener(String methodName) {
            mMethodName = methodName;
        }

        @Override
        public void onClick(View v) {
            Context owner = v.getContext();
            MethodHandle method;
            try {
                // Reflection would fail for any other method of the class that names a missing
                // type.
                method =
                        MethodHandles.publicLookup()
                                .findVirtual(
                                        owner.getClass(),
                                        mMethodName,
                                        MethodType.methodType(void.class, View.class));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(
                        "Could not find method "
                                + mMethodName
                                + "(View) in "
                                + owner.getClass().getName(),
                        e);
            }
            try {
                method.invoke(owner, v);
            } catch (Throwable e) {
                throw new IllegalStateException("Could not execute method for android:onClick", e);
            }
        }
    }
}
