package bootdroid.ui.internal;

import org.jspecify.annotations.Nullable;

/** Bounds the text that an app hands to the status bar, so that all of it fits one transaction. */
public final class Labels {
    public static final int MAX_LENGTH = 500;

    private Labels() {}

    /** Returns the empty string for null, and never ends in half a character. */
    public static String cut(@Nullable CharSequence text) {
        String whole = text == null ? "" : text.toString();
        if (whole.length() <= MAX_LENGTH) return whole;
        boolean splitsPair = Character.isHighSurrogate(whole.charAt(MAX_LENGTH - 1));
        return whole.substring(0, splitsPair ? MAX_LENGTH - 1 : MAX_LENGTH);
    }
}
