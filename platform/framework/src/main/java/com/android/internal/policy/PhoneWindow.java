package com.android.internal.policy;

import android.content.Context;
import android.os.Bundle;
import android.os.Parcelable;
import android.util.AndroidRuntimeException;
import android.util.SparseArray;
import android.view.KeyEvent;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.view.Window;
import android.widget.FrameLayout;

import bootdroid.ui.internal.Labels;

import org.jspecify.annotations.Nullable;

/**
 * An activity's window. The activity has it from before onCreate, and it is shown after onResume.
 */
public class PhoneWindow extends Window {
    private static final String VIEWS_TAG = "android:views";

    private final DecorView mDecor;
    private final FrameLayout mContentParent;
    private boolean mHasContent;

    public PhoneWindow(Context context) {
        super(context);
        mDecor = new DecorView(context);
        mContentParent = new FrameLayout(context);
        mContentParent.setId(ID_ANDROID_CONTENT);
        mDecor.addView(mContentParent);
    }

    @Override
    public boolean requestFeature(int featureId) {
        if (mHasContent) {
            throw new AndroidRuntimeException(
                    "requestFeature() must be called before adding content");
        }
        return super.requestFeature(featureId);
    }

    @Override
    public final View getDecorView() {
        return mDecor;
    }

    @Override
    public void setContentView(int layoutResID) {
        mContentParent.removeAllViews();
        LayoutInflater.from(getContext()).inflate(layoutResID, mContentParent);
        onContentChanged();
    }

    @Override
    public void setContentView(View view) {
        mContentParent.removeAllViews();
        mContentParent.addView(view);
        onContentChanged();
    }

    @Override
    public void addContentView(View view, ViewGroup.LayoutParams params) {
        mContentParent.addView(view, params);
        onContentChanged();
    }

    @Override
    public void setTitle(CharSequence title) {
        mDecor.setTitle(title);
    }

    @Override
    public @Nullable View getCurrentFocus() {
        return mDecor.findFocus();
    }

    @Override
    public boolean superDispatchKeyEvent(KeyEvent event) {
        View focus = getCurrentFocus();
        return focus != null
                && event.getAction() == KeyEvent.ACTION_DOWN
                && focus.onKeyDown(event.getKeyCode(), event);
    }

    @Override
    public Bundle saveHierarchyState() {
        SparseArray<Parcelable> views = new SparseArray<>();
        mContentParent.saveHierarchyState(views);
        Bundle state = new Bundle();
        state.putSparseParcelableArray(VIEWS_TAG, views);
        return state;
    }

    @Override
    public void restoreHierarchyState(Bundle savedInstanceState) {
        savedInstanceState.setClassLoader(getContext().getClassLoader());
        SparseArray<Parcelable> views = savedInstanceState.getSparseParcelableArray(VIEWS_TAG);
        if (views != null) mContentParent.restoreHierarchyState(views);
    }

    private void onContentChanged() {
        mHasContent = true;
        Callback callback = getCallback();
        if (callback != null) callback.onContentChanged();
    }

    private static final class DecorView extends FrameLayout {
        DecorView(Context context) {
            super(context);
        }

        void setTitle(CharSequence title) {
            state().title = Labels.cut(title);
            requestLayout();
        }
    }
}
