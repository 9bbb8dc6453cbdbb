package android.content;

import static java.util.Objects.requireNonNull;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.util.AndroidException;
import android.util.Printer;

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
 * categories, and its data fits. Hosts and scheme-specific parts count only if there are schemes,
 * and paths only if there are hosts.
 *
 * <p>As on Android, every list but the actions is absent while it is empty: its iterator is null,
 * and asking for an item throws NullPointerException.
 */
public class IntentFilter implements Parcelable {
    public static final int SYSTEM_HIGH_PRIORITY = 1000;
    public static final int SYSTEM_LOW_PRIORITY = -1000;

    public static final int MATCH_CATEGORY_MASK = 0xfff0000;
    public static final int MATCH_CATEGORY_EMPTY = 0x100000;
    public static final int MATCH_CATEGORY_SCHEME = 0x200000;
    public static final int MATCH_CATEGORY_HOST = 0x300000;
    public static final int MATCH_CATEGORY_PORT = 0x400000;
    public static final int MATCH_CATEGORY_PATH = 0x500000;
    public static final int MATCH_CATEGORY_SCHEME_SPECIFIC_PART = 0x580000;
    public static final int MATCH_CATEGORY_TYPE = 0x600000;
    public static final int MATCH_ADJUSTMENT_MASK = 0xffff;
    public static final int MATCH_ADJUSTMENT_NORMAL = 0x8000;
    public static final int NO_MATCH_TYPE = -1;
    public static final int NO_MATCH_DATA = -2;
    public static final int NO_MATCH_ACTION = -3;
    public static final int NO_MATCH_CATEGORY = -4;

    public static final Creator<IntentFilter> CREATOR =
            Parcelables.creator(IntentFilter.class, IntentFilter::new);

    /** A type is not of the form {@code image/png} or {@code image/*}. */
    public static class MalformedMimeTypeException extends AndroidException {
        public MalformedMimeTypeException() {}

        public MalformedMimeTypeException(String name) {
            super(name);
        }
    }

    /** A host, which may start with {@code *}, and a port. */
    public static final class AuthorityEntry {
        private final String mHost;
        private final int mPort;

        public AuthorityEntry(String host, @Nullable String port) {
            mHost = requireNonNull(host, "host");
            mPort = port == null ? -1 : Integer.parseInt(port);
        }

        public String getHost() {
            return mHost;
        }

        /** -1 stands for any. */
        public int getPort() {
            return mPort;
        }

        public int match(Uri data) {
            String host = data.getHost();
            if (host == null || (mPort >= 0 && mPort != data.getPort())) return NO_MATCH_DATA;
            int suffix = mHost.length() - 1;
            boolean fits =
                    mHost.startsWith("*")
                            ? host.regionMatches(true, host.length() - suffix, mHost, 1, suffix)
                            : host.equalsIgnoreCase(mHost);
            if (!fits) return NO_MATCH_DATA;
            return mPort < 0 ? MATCH_CATEGORY_HOST : MATCH_CATEGORY_PORT;
        }
    }

    private final List<String> mActions = new ArrayList<>();
    private final List<String> mCategories = new ArrayList<>();
    private final List<String> mSchemes = new ArrayList<>();

    /** {@code image/*} is kept as {@code image}, which is also how Android reports it. */
    private final List<String> mTypes = new ArrayList<>();

    private final List<PatternMatcher> mSpecificParts = new ArrayList<>();
    private final List<AuthorityEntry> mAuthorities = new ArrayList<>();
    private final List<PatternMatcher> mPaths = new ArrayList<>();
    private int mPriority;

    public IntentFilter() {}

    public IntentFilter(String action) {
        addAction(action);
    }

    public IntentFilter(String action, String dataType) throws MalformedMimeTypeException {
        addAction(action);
        addDataType(dataType);
    }

    public IntentFilter(IntentFilter o) {
        mPriority = o.mPriority;
        mActions.addAll(o.mActions);
        mCategories.addAll(o.mCategories);
        mSchemes.addAll(o.mSchemes);
        mTypes.addAll(o.mTypes);
        mSpecificParts.addAll(o.mSpecificParts);
        mAuthorities.addAll(o.mAuthorities);
        mPaths.addAll(o.mPaths);
    }

    /** For a type that is known to be well formed. */
    public static IntentFilter create(String action, String dataType) {
        try {
            return new IntentFilter(action, dataType);
        } catch (MalformedMimeTypeException e) {
            throw new RuntimeException("Bad MIME type " + dataType, e);
        }
    }

    private IntentFilter(Parcel in) {
        mPriority = in.readInt();
        for (List<String> list : List.of(mActions, mCategories, mSchemes, mTypes)) {
            for (int left = in.readLength(); left > 0; left--) list.add(Required.string(in));
        }
        for (int left = in.readLength(); left > 0; left--) {
            addDataAuthority(Required.string(in), Integer.toString(in.readInt()));
        }
        for (List<PatternMatcher> list : List.of(mSpecificParts, mPaths)) {
            for (int left = in.readLength(); left > 0; left--) list.add(new PatternMatcher(in));
        }
    }

    @Override
    public final void writeToParcel(Parcel dest, int flags) {
        dest.writeInt(mPriority);
        for (List<String> list : List.of(mActions, mCategories, mSchemes, mTypes)) {
            dest.writeStringList(list);
        }
        dest.writeInt(mAuthorities.size());
        for (AuthorityEntry authority : mAuthorities) {
            dest.writeString(authority.mHost);
            dest.writeInt(authority.mPort);
        }
        for (List<PatternMatcher> list : List.of(mSpecificParts, mPaths)) {
            dest.writeInt(list.size());
            for (PatternMatcher pattern : list) pattern.writeToParcel(dest, flags);
        }
    }

    public final void setPriority(int priority) {
        mPriority = priority;
    }

    public final int getPriority() {
        return mPriority;
    }

    public final void addAction(String action) {
        addOnce(mActions, action);
    }

    public final boolean hasAction(@Nullable String action) {
        return mActions.contains(action);
    }

    public final boolean matchAction(@Nullable String action) {
        return hasAction(action);
    }

    public final int countActions() {
        return mActions.size();
    }

    public final String getAction(int index) {
        return mActions.get(index);
    }

    public final Iterator<String> actionsIterator() {
        return mActions.iterator();
    }

    public final void addCategory(String category) {
        addOnce(mCategories, category);
    }

    public final boolean hasCategory(String category) {
        return mCategories.contains(category);
    }

    public final int countCategories() {
        return mCategories.size();
    }

    public final String getCategory(int index) {
        return item(mCategories, index);
    }

    public final @Nullable Iterator<String> categoriesIterator() {
        return iterator(mCategories);
    }

    public final void addDataType(String type) throws MalformedMimeTypeException {
        int slash = type.indexOf('/');
        if (slash <= 0 || slash == type.length() - 1) throw new MalformedMimeTypeException(type);
        addOnce(mTypes, type.substring(slash).equals("/*") ? type.substring(0, slash) : type);
    }

    /** Either side may have a wildcard. */
    public final boolean hasDataType(@Nullable String type) {
        if (type == null) return false;
        int slash = type.indexOf('/');
        String family = slash <= 0 ? null : type.substring(0, slash);
        for (String own : mTypes) {
            if (own.equals(type) || own.equals("*") || own.equals(family)) return true;
            if (type.equals("*/*")) return true;
            if (family != null && type.equals(family + "/*") && own.startsWith(family + "/")) {
                return true;
            }
        }
        return false;
    }

    public final int countDataTypes() {
        return mTypes.size();
    }

    public final String getDataType(int index) {
        return item(mTypes, index);
    }

    public final @Nullable Iterator<String> typesIterator() {
        return iterator(mTypes);
    }

    public final void addDataScheme(String scheme) {
        addOnce(mSchemes, scheme);
    }

    public final boolean hasDataScheme(String scheme) {
        return mSchemes.contains(scheme);
    }

    public final int countDataSchemes() {
        return mSchemes.size();
    }

    public final String getDataScheme(int index) {
        return item(mSchemes, index);
    }

    public final @Nullable Iterator<String> schemesIterator() {
        return iterator(mSchemes);
    }

    public final void addDataSchemeSpecificPart(String ssp, int type) {
        mSpecificParts.add(new PatternMatcher(ssp, type));
    }

    public final boolean hasDataSchemeSpecificPart(@Nullable String data) {
        return anyMatches(mSpecificParts, data);
    }

    public final int countDataSchemeSpecificParts() {
        return mSpecificParts.size();
    }

    public final PatternMatcher getDataSchemeSpecificPart(int index) {
        return item(mSpecificParts, index);
    }

    public final @Nullable Iterator<PatternMatcher> schemeSpecificPartsIterator() {
        return iterator(mSpecificParts);
    }

    public final void addDataAuthority(String host, @Nullable String port) {
        mAuthorities.add(new AuthorityEntry(host, port));
    }

    public final boolean hasDataAuthority(@Nullable Uri data) {
        return matchDataAuthority(data) >= 0;
    }

    public final int countDataAuthorities() {
        return mAuthorities.size();
    }

    public final AuthorityEntry getDataAuthority(int index) {
        return item(mAuthorities, index);
    }

    public final @Nullable Iterator<AuthorityEntry> authoritiesIterator() {
        return iterator(mAuthorities);
    }

    public final void addDataPath(String path, int type) {
        mPaths.add(new PatternMatcher(requireNonNull(path, "path"), type));
    }

    public final boolean hasDataPath(@Nullable String data) {
        return anyMatches(mPaths, data);
    }

    public final int countDataPaths() {
        return mPaths.size();
    }

    public final PatternMatcher getDataPath(int index) {
        return item(mPaths, index);
    }

    public final @Nullable Iterator<PatternMatcher> pathsIterator() {
        return iterator(mPaths);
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
        return quality >= 0 && matchCategories(categories) != null ? NO_MATCH_CATEGORY : quality;
    }

    /** With {@code resolve}, a content provider is asked for a type that the intent lacks. */
    public final int match(
            ContentResolver resolver, Intent intent, boolean resolve, String logTag) {
        return match(intent, resolve ? intent.resolveType(resolver) : intent.getType());
    }

    @Differs("Android's asks a content provider for a type that the intent lacks")
    public final int match(Intent intent) {
        return match(intent, intent.getType());
    }

    private int match(Intent intent, @Nullable String type) {
        return match(
                intent.getAction(),
                type,
                intent.getScheme(),
                intent.getData(),
                intent.getCategories(),
                "");
    }

    /** Returns the first category that this filter lacks, or null. */
    public final @Nullable String matchCategories(@Nullable Set<String> categories) {
        if (categories == null) return null;
        for (String category : categories) {
            if (!hasCategory(category)) return category;
        }
        return null;
    }

    public final int matchData(@Nullable String type, @Nullable String scheme, @Nullable Uri data) {
        if (mSchemes.isEmpty() && mTypes.isEmpty()) {
            return type == null && data == null
                    ? MATCH_CATEGORY_EMPTY + MATCH_ADJUSTMENT_NORMAL
                    : NO_MATCH_DATA;
        }
        int quality = matchUri(Objects.toString(scheme, ""), data);
        if (quality < 0) return quality;
        if (type == null ? !mTypes.isEmpty() : !hasDataType(type)) return NO_MATCH_TYPE;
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
        if (mAuthorities.isEmpty() && (mSpecificParts.isEmpty() || data == null)) {
            return MATCH_CATEGORY_SCHEME;
        }
        if (data == null) return NO_MATCH_DATA;
        if (hasDataSchemeSpecificPart(data.getSchemeSpecificPart())) {
            return MATCH_CATEGORY_SCHEME_SPECIFIC_PART;
        }
        int quality = matchDataAuthority(data);
        if (quality < 0 || mPaths.isEmpty()) return quality;
        return hasDataPath(data.getPath()) ? MATCH_CATEGORY_PATH : NO_MATCH_DATA;
    }

    public final int matchDataAuthority(@Nullable Uri data) {
        if (data == null) return NO_MATCH_DATA;
        for (AuthorityEntry authority : mAuthorities) {
            int quality = authority.match(data);
            if (quality >= 0) return quality;
        }
        return NO_MATCH_DATA;
    }

    public void dump(Printer du, String prefix) {
        dump(du, prefix + "Action: ", mActions);
        dump(du, prefix + "Category: ", mCategories);
        dump(du, prefix + "Scheme: ", mSchemes);
        dump(du, prefix + "Ssp: ", mSpecificParts);
        for (AuthorityEntry each : mAuthorities) {
            boolean wild = each.mHost.startsWith("*");
            String host = wild ? each.mHost.substring(1) : each.mHost;
            du.println(
                    prefix + "Authority: \"" + host + "\": " + each.mPort + (wild ? " WILD" : ""));
        }
        dump(du, prefix + "Path: ", mPaths);
        dump(du, prefix + "Type: ", mTypes);
        boolean partial = mTypes.stream().anyMatch(type -> !type.contains("/"));
        if (mPriority != 0 || partial) {
            du.println(prefix + "mPriority=" + mPriority + ", mHasPartialTypes=" + partial);
        }
        du.println(prefix + "AutoVerify=false");
    }

    private static void dump(Printer out, String label, List<?> items) {
        for (Object item : items) out.println(label + '"' + item + '"');
    }

    private static void addOnce(List<String> list, String item) {
        if (!list.contains(requireNonNull(item))) list.add(item);
    }

    private static boolean anyMatches(List<PatternMatcher> patterns, @Nullable String text) {
        for (PatternMatcher pattern : patterns) {
            if (pattern.match(text)) return true;
        }
        return false;
    }

    private static <T> T item(List<T> list, int index) {
        if (list.isEmpty()) throw new NullPointerException("the filter has none of that kind");
        return list.get(index);
    }

    private static <T> @Nullable Iterator<T> iterator(List<T> list) {
        return list.isEmpty() ? null : list.iterator();
    }
}
