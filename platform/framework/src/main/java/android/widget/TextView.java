package android.widget;

import android.content.Context;
import android.graphics.drawable.Drawable;
import android.text.Editable;
import android.text.TextWatcher;
import android.util.AttributeSet;
import android.view.View;

import bootdroid.Differs;
import bootdroid.ui.internal.Attributes;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A view with text, and perhaps a picture to its left. */
public class TextView extends View {
    /** What {@link #getText} is to give: a String, or with EDITABLE the text itself. */
    public enum BufferType {
        NORMAL,
        SPANNABLE,
        EDITABLE
    }

    private final StringBuilder mText = new StringBuilder();
    private final Editable mEditable = new LiveText();
    private final List<TextWatcher> mWatchers = new ArrayList<>();
    private BufferType mBufferType = BufferType.NORMAL;
    private String mHint;
    private String mPrefix = "";

    public TextView(Context context) {
        this(context, null);
    }

    public TextView(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
        mText.append(Attributes.text(context, attrs, "text"));
        mHint = Attributes.text(context, attrs, "hint");
        updateState();
    }

    public TextView(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public CharSequence getText() {
        return mBufferType == BufferType.EDITABLE ? mEditable : mText.toString();
    }

    public final void setText(@Nullable CharSequence text) {
        setText(text, mBufferType);
    }

    public void setText(@Nullable CharSequence text, BufferType type) {
        mBufferType = type;
        mEditable.replace(0, mText.length(), Objects.toString(text, ""));
    }

    public final void setText(int resid) {
        setText(getContext().getString(resid));
    }

    public final void append(CharSequence text) {
        mEditable.append(text);
    }

    public int length() {
        return mText.length();
    }

    public Editable getEditableText() {
        return mEditable;
    }

    public CharSequence getHint() {
        return mHint;
    }

    /** It shows while there is no text. */
    public final void setHint(@Nullable CharSequence hint) {
        mHint = Objects.toString(hint, "");
        updateState();
        requestLayout();
    }

    public final void setHint(int resid) {
        setHint(getContext().getText(resid));
    }

    public void addTextChangedListener(TextWatcher watcher) {
        mWatchers.add(watcher);
    }

    public void removeTextChangedListener(TextWatcher watcher) {
        mWatchers.remove(watcher);
    }

    public void setTextSize(float size) {}

    public void setTextSize(int unit, float size) {}

    public void setSingleLine() {}

    public void setInputType(int type) {}

    public void setTextColor(int color) {}

    public void setGravity(int gravity) {}

    public void setCompoundDrawablesWithIntrinsicBounds(
            @Nullable Drawable left,
            @Nullable Drawable top,
            @Nullable Drawable right,
            @Nullable Drawable bottom) {
        state().picture = left == null ? null : left.getSource();
        requestLayout();
    }

    /** For what a subclass shows before the text. */
    final void setPrefix(String prefix) {
        mPrefix = prefix;
        updateState();
    }

    private void updateState() {
        state().text = mPrefix + (mText.isEmpty() ? mHint : mText);
    }

    @Differs("stands for SpannableStringBuilder")
    private final class LiveText implements Editable {
        @Override
        public Editable replace(int st, int en, CharSequence text) {
            Objects.checkFromToIndex(st, en, length());
            String added = text.toString();
            List<TextWatcher> watchers = List.copyOf(mWatchers);
            for (TextWatcher each : watchers) {
                each.beforeTextChanged(this, st, en - st, added.length());
            }
            mText.replace(st, en, added);
            updateState();
            requestLayout();
            for (TextWatcher each : watchers) each.onTextChanged(this, st, en - st, added.length());
            for (TextWatcher each : watchers) each.afterTextChanged(this);
            return this;
        }

        @Override
        public int length() {
            return mText.length();
        }

        @Override
        public char charAt(int index) {
            return mText.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return mText.substring(start, end);
        }

        @Override
        public String toString() {
            return mText.toString();
        }
    }
}
