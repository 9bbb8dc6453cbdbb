package android.content;

import static java.util.Objects.requireNonNull;

import android.net.Uri;

import org.jspecify.annotations.Nullable;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Tells a provider which of its kinds of URI it has been given. In a pattern, the segment {@code #}
 * is any number and {@code *} is any text.
 *
 * <p>The patterns form a tree. At each segment the first branch that fits is taken, in the order of
 * adding, and never taken back. So {@code a/*} hides a later {@code a/#/b}.
 */
public class UriMatcher {
    public static final int NO_MATCH = -1;

    private final Map<String, UriMatcher> mBranches = new LinkedHashMap<>();
    private int mCode;

    /** {@code code} is the answer for a URI with no authority and no path. */
    public UriMatcher(int code) {
        mCode = code;
    }

    public void addURI(String authority, @Nullable String path, int code) {
        if (code < 0) throw new IllegalArgumentException("the code " + code + " is negative");
        UriMatcher node = branch(requireNonNull(authority, "authority"));
        if (path != null) {
            for (String segment : path.substring(path.startsWith("/") ? 1 : 0).split("/")) {
                node = node.branch(segment);
            }
        }
        node.mCode = code;
    }

    public int match(Uri uri) {
        String authority = uri.getAuthority();
        if (authority == null && uri.getPathSegments().isEmpty()) return mCode;
        UriMatcher node = follow(authority);
        for (String segment : uri.getPathSegments()) {
            if (node != null) node = node.follow(segment);
        }
        return node == null ? NO_MATCH : node.mCode;
    }

    private UriMatcher branch(String pattern) {
        return mBranches.computeIfAbsent(pattern, key -> new UriMatcher(NO_MATCH));
    }

    private @Nullable UriMatcher follow(@Nullable String segment) {
        for (Map.Entry<String, UriMatcher> branch : mBranches.entrySet()) {
            boolean fits =
                    switch (branch.getKey()) {
                        case "*" -> true;
                        case "#" -> segment != null && segment.matches("[0-9]*");
                        default -> branch.getKey().equals(segment);
                    };
            if (fits) return branch.getValue();
        }
        return null;
    }
}
