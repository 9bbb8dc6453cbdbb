package android.text;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Helpers for text. Styles are left out, so text crosses to another process as a plain string. */
public class TextUtils {
    public static final Parcelable.Creator<CharSequence> CHAR_SEQUENCE_CREATOR =
            Parcelables.creator(CharSequence.class, Required::string);

    private TextUtils() {}

    public static void writeToParcel(CharSequence cs, Parcel p, int parcelableFlags) {
        p.writeString(cs.toString());
    }

    public static boolean isEmpty(@Nullable CharSequence str) {
        return str == null || str.length() == 0;
    }
}
