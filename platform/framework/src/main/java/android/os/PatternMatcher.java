package android.os;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** How an intent filter matches a path: whole, by its start, or by a glob. */
public class PatternMatcher implements Parcelable {
    public static final int PATTERN_LITERAL = 0;
    public static final int PATTERN_PREFIX = 1;

    /** {@code .} is any character, {@code *} repeats the one before it, and {@code \} escapes. */
    public static final int PATTERN_SIMPLE_GLOB = 2;

    public static final Creator<PatternMatcher> CREATOR =
            Parcelables.creator(PatternMatcher.class, PatternMatcher::new);

    private final String mPattern;
    private final int mType;

    public PatternMatcher(String pattern, int type) {
        mPattern = pattern;
        mType = type;
    }

    public PatternMatcher(Parcel src) {
        this(Required.string(src), src.readInt());
    }

    public final String getPath() {
        return mPattern;
    }

    public final int getType() {
        return mType;
    }

    public boolean match(@Nullable String str) {
        if (str == null) return false;
        return switch (mType) {
            case PATTERN_LITERAL -> mPattern.equals(str);
            case PATTERN_PREFIX -> str.startsWith(mPattern);
            case PATTERN_SIMPLE_GLOB -> matchGlob(str);
            default -> false;
        };
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeString(mPattern);
        dest.writeInt(mType);
    }

    @Override
    public String toString() {
        String kind =
                switch (mType) {
                    case PATTERN_LITERAL -> "LITERAL: ";
                    case PATTERN_PREFIX -> "PREFIX: ";
                    case PATTERN_SIMPLE_GLOB -> "GLOB: ";
                    default -> "? ";
                };
        return "PatternMatcher{" + kind + mPattern + "}";
    }

    /**
     * Never goes back, as on Android: {@code .*} stops at the first character that could come next.
     * So {@code .*\.pdf} does not match {@code a.b.pdf}.
     */
    private boolean matchGlob(String text) {
        int next = 0;
        int at = 0;
        while (next < mPattern.length() && at < text.length()) {
            boolean escaped = patternAt(next) == '\\';
            if (escaped) next++;
            char wanted = patternAt(next++);
            if (patternAt(next) != '*') {
                if (text.charAt(at++) != wanted && wanted != '.') return false;
            } else if (escaped || wanted != '.') {
                next++;
                while (at < text.length() && text.charAt(at) == wanted) at++;
            } else if (++next == mPattern.length()) {
                return true;
            } else {
                if (patternAt(next) == '\\') next++;
                at = text.indexOf(patternAt(next++), at) + 1;
                if (at == 0) return false;
            }
        }
        return next >= mPattern.length()
                ? at == text.length()
                : mPattern.substring(next).equals(".*");
    }

    private char patternAt(int index) {
        return index < mPattern.length() ? mPattern.charAt(index) : 0;
    }
}
