package android.widget;

import android.content.Context;
import android.os.Bundle;
import android.os.Parcelable;
import android.util.AttributeSet;

import org.jspecify.annotations.Nullable;

/** A button that each tap turns on or off. Its text starts with {@code [x]} or {@code [ ]}. */
public abstract class CompoundButton extends Button {
    /** Hears of a change, whoever has made it. */
    public interface OnCheckedChangeListener {
        void onCheckedChanged(CompoundButton buttonView, boolean isChecked);
    }

    private boolean mChecked;
    private @Nullable OnCheckedChangeListener mListener;

    public CompoundButton(Context context) {
        this(context, null);
    }

    public CompoundButton(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
        mChecked = attrs != null && attrs.getAttributeBooleanValue(null, "checked", false);
        state().clickable = true;
        showMark();
    }

    public CompoundButton(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    public boolean isChecked() {
        return mChecked;
    }

    public void setChecked(boolean checked) {
        if (checked == mChecked) return;
        mChecked = checked;
        showMark();
        requestLayout();
        if (mListener != null) mListener.onCheckedChanged(this, checked);
    }

    public void toggle() {
        setChecked(!mChecked);
    }

    public void setOnCheckedChangeListener(@Nullable OnCheckedChangeListener listener) {
        mListener = listener;
    }

    @Override
    public boolean performClick() {
        toggle();
        return super.performClick();
    }

    @Override
    protected Parcelable onSaveInstanceState() {
        Bundle saved = new Bundle();
        saved.putBoolean("checked", mChecked);
        return saved;
    }

    @Override
    protected void onRestoreInstanceState(Parcelable state) {
        if (state instanceof Bundle saved) setChecked(saved.getBoolean("checked"));
    }

    private void showMark() {
        setPrefix(mChecked ? "[x] " : "[ ] ");
    }
}
