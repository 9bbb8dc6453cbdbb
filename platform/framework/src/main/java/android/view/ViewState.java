package android.view;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.Mirrors;
import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/** One view, as the window manager knows it. On Android it would know only a surface of pixels. */
@Mirrors("frameworks/base/core/java/android/view/RenderNode.java")
public final class ViewState implements Parcelable {
    public static final Creator<ViewState> CREATOR =
            Parcelables.ofFields(ViewState.class, ViewState::new);

    public String className = "";

    /** A tree is a list, with each view before its children. */
    public int depth;

    public int id = View.NO_ID;
    public int visibility;
    public boolean enabled = true;
    public boolean clickable;

    public int left;
    public int top;
    public int right;
    public int bottom;

    public @Nullable String text;

    /** The window's, in its decor view. It takes no row. */
    public @Nullable String title;

    /** As {@code Drawable.getSource} gives it. */
    public @Nullable String picture;

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }

    /** As in Android's view hierarchy, with the text added. */
    @Override
    public String toString() {
        return className
                + "{"
                + (visibility == View.VISIBLE ? "V" : visibility == View.GONE ? "G" : "I")
                + (enabled ? "E" : ".")
                + (clickable ? "C" : ".")
                + " "
                + left
                + ","
                + top
                + "-"
                + right
                + ","
                + bottom
                + (id == View.NO_ID ? "" : " #" + Integer.toHexString(id))
                + "}"
                + (title == null ? "" : " title=\"" + title.replace("\n", "\\n") + "\"")
                + (text == null ? "" : " \"" + text.replace("\n", "\\n") + "\"");
    }
}
