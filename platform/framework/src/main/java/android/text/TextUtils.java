package android.text;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Helpers for text. Styles are left out, so text crosses to another process as a plain string. */
public class TextUtils {
    public static final Parcelable.Creator<CharSequence> CHAR_SEQUENCE_CREATOR =
            Parcelables.creator(CharSequence.class, TextUtils::read);

    /** Cuts a string into pieces, and can be given another. */
    public interface StringSplitter extends Iterable<String> {
        void setString(String string);
    }

    /** Cuts at one character. A delimiter at the very end starts no further piece. */
    @SuppressWarnings("IterableAndIterator") // As on Android.
    public static class SimpleStringSplitter implements StringSplitter, Iterator<String> {
        private final char mDelimiter;
        private String mText = "";
        private int mNext;

        public SimpleStringSplitter(char delimiter) {
            mDelimiter = delimiter;
        }

        @Override
        public void setString(String string) {
            mText = Objects.requireNonNull(string);
            mNext = 0;
        }

        @Override
        public Iterator<String> iterator() {
            return this;
        }

        @Override
        public boolean hasNext() {
            return mNext < mText.length();
        }

        @Override
        public String next() {
            int found = mText.indexOf(mDelimiter, mNext);
            String piece = mText.substring(mNext, found < 0 ? mText.length() : found);
            mNext += piece.length() + 1;
            return piece;
        }
    }

    private TextUtils() {}

    public static void writeToParcel(@Nullable CharSequence cs, Parcel p, int parcelableFlags) {
        p.writeString(Objects.toString(cs, null));
    }

    @SuppressWarnings("NullAway") // Null comes back only to a caller who wrote it.
    private static CharSequence read(Parcel in) {
        return in.readString();
    }

    public static boolean isEmpty(@Nullable CharSequence str) {
        return str == null || str.length() == 0;
    }

    public static boolean equals(@Nullable CharSequence a, @Nullable CharSequence b) {
        return a == null ? b == null : b != null && a.toString().contentEquals(b);
    }

    public static boolean isDigitsOnly(CharSequence str) {
        return str.chars().allMatch(Character::isDigit);
    }

    public static int getTrimmedLength(CharSequence s) {
        return s.toString().trim().length();
    }

    public static int indexOf(CharSequence s, char ch) {
        return indexOf(s, ch, 0);
    }

    public static int indexOf(CharSequence s, char ch, int start) {
        return s.toString().indexOf(ch, start);
    }

    public static int lastIndexOf(CharSequence s, char ch) {
        return s.toString().lastIndexOf(ch);
    }

    public static int lastIndexOf(CharSequence s, char ch, int last) {
        return s.toString().lastIndexOf(ch, last);
    }

    public static String substring(CharSequence source, int start, int end) {
        return source.toString().substring(start, end);
    }

    public static CharSequence concat(CharSequence... text) {
        return text.length == 1 ? text[0] : join("", text);
    }

    public static String join(CharSequence delimiter, Object[] tokens) {
        return join(delimiter, Arrays.asList(tokens));
    }

    public static String join(CharSequence delimiter, Iterable<?> tokens) {
        StringJoiner text = new StringJoiner(String.valueOf(delimiter));
        for (Object token : tokens) text.add(String.valueOf(token));
        return text.toString();
    }

    /** Keeps empty pieces at the end. The empty text has no piece at all. */
    public static String[] split(String text, String expression) {
        return text.isEmpty() ? new String[0] : text.split(expression, -1);
    }

    public static String[] split(String text, Pattern pattern) {
        return text.isEmpty() ? new String[0] : pattern.split(text, -1);
    }

    public static String htmlEncode(String s) {
        return s.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&quot;");
    }
}
