package android.widget;

import android.content.Context;
import android.os.Bundle;
import android.os.Parcelable;
import android.text.Editable;
import android.util.AttributeSet;
import android.view.KeyEvent;

import org.jspecify.annotations.Nullable;

/** Text that the keys add to, at its end. A tap gives it the focus. */
public class EditText extends TextView {
    /** Shift holds for the next key, as on a phone's keyboard. */
    private boolean mShifted;

    public EditText(Context context) {
        this(context, null);
    }

    public EditText(Context context, @Nullable AttributeSet attrs) {
        super(context, attrs);
        setFocusable(true);
        state().clickable = true;
    }

    public EditText(Context context, @Nullable AttributeSet attrs, int defStyleAttr) {
        this(context, attrs);
    }

    @Override
    public Editable getText() {
        return getEditableText();
    }

    @Override
    public boolean onKeyDown(int keyCode, KeyEvent event) {
        int typed = event.getUnicodeChar(mShifted ? KeyEvent.META_SHIFT_ON : 0);
        mShifted = keyCode == KeyEvent.KEYCODE_SHIFT_LEFT;
        if (typed != 0) getText().append((char) typed);
        if (keyCode == KeyEvent.KEYCODE_DEL && length() > 0) {
            getText().delete(Character.offsetByCodePoints(getText(), length(), -1), length());
        }
        return typed != 0 || mShifted || keyCode == KeyEvent.KEYCODE_DEL;
    }

    @Override
    protected Parcelable onSaveInstanceState() {
        Bundle saved = new Bundle();
        saved.putString("text", getText().toString());
        return saved;
    }

    @Override
    protected void onRestoreInstanceState(Parcelable state) {
        if (state instanceof Bundle saved) setText(saved.getString("text"));
    }
}
