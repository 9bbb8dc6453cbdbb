package android.content;

import static java.util.Objects.requireNonNull;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The label of a {@link ClipData}, and the MIME types in which it can be had. */
public class ClipDescription implements Parcelable {
    public static final String MIMETYPE_TEXT_PLAIN = "text/plain";
    public static final String MIMETYPE_TEXT_HTML = "text/html";
    public static final String MIMETYPE_TEXT_URILIST = "text/uri-list";
    public static final String MIMETYPE_TEXT_INTENT = "text/vnd.android.intent";

    public static final Creator<ClipDescription> CREATOR =
            Parcelables.creator(
                    ClipDescription.class,
                    in ->
                            new ClipDescription(
                                    in.readString(), Required.value(in.createStringArray())));

    private final @Nullable CharSequence mLabel;
    private final String[] mMimeTypes;

    public ClipDescription(@Nullable CharSequence label, String[] mimeTypes) {
        mLabel = label;
        mMimeTypes = requireNonNull(mimeTypes, "mimeTypes is null");
    }

    public ClipDescription(ClipDescription o) {
        this(o.mLabel, o.mMimeTypes);
    }

    /** Only {@code desiredType} may have a wildcard. */
    public static boolean compareMimeTypes(String concreteType, String desiredType) {
        if (desiredType.equals("*/*")) return true;
        int slash = desiredType.indexOf('/');
        if (slash <= 0) return false;
        return desiredType.substring(slash).equals("/*")
                ? concreteType.startsWith(desiredType.substring(0, slash + 1))
                : desiredType.equals(concreteType);
    }

    public @Nullable CharSequence getLabel() {
        return mLabel;
    }

    public int getMimeTypeCount() {
        return mMimeTypes.length;
    }

    public String getMimeType(int index) {
        return mMimeTypes[index];
    }

    public boolean hasMimeType(String mimeType) {
        return filterMimeTypes(mimeType) != null;
    }

    /** Null if none fits. */
    public String @Nullable [] filterMimeTypes(String mimeType) {
        List<String> fitting = new ArrayList<>();
        for (String type : mMimeTypes) {
            if (compareMimeTypes(type, mimeType)) fitting.add(type);
        }
        return fitting.isEmpty() ? null : fitting.toArray(new String[0]);
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeString(Objects.toString(mLabel, null));
        dest.writeStringArray(mMimeTypes);
    }

    @Override
    public String toString() {
        return "ClipDescription { " + summary() + " }";
    }

    String summary() {
        return (mLabel == null ? types() : types().add("\"" + mLabel + "\"")).toString();
    }

    StringJoiner types() {
        StringJoiner text = new StringJoiner(" ");
        for (String type : mMimeTypes) text.add(type);
        return text;
    }
}
