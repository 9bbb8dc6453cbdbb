package android.view;

import android.content.Context;
import android.os.Handler;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * A rectangle of a window. Nothing is drawn: a view has a place, may have text, and may be tapped.
 * Each is one row high.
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

    public View(Context context) {
        mContext = context;
    }

    public final Context getContext() {
        return mContext;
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

    public boolean performClick() {
        if (mOnClickListener == null) return false;
        mOnClickListener.onClick(this);
        return true;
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
        return isEnabled() && performClick();
    }
}
