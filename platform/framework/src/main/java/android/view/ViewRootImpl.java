package android.view;

import android.content.Context;
import android.hardware.input.IInputManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.util.AndroidRuntimeException;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;

/**
 * Joins an activity's views to the window manager. However many views change, the tree is sent
 * once, in a traversal that a barrier lets go before the main thread's other work.
 */
@Differs("sends a tree of views, where Android draws into a surface at the next vsync")
public final class ViewRootImpl {
    private final Handler mHandler = new Handler(Looper.getMainLooper(), null, true);
    private final Runnable mTraversal = new TraversalRunnable();
    private final IBinder mToken;
    private final IWindow mWindow = new W();
    private final Window.Callback mCallback;
    private final int mBackground;
    private View mView;
    private @Nullable IWindowManager mWindowManager;
    private int mWidth;
    private boolean mTraversalScheduled;
    private int mBarrier;
    private boolean mAttached;
    private boolean mHasFocus;

    public ViewRootImpl(Context context, IBinder token, Window.Callback callback) {
        mToken = token;
        mCallback = callback;
        mView = new View(context);
        mBackground = context.getResources().getColor(android.R.color.background_dark);
    }

    public View getView() {
        return mView;
    }

    public void setView(View view) {
        mView.root = null;
        mView = view;
        view.root = this;
        requestLayout();
    }

    /** Adds the window if it is new, and draws it. */
    public void show() {
        if (mWindowManager == null) {
            mWindowManager = Required.service(Context.WINDOW_SERVICE, IWindowManager.class);
            updateConfiguration();
        }
        requestLayout();
    }

    /** Asks for the window's width again, since the screen may have turned. */
    public void updateConfiguration() {
        if (mWindowManager != null) mWidth = mWindowManager.addWindow(mToken, mWindow, mBackground);
        requestLayout();
    }

    public boolean hasWindowFocus() {
        return mHasFocus;
    }

    /** On the main thread. */
    public void dispatchKey(int keyCode) {
        mCallback.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, keyCode));
        mCallback.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, keyCode));
    }

    /** The window goes with its activity's token, so the window manager need not be told. */
    public void die() {
        mWindowManager = null;
        if (!mAttached) return;
        mAttached = false;
        mView.setAttached(false);
        mCallback.onDetachedFromWindow();
    }

    private void handleWindowFocusChanged(boolean hasFocus) {
        if (mWindowManager == null || hasFocus == mHasFocus) return;
        mHasFocus = hasFocus;
        mCallback.onWindowFocusChanged(hasFocus);
        for (View each : mView.tree()) each.onWindowFocusChanged(hasFocus);
    }

    void requestLayout() {
        if (mWindowManager == null) return;
        if (!mHandler.getLooper().isCurrentThread()) {
            throw new CalledFromWrongThreadException(
                    "Only the main thread, which made these views, can touch them");
        }
        if (mTraversalScheduled) return;
        mTraversalScheduled = true;
        mBarrier = Looper.myQueue().postSyncBarrier();
        mHandler.post(mTraversal);
    }

    private void performTraversals() {
        if (!mTraversalScheduled) return;
        Looper.myQueue().removeSyncBarrier(mBarrier);
        if (mWindowManager != null && !mAttached) {
            mAttached = true;
            mCallback.onAttachedToWindow();
        }
        mView.setAttached(mAttached);
        mView.layout(0, 0, mWidth);
        // Only now, since what the views have changed meanwhile is part of this traversal.
        mTraversalScheduled = false;
        List<ViewState> tree = new ArrayList<>();
        mView.collect(0, tree);
        if (mWindowManager != null) mWindowManager.finishDrawing(mToken, tree);
    }

    /** Views have no locks, so only one thread may change them. */
    public static final class CalledFromWrongThreadException extends AndroidRuntimeException {
        public CalledFromWrongThreadException(String msg) {
            super(msg);
        }
    }

    private final class TraversalRunnable implements Runnable {
        @Override
        public void run() {
            performTraversals();
        }
    }

    /** A class, since each app would have to link a lambda while it starts. */
    private final class FocusChange implements Runnable {
        private final boolean mGained;

        FocusChange(boolean gained) {
            mGained = gained;
        }

        @Override
        public void run() {
            handleWindowFocusChanged(mGained);
        }
    }

    /**
     * Runs on a Binder thread. An event is finished only when the main thread has dealt with it,
     * which is what an ANR waits for.
     */
    private final class W extends AidlStub implements IWindow {
        @Override
        public void dispatchKey(IBinder event, int keyCode) {
            deliver(event, () -> ViewRootImpl.this.dispatchKey(keyCode));
        }

        @Override
        public void windowFocusChanged(boolean hasFocus) {
            mHandler.post(new FocusChange(hasFocus));
        }

        @Override
        public void dispatchTap(IBinder event, int x, int y) {
            deliver(event, () -> mView.dispatchTap(x, y));
        }

        private void deliver(IBinder event, Runnable dispatch) {
            mHandler.post(
                    () -> {
                        if (mWindowManager != null) dispatch.run();
                        performTraversals();
                        Required.service(Context.INPUT_SERVICE, IInputManager.class)
                                .finishInputEvent(event);
                    });
        }
    }
}
