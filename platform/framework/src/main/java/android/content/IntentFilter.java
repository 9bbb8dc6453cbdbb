package android.content;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The intents that a component asks for. One matches if the filter lists its action and each of its
 * categories, and its data fits. Hosts count only if there are schemes, and paths only if there are
 * hosts.
 */
public class IntentFilter implements Parcelable {
    public static final int MATCH_CATEGORY_EMPTY = 0x100000;
    public static final int MATCH_CATEGORY_SCHEME = 0x200000;
    public static final int MATCH_CATEGORY_HOST = 0x300000;
    public static final int MATCH_CATEGORY_PORT = 0x400000;
    public static final int MATCH_CATEGORY_PATH = 0x500000;
    public static final int MATCH_CATEGORY_TYPE = 0x600000;
    public static final int MATCH_ADJUSTMENT_NORMAL = 0x8000;
    public static final int NO_MATCH_TYPE = -1;
    public static final int NO_MATCH_DATA = -2;
    public static final int NO_MATCH_ACTION = -3;
    public static final int NO_MATCH_CATEGORY = -4;

    public static final Creator<IntentFilter> CREATOR =
            Parcelables.creator(IntentFilter.class, IntentFilter::new);

    /** A type is not of the form {@code image/png} or {@code image/*}. */
    public static class MalformedMimeTypeException extends Exception {
        public MalformedMimeTypeException(String name) {
            super(name);
        }
    }

    /** A host may start with {@code *}. A port of -1 is any. */
    private record Authority(String host, int port) {
        boolean matches(Uri data) {
            String actual = data.getHost();
            if (actual == null || (port >= 0 && port != data.getPort())) return false;
            if (!host.startsWith("*")) return host.equalsIgnoreCase(actual);
            return actual.regionMatches(
                    true, actual.length() - host.length() + 1, host, 1, host.length() - 1);
        }
    }

    private final List<String> mActions = new ArrayList<>();
    private final List<String> mCategories = new ArrayList<>();
    private final List<String> mSchemes = new ArrayList<>();
    private final List<String> mTypes = new ArrayList<>();
    private final List<Authority> mAuthorities = new ArrayList<>();
    private final List<PatternMatcher> mPaths = new ArrayList<>();
    private int mPriority;

    public IntentFilter() {}

    public IntentFilter(String action) {
        mActions.add(action);
    }

    private IntentFilter(Parcel in) {
        mPriority = in.readInt();
        for (List<String> list : List.of(mActions, mCategories, mSchemes, mTypes)) {
            for (int left = in.readLength(); left > 0; left--) list.add(Required.string(in));
        }
        for (int left = in.readLength(); left > 0; left--) {
            mAuthorities.add(new Authority(Required.string(in), in.readInt()));
        }
        for (int left = in.readLength(); left > 0; left--) {
            mPaths.add(new PatternMatcher(Required.string(in), in.readInt()));
        }
    }

    @Override
    public final void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(mPriority);
        for (List<String> list : List.of(mActions, mCategories, mSchemes, mTypes)) {
            dest.writeStringList(list);
        }
        dest.writeInt(mAuthorities.size());
        for (Authority authority : mAuthorities) {
            dest.writeString(authority.host());
            dest.writeInt(authority.port());
        }
        dest.writeInt(mPaths.size());
        for (PatternMatcher path : mPaths) {
            dest.writeString(path.getPath());
            dest.writeInt(path.getType());
        }
    }

    public final void setPriority(int priority) {
        mPriority = priority;
    }

    public final int getPriority() {
        return mPriority;
    }

    public final void addAction(String action) {
        mActions.add(action);
    }

    public final boolean hasAction(@Nullable String action) {
        return mActions.contains(action);
    }

    public final Iterator<String> actionsIterator() {
        return mActions.iterator();
    }

    public final void addCategory(String category) {
        mCategories.add(category);
    }

    public final boolean hasCategory(String category) {
        return mCategories.contains(category);
    }

    public final void addDataScheme(String scheme) {
        mSchemes.add(scheme);
    }

    public final void addDataAuthority(String host, @Nullable String port) {
        mAuthorities.add(new Authority(host, port == null ? -1 : Integer.parseInt(port)));
    }

    public final void addDataPath(String path, int type) {
        mPaths.add(new PatternMatcher(path, type));
    }

    public final void addDataType(String type) throws MalformedMimeTypeException {
        if (!type.matches("[^/]+/.+")) throw new MalformedMimeTypeException(type);
        mTypes.add(type);
    }

    /**
     * Returns how closely it matches, or one of the negative constants. An intent with no action
     * passes that test.
     */
    public final int match(
            @Nullable String action,
            @Nullable String type,
            @Nullable String scheme,
            @Nullable Uri data,
            @Nullable Set<String> categories,
            String logTag) {
        if (action != null && !hasAction(action)) return NO_MATCH_ACTION;
        int quality = matchData(type, scheme, data);
        return quality >= 0 && categories != null && !mCategories.containsAll(categories)
                ? NO_MATCH_CATEGORY
                : quality;
    }

    @Differs("Android's asks a content provider for a type that the intent lacks")
    public final int match(Intent intent) {
        return match(
                intent.getAction(),
                intent.getType(),
                intent.getScheme(),
                intent.getData(),
                intent.getCategories(),
                "");
    }

    public final int matchData(@Nullable String type, @Nullable String scheme, @Nullable Uri data) {
        if (mSchemes.isEmpty() && mTypes.isEmpty()) {
            return type == null && data == null
                    ? MATCH_CATEGORY_EMPTY + MATCH_ADJUSTMENT_NORMAL
                    : NO_MATCH_DATA;
        }
        int quality = matchUri(Objects.toString(scheme, ""), data);
        if (quality < 0) return quality;
        if (type == null ? !mTypes.isEmpty() : !acceptsType(type)) return NO_MATCH_TYPE;
        return (type == null ? quality : MATCH_CATEGORY_TYPE) + MATCH_ADJUSTMENT_NORMAL;
    }

    private int matchUri(String scheme, @Nullable Uri data) {
        // A filter with only types takes the data that can have a type.
        if (mSchemes.isEmpty()) {
            return List.of("", "content", "file").contains(scheme)
                    ? MATCH_CATEGORY_EMPTY
                    : NO_MATCH_DATA;
        }
        if (!mSchemes.contains(scheme)) return NO_MATCH_DATA;
        if (mAuthorities.isEmpty()) return MATCH_CATEGORY_SCHEME;
        for (Authority authority : mAuthorities) {
            if (data == null || !authority.matches(data)) continue;
            if (mPaths.isEmpty()) {
                return authority.port() < 0 ? MATCH_CATEGORY_HOST : MATCH_CATEGORY_PORT;
            }
            return mPaths.stream().anyMatch(path -> path.match(data.getPath()))
                    ? MATCH_CATEGORY_PATH
                    : NO_MATCH_DATA;
        }
        return NO_MATCH_DATA;
    }

    /** Either side may have a wildcard. */
    private boolean acceptsType(String type) {
        return mTypes.stream().anyMatch(own -> covers(own, type) || covers(type, own));
    }

    private static boolean covers(String wide, String type) {
        return wide.equals(type)
                || wide.equals("*/*")
                || (wide.endsWith("/*") && type.startsWith(wide.substring(0, wide.length() - 1)));
    }
}
