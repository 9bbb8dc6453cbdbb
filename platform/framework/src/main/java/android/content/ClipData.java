package android.content;

import static android.content.ClipDescription.MIMETYPE_TEXT_HTML;
import static android.content.ClipDescription.MIMETYPE_TEXT_INTENT;
import static android.content.ClipDescription.MIMETYPE_TEXT_PLAIN;
import static android.content.ClipDescription.MIMETYPE_TEXT_URILIST;

import static java.util.Objects.requireNonNull;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Texts, URIs or intents that go along with an {@link Intent}. There is no clipboard here. */
public class ClipData implements Parcelable {
    public static final Creator<ClipData> CREATOR =
            Parcelables.creator(ClipData.class, in -> new ClipData(in, 0));

    /** One thing, in any of its forms. */
    public static class Item {
        private final @Nullable CharSequence mText;
        private final @Nullable String mHtmlText;
        private final @Nullable Intent mIntent;
        private final @Nullable Uri mUri;

        public Item(@Nullable CharSequence text) {
            this(text, null, null);
        }

        public Item(@Nullable CharSequence text, @Nullable String htmlText) {
            mText = text;
            mHtmlText = htmlText;
            mIntent = null;
            mUri = null;
        }

        public Item(@Nullable Intent intent) {
            this(null, intent, null);
        }

        public Item(@Nullable Uri uri) {
            this(null, null, uri);
        }

        public Item(@Nullable CharSequence text, @Nullable Intent intent, @Nullable Uri uri) {
            this(text, null, intent, uri);
        }

        public Item(
                @Nullable CharSequence text,
                @Nullable String htmlText,
                @Nullable Intent intent,
                @Nullable Uri uri) {
            if (htmlText != null && text == null) {
                throw new IllegalArgumentException("HTML needs a plain text too");
            }
            mText = text;
            mHtmlText = htmlText;
            mIntent = intent;
            mUri = uri;
        }

        private Item(Parcel in, int depth) {
            mText = in.readString();
            mHtmlText = in.readString();
            mIntent = in.readInt() == 0 ? null : new Intent().read(in, depth);
            mUri = in.readTypedObject(Uri.CREATOR);
        }

        public @Nullable CharSequence getText() {
            return mText;
        }

        public @Nullable String getHtmlText() {
            return mHtmlText;
        }

        public @Nullable Intent getIntent() {
            return mIntent;
        }

        public @Nullable Uri getUri() {
            return mUri;
        }

        /** A URI stands for itself, since no provider here has a stream of text to read. */
        public CharSequence coerceToText(Context context) {
            if (mText != null) return mText;
            if (mUri != null) return mUri.toString();
            return mIntent == null ? "" : mIntent.toUri(Intent.URI_INTENT_SCHEME);
        }

        @Override
        public String toString() {
            return "ClipData.Item { " + summary() + " }";
        }

        private String summary() {
            if (mHtmlText != null) return "H:" + mHtmlText;
            if (mText != null) return "T:" + mText;
            if (mUri != null) return "U:" + mUri;
            return mIntent == null ? "NULL" : "I:" + mIntent.summary(true);
        }
    }

    private final ClipDescription mDescription;
    private final List<Item> mItems = new ArrayList<>();

    public ClipData(@Nullable CharSequence label, String[] mimeTypes, Item item) {
        this(new ClipDescription(label, mimeTypes), item);
    }

    public ClipData(ClipDescription description, Item item) {
        mDescription = description;
        mItems.add(requireNonNull(item, "item is null"));
    }

    /** The copy shares the items. */
    public ClipData(ClipData other) {
        mDescription = other.mDescription;
        mItems.addAll(other.mItems);
    }

    @SuppressWarnings("NullAway") // Android lets a clip have no description.
    ClipData(Parcel in, int depth) {
        mDescription = in.readTypedObject(ClipDescription.CREATOR);
        for (int left = in.readLength(); left > 0; left--) mItems.add(new Item(in, depth));
    }

    public static ClipData newPlainText(@Nullable CharSequence label, CharSequence text) {
        return new ClipData(label, new String[] {MIMETYPE_TEXT_PLAIN}, new Item(text));
    }

    public static ClipData newHtmlText(
            @Nullable CharSequence label, CharSequence text, String htmlText) {
        return new ClipData(label, new String[] {MIMETYPE_TEXT_HTML}, new Item(text, htmlText));
    }

    public static ClipData newIntent(@Nullable CharSequence label, Intent intent) {
        return new ClipData(label, new String[] {MIMETYPE_TEXT_INTENT}, new Item(intent));
    }

    public static ClipData newRawUri(@Nullable CharSequence label, Uri uri) {
        return new ClipData(label, new String[] {MIMETYPE_TEXT_URILIST}, new Item(uri));
    }

    /** Asks the provider of a {@code content:} URI for its type. */
    public static ClipData newUri(ContentResolver resolver, @Nullable CharSequence label, Uri uri) {
        String type = new Intent().setData(uri).resolveType(resolver);
        if (type == null) return newRawUri(label, uri);
        return new ClipData(label, new String[] {type, MIMETYPE_TEXT_URILIST}, new Item(uri));
    }

    public ClipDescription getDescription() {
        return mDescription;
    }

    public void addItem(Item item) {
        mItems.add(requireNonNull(item, "item is null"));
    }

    public int getItemCount() {
        return mItems.size();
    }

    public Item getItemAt(int index) {
        return mItems.get(index);
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeTypedObject(mDescription, flags);
        dest.writeInt(mItems.size());
        for (Item item : mItems) {
            dest.writeString(Objects.toString(item.mText, null));
            dest.writeString(item.mHtmlText);
            dest.writeTypedObject(item.mIntent, flags);
            dest.writeTypedObject(item.mUri, flags);
        }
    }

    @Override
    public String toString() {
        return "ClipData { " + summary() + " }";
    }

    String summary() {
        List<String> parts = new ArrayList<>();
        String description = mDescription == null ? "" : mDescription.summary();
        if (!description.isEmpty()) parts.add(description);
        for (Item item : mItems) parts.add("{" + item.summary() + "}");
        return String.join(" ", parts);
    }

    /** The types and the first item, which is what an intent shows in the log. */
    String glimpse() {
        String types = mDescription == null ? "" : mDescription.types().toString();
        String first = mItems.isEmpty() ? "" : mItems.get(0).summary();
        return (types.isEmpty() ? "" : types + " ") + first + (mItems.size() > 1 ? " ..." : "");
    }
}
