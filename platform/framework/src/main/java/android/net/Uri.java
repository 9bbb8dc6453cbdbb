package android.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * A URI, as {@code scheme://authority/path?query#fragment} or {@code scheme:opaque#fragment}. Like
 * Android's, it accepts any text, and a part that is not there is null.
 *
 * <p>One that was built keeps the parts that it was given, even if its text would parse otherwise.
 * Android has a subclass for each origin; this class keeps every part, encoded.
 */
public class Uri implements Parcelable, Comparable<Uri> {
    public static final Uri EMPTY = parse("");

    public static final Creator<Uri> CREATOR = Parcelables.creator(Uri.class, Uri::read);

    // What starts a URI in a parcel.
    private static final int NULL = 0;
    private static final int PARSED = 1;
    private static final int OPAQUE = 2;
    private static final int HIERARCHICAL = 3;

    private final int mOrigin;
    private final String mText;
    private final @Nullable String mScheme;
    private final @Nullable String mSpecificPart;
    private final @Nullable String mAuthority;
    private final @Nullable String mPath;
    private final @Nullable String mQuery;
    private final @Nullable String mFragment;

    private Uri(String text) {
        mOrigin = PARSED;
        mText = text;
        int colon = text.indexOf(':');
        mScheme = colon < 0 ? null : text.substring(0, colon);
        String rest = text.substring(colon + 1);
        mFragment = after(rest, '#');
        mSpecificPart = before(rest, '#');
        mQuery = after(mSpecificPart, '?');
        String head = before(mSpecificPart, '?');
        if (head.startsWith("//")) {
            mAuthority = before(head.substring(2), '/');
            mPath = head.substring(2 + mAuthority.length());
        } else {
            mAuthority = null;
            mPath = colon < 0 || head.startsWith("/") ? head : null;
        }
    }

    private Uri(@Nullable String scheme, @Nullable String opaque, @Nullable String fragment) {
        mOrigin = OPAQUE;
        mScheme = scheme;
        mSpecificPart = opaque;
        mAuthority = null;
        mPath = null;
        mQuery = null;
        mFragment = fragment;
        mText = scheme + ":" + opaque + marked("#", fragment);
    }

    private Uri(
            @Nullable String scheme,
            @Nullable String authority,
            @Nullable String path,
            @Nullable String query,
            @Nullable String fragment) {
        mOrigin = HIERARCHICAL;
        mScheme = scheme;
        mSpecificPart =
                (authority == null ? "" : "//" + authority) + marked("", path) + marked("?", query);
        mAuthority = authority;
        mPath = path;
        mQuery = query;
        mFragment = fragment;
        mText = (scheme == null ? "" : scheme + ":") + mSpecificPart + marked("#", fragment);
    }

    public static Uri parse(String uriString) {
        return new Uri(requireNonNull(uriString, "uriString"));
    }

    public static Uri fromParts(String scheme, String ssp, @Nullable String fragment) {
        return new Uri(
                requireNonNull(scheme, "scheme"),
                encode(requireNonNull(ssp, "ssp")),
                encode(fragment));
    }

    public static Uri fromFile(File file) {
        return new Builder().scheme("file").authority("").path(file.getAbsolutePath()).build();
    }

    /** {@code pathSegment} is already encoded. */
    public static Uri withAppendedPath(Uri baseUri, @Nullable String pathSegment) {
        return baseUri.buildUpon().appendEncodedPath(pathSegment).build();
    }

    public static @Nullable String encode(@Nullable String s) {
        return encode(s, null);
    }

    /** Escapes all but ASCII's letters and digits, {@code _-!.~'()*} and those in {@code allow}. */
    public static @Nullable String encode(@Nullable String s, @Nullable String allow) {
        if (s == null) return null;
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < s.length(); at = s.offsetByCodePoints(at, 1)) {
            int c = s.codePointAt(at);
            if ((c < 0x80 && Character.isLetterOrDigit(c))
                    || "_-!.~'()*".indexOf(c) >= 0
                    || (allow != null && allow.indexOf(c) >= 0)) {
                text.appendCodePoint(c);
                continue;
            }
            for (byte b : Character.toString(c).getBytes(UTF_8)) {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return s.contentEquals(text) ? s : text.toString();
    }

    /** A {@code %} and the next two characters become U+FFFD if those are not hex digits. */
    public static @Nullable String decode(@Nullable String s) {
        return s == null ? null : decode(s, '+');
    }

    private static String decode(String s, char plus) {
        if (s.indexOf('%') < 0) return s.replace('+', plus);
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < s.length()) {
            ByteArrayOutputStream escaped = new ByteArrayOutputStream();
            for (; s.startsWith("%", at); at += 3) {
                boolean valid =
                        at + 2 < s.length()
                                && HexFormat.isHexDigit(s.charAt(at + 1))
                                && HexFormat.isHexDigit(s.charAt(at + 2));
                escaped.write(valid ? HexFormat.fromHexDigits(s, at + 1, at + 3) : 0xff);
            }
            text.append(escaped.toString(UTF_8));
            for (; at < s.length() && s.charAt(at) != '%'; at++) {
                text.append(s.charAt(at) == '+' ? plus : s.charAt(at));
            }
        }
        return text.toString();
    }

    public boolean isAbsolute() {
        return mScheme != null;
    }

    public boolean isRelative() {
        return mScheme == null;
    }

    public boolean isHierarchical() {
        return mPath != null || mOrigin == HIERARCHICAL;
    }

    public boolean isOpaque() {
        return !isHierarchical();
    }

    public @Nullable String getScheme() {
        return mScheme;
    }

    public @Nullable String getEncodedSchemeSpecificPart() {
        return mSpecificPart;
    }

    public @Nullable String getSchemeSpecificPart() {
        return decode(mSpecificPart);
    }

    public @Nullable String getEncodedAuthority() {
        return mAuthority;
    }

    public @Nullable String getAuthority() {
        return decode(mAuthority);
    }

    public @Nullable String getEncodedUserInfo() {
        return mAuthority == null || mAuthority.indexOf('@') < 0 ? null : before(mAuthority, '@');
    }

    public @Nullable String getUserInfo() {
        return decode(getEncodedUserInfo());
    }

    public @Nullable String getHost() {
        return mAuthority == null ? null : decode(before(hostAndPort(), ':'));
    }

    /** -1 if there is none. */
    public int getPort() {
        String port = decode(after(hostAndPort(), ':'));
        try {
            return port == null ? -1 : Integer.parseInt(port);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    public @Nullable String getEncodedPath() {
        return mPath;
    }

    public @Nullable String getPath() {
        return decode(mPath);
    }

    public List<String> getPathSegments() {
        List<String> segments = new ArrayList<>();
        for (String segment : Objects.toString(mPath, "").split("/")) {
            if (!segment.isEmpty()) segments.add(decode(segment, '+'));
        }
        return Collections.unmodifiableList(segments);
    }

    public @Nullable String getLastPathSegment() {
        List<String> segments = getPathSegments();
        return segments.isEmpty() ? null : segments.get(segments.size() - 1);
    }

    public @Nullable String getEncodedQuery() {
        return mQuery;
    }

    public @Nullable String getQuery() {
        return decode(mQuery);
    }

    public Set<String> getQueryParameterNames() {
        String[] pairs = queryPairs();
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < pairs.length; i++) {
            boolean trailing = i > 0 && i == pairs.length - 1 && pairs[i].isEmpty();
            if (!trailing) names.add(decode(before(pairs[i], '='), '+'));
        }
        return Collections.unmodifiableSet(names);
    }

    /**
     * As in 6.0.1, a {@code +} stays one here, although {@link #getQueryParameter} reads a space.
     */
    public List<String> getQueryParameters(String key) {
        return Collections.unmodifiableList(queryValues(key, '+'));
    }

    public @Nullable String getQueryParameter(String key) {
        List<String> values = queryValues(key, ' ');
        return values.isEmpty() ? null : values.get(0);
    }

    /** Any value but {@code false} and {@code 0} is true. */
    public boolean getBooleanQueryParameter(String key, boolean defaultValue) {
        String value = getQueryParameter(key);
        return value == null
                ? defaultValue
                : !value.equalsIgnoreCase("false") && !value.equals("0");
    }

    private List<String> queryValues(String key, char plus) {
        String[] pairs = queryPairs();
        String name = encode(requireNonNull(key, "key"));
        List<String> values = new ArrayList<>();
        for (String pair : pairs) {
            if (before(pair, '=').equals(name)) {
                values.add(decode(Objects.toString(after(pair, '='), ""), plus));
            }
        }
        return values;
    }

    private String[] queryPairs() {
        if (isOpaque()) throw new UnsupportedOperationException("This isn't a hierarchical URI.");
        return mQuery == null ? new String[0] : mQuery.split("&", -1);
    }

    public @Nullable String getEncodedFragment() {
        return mFragment;
    }

    public @Nullable String getFragment() {
        return decode(mFragment);
    }

    /** Intent filters compare schemes by case, so one from outside should be made lower case. */
    public Uri normalizeScheme() {
        if (mScheme == null) return this;
        String lower = mScheme.toLowerCase(Locale.ROOT);
        return lower.equals(mScheme) ? this : buildUpon().scheme(lower).build();
    }

    public Builder buildUpon() {
        Builder builder = new Builder().scheme(mScheme).encodedFragment(mFragment);
        if (isOpaque()) return builder.encodedOpaquePart(mSpecificPart);
        builder.mPath = mPath;
        return builder.encodedAuthority(mAuthority).encodedQuery(mQuery);
    }

    /** For logs: hides phone numbers and addresses, and of a web address all but the host. */
    public String toSafeString() {
        String scheme = Objects.toString(mScheme, "").toLowerCase(Locale.ROOT);
        String part = Objects.toString(getSchemeSpecificPart(), "");
        if (List.of("tel", "sip", "sms", "smsto", "mailto").contains(scheme)) {
            part = part.replaceAll("[^-@.]", "x");
        }
        if (List.of("http", "https", "ftp").contains(scheme)) {
            part =
                    "//"
                            + Objects.toString(getHost(), "")
                            + (getPort() == -1 ? "" : ":" + getPort())
                            + "/...";
        }
        return (mScheme == null ? "" : mScheme + ":") + part;
    }

    /** {@link #CREATOR} reads null back as null. */
    public static void writeToParcel(Parcel out, @Nullable Uri uri) {
        if (uri == null) {
            out.writeInt(NULL);
        } else {
            uri.writeToParcel(out, 0);
        }
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeInt(mOrigin);
        if (mOrigin == PARSED) {
            out.writeString(mText);
            return;
        }
        out.writeString(mScheme);
        if (mOrigin == OPAQUE) {
            out.writeString(mSpecificPart);
        } else {
            out.writeString(mAuthority);
            out.writeString(mPath);
            out.writeString(mQuery);
        }
        out.writeString(mFragment);
    }

    @SuppressWarnings("NullAway") // Null comes back only to a caller who wrote it.
    private static Uri read(Parcel in) {
        int origin = in.readInt();
        return switch (origin) {
            case NULL -> null;
            case PARSED -> new Uri(Required.string(in));
            case OPAQUE -> new Uri(Required.string(in), in.readString(), in.readString());
            case HIERARCHICAL ->
                    new Uri(
                            in.readString(),
                            in.readString(),
                            in.readString(),
                            in.readString(),
                            in.readString());
            default -> throw new IllegalArgumentException("Unknown URI type: " + origin);
        };
    }

    @Override
    public int compareTo(Uri other) {
        return mText.compareTo(other.mText);
    }

    @Override
    public boolean equals(@Nullable Object o) {
        return o instanceof Uri other && mText.equals(other.mText);
    }

    @Override
    public int hashCode() {
        return mText.hashCode();
    }

    @Override
    public String toString() {
        return mText;
    }

    private String hostAndPort() {
        return mAuthority == null ? "" : mAuthority.substring(mAuthority.indexOf('@') + 1);
    }

    private static String marked(String mark, @Nullable String part) {
        return part == null || part.isEmpty() ? "" : mark + part;
    }

    private static String before(String text, char mark) {
        return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
    }

    private static @Nullable String after(String text, char mark) {
        return text.indexOf(mark) < 0 ? null : text.substring(text.indexOf(mark) + 1);
    }

    /** Collects the parts of a URI. Setting the authority, path or query drops an opaque part. */
    public static final class Builder {
        private @Nullable String mScheme;
        private boolean mOpaque;
        private @Nullable String mOpaquePart;
        private @Nullable String mAuthority;
        private @Nullable String mPath = "";
        private @Nullable String mQuery;
        private @Nullable String mFragment;

        public Builder scheme(@Nullable String scheme) {
            mScheme = scheme;
            return this;
        }

        public Builder opaquePart(@Nullable String opaquePart) {
            return encodedOpaquePart(encode(opaquePart));
        }

        public Builder encodedOpaquePart(@Nullable String opaquePart) {
            mOpaque = true;
            mOpaquePart = opaquePart;
            return this;
        }

        public Builder authority(@Nullable String authority) {
            return encodedAuthority(encode(authority));
        }

        public Builder encodedAuthority(@Nullable String authority) {
            mOpaque = false;
            mAuthority = authority;
            return this;
        }

        /** As on Android, null here leaves the URI with no path, not with an empty one. */
        public Builder path(@Nullable String path) {
            mOpaque = false;
            mPath = encode(path, "/");
            return this;
        }

        public Builder encodedPath(@Nullable String path) {
            mOpaque = false;
            mPath = path == null ? "" : path;
            return this;
        }

        public Builder appendPath(@Nullable String newSegment) {
            return appendEncodedPath(encode(newSegment));
        }

        public Builder appendEncodedPath(@Nullable String newSegment) {
            String path = Objects.toString(mPath, "");
            return encodedPath(path + (path.endsWith("/") ? "" : "/") + newSegment);
        }

        public Builder query(@Nullable String query) {
            return encodedQuery(encode(query));
        }

        public Builder encodedQuery(@Nullable String query) {
            mOpaque = false;
            mQuery = query;
            return this;
        }

        public Builder appendQueryParameter(@Nullable String key, @Nullable String value) {
            String pair = encode(key) + "=" + encode(value);
            return encodedQuery(mQuery == null || mQuery.isEmpty() ? pair : mQuery + "&" + pair);
        }

        public Builder clearQuery() {
            return encodedQuery(null);
        }

        public Builder fragment(@Nullable String fragment) {
            return encodedFragment(encode(fragment));
        }

        public Builder encodedFragment(@Nullable String fragment) {
            mFragment = fragment;
            return this;
        }

        public Uri build() {
            if (mOpaque) {
                if (mScheme == null) {
                    throw new UnsupportedOperationException("An opaque URI must have a scheme.");
                }
                return new Uri(mScheme, mOpaquePart, mFragment);
            }
            boolean rooted = mPath == null || mPath.isEmpty() || mPath.startsWith("/");
            boolean alone = mScheme == null && mAuthority == null;
            return new Uri(
                    mScheme, mAuthority, rooted || alone ? mPath : "/" + mPath, mQuery, mFragment);
        }

        @Override
        public String toString() {
            return build().toString();
        }
    }
}
