package android.content;

import android.net.Uri;

/** For a {@code content:} URI whose last segment is the id of a row. */
public class ContentUris {
    /** -1 if the path is empty. Throws NumberFormatException if it does not end in a number. */
    public static long parseId(Uri contentUri) {
        String id = contentUri.getLastPathSegment();
        return id == null ? -1 : Long.parseLong(id);
    }

    public static Uri.Builder appendId(Uri.Builder builder, long id) {
        return builder.appendEncodedPath(Long.toString(id));
    }

    public static Uri withAppendedId(Uri contentUri, long id) {
        return Uri.withAppendedPath(contentUri, Long.toString(id));
    }
}
