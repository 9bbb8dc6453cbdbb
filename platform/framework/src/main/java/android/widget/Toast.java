package android.widget;

import android.app.NotificationManager;
import android.content.Context;
import android.os.Binder;
import android.os.IBinder;

import bootdroid.ui.internal.Labels;

import org.jspecify.annotations.Nullable;

/**
 * A line of text that shows for a moment. The toasts of all apps take turns. In 6.0.1 the app draws
 * its own when its turn comes; here SystemUI does, so a toast has no view, and any thread may show
 * one.
 */
public class Toast {
    public static final int LENGTH_SHORT = 0;
    public static final int LENGTH_LONG = 1;

    private final Context mContext;
    private final IBinder mToken = new Binder();
    private String mText = "";
    private int mDuration;

    private Toast(Context context) {
        mContext = context;
    }

    public static Toast makeText(Context context, @Nullable CharSequence text, int duration) {
        Toast toast = new Toast(context);
        toast.setText(text);
        toast.setDuration(duration);
        return toast;
    }

    public static Toast makeText(Context context, int resId, int duration) {
        return makeText(context, context.getString(resId), duration);
    }

    public void setText(@Nullable CharSequence s) {
        mText = Labels.cut(s);
    }

    public void setText(int resId) {
        setText(mContext.getText(resId));
    }

    public int getDuration() {
        return mDuration;
    }

    public void setDuration(int duration) {
        mDuration = duration;
    }

    public void show() {
        NotificationManager.getService()
                .enqueueToast(mContext.getPackageName(), mToken, mText, mDuration);
    }

    public void cancel() {
        NotificationManager.getService().cancelToast(mContext.getPackageName(), mToken);
    }
}
