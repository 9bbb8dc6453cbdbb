package android.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A URI, as {@code scheme://authority/path?query#fragment} or {@code scheme:opaque#fragment}. Like
 * Android's, it accepts any text, and a part that is not there is null.
 */
public class Uri implements Parcelable, Comparable<Uri> {
    public static final Creator<Uri> CREATOR =
            Parcelables.creator(Uri.class, in -> parse(Required.string(in)));

    private final String mText;

    private Uri(String text) {
        mText = text;
    }

    public static Uri parse(String uriString) {
        return new Uri(requireNonNull(uriString, "uriString"));
    }

    public static Uri fromParts(String scheme, String ssp, @Nullable String fragment) {
        return new Uri(
                scheme + ":" + encode(ssp) + (fragment == null ? "" : "#" + encode(fragment)));
    }

    public static Uri withAppendedPath(Uri baseUri, String pathSegment) {
        String head = before(baseUri.mText, "?#");
        return new Uri(
                head
                        + (head.endsWith("/") ? "" : "/")
                        + pathSegment
                        + baseUri.mText.substring(head.length()));
    }

    public static String encode(String s) {
        StringBuilder text = new StringBuilder();
        for (byte b : s.getBytes(UTF_8)) {
            boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "_-!.~'()*".indexOf(b) >= 0);
            text.append(
                    plain
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return text.toString();
    }

    /** A {@code %} without two hex digits becomes U+FFFD. */
    public static @Nullable String decode(@Nullable String s) {
        if (s == null || s.indexOf('%') < 0) return s;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String[] pieces = s.split("%", -1);
        bytes.writeBytes(pieces[0].getBytes(UTF_8));
        for (String piece : List.of(pieces).subList(1, pieces.length)) {
            boolean valid = piece.matches("(?s)\\p{XDigit}{2}.*");
            bytes.write(valid ? HexFormat.fromHexDigits(piece, 0, 2) : 0xff);
            bytes.writeBytes(piece.substring(valid ? 2 : 0).getBytes(UTF_8));
        }
        return bytes.toString(UTF_8);
    }

    public @Nullable String getScheme() {
        return isAbsolute() ? before(mText, ":") : null;
    }

    public boolean isAbsolute() {
        return mText.indexOf(':') >= 0;
    }

    public boolean isHierarchical() {
        return !isAbsolute() || rest().startsWith("/");
    }

    public boolean isOpaque() {
        return !isHierarchical();
    }

    public @Nullable String getSchemeSpecificPart() {
        return decode(before(rest(), "#"));
    }

    public @Nullable String getEncodedAuthority() {
        return rest().startsWith("//") ? before(rest().substring(2), "/?#") : null;
    }

    public @Nullable String getAuthority() {
        return decode(getEncodedAuthority());
    }

    public @Nullable String getHost() {
        return getEncodedAuthority() == null ? null : decode(before(hostAndPort(), ":"));
    }

    /** -1 if there is none. */
    public int getPort() {
        try {
            return Integer.parseInt(String.valueOf(decode(after(hostAndPort(), ':'))));
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    public @Nullable String getEncodedPath() {
        String authority = getEncodedAuthority();
        return isOpaque()
                ? null
                : before(rest().substring(authority == null ? 0 : 2 + authority.length()), "?#");
    }

    public @Nullable String getPath() {
        return decode(getEncodedPath());
    }

    public List<String> getPathSegments() {
        List<String> segments = new ArrayList<>();
        for (String segment : Objects.toString(getEncodedPath(), "").split("/")) {
            if (!segment.isEmpty()) segments.add(requireNonNull(decode(segment)));
        }
        return segments;
    }

    public @Nullable String getLastPathSegment() {
        List<String> segments = getPathSegments();
        return segments.isEmpty() ? null : segments.get(segments.size() - 1);
    }

    public @Nullable String getEncodedQuery() {
        return after(before(rest(), "#"), '?');
    }

    public @Nullable String getQuery() {
        return decode(getEncodedQuery());
    }

    public @Nullable String getQueryParameter(String key) {
        for (String pair : Objects.toString(getEncodedQuery(), "").split("&")) {
            if (before(pair, "=").equals(encode(key))) {
                return decode(Objects.toString(after(pair, '='), "").replace('+', ' '));
            }
        }
        return null;
    }

    public @Nullable String getFragment() {
        return decode(after(rest(), '#'));
    }

    /** For logs: hides phone numbers and addresses, and of a web address all but the host. */
    public String toSafeString() {
        String scheme = Objects.toString(getScheme(), "").toLowerCase(Locale.ROOT);
        String part = String.valueOf(getSchemeSpecificPart());
        if (List.of("tel", "sip", "sms", "smsto", "mailto").contains(scheme)) {
            part = part.replaceAll("[^-@.]", "x");
        }
        if (List.of("http", "https", "ftp").contains(scheme)) {
            part =
                    "//"
                            + Objects.toString(getHost(), "")
                            + (getPort() < 0 ? "" : ":" + getPort())
                            + "/...";
        }
        return (isAbsolute() ? getScheme() + ":" : "") + part;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString(mText);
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

    /** All after the scheme. */
    private String rest() {
        return mText.substring(mText.indexOf(':') + 1);
    }

    private String hostAndPort() {
        String authority = Objects.toString(getEncodedAuthority(), "");
        return authority.substring(authority.indexOf('@') + 1);
    }

    private static String before(String text, String stops) {
        int end = 0;
        while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) end++;
        return text.substring(0, end);
    }

    private static @Nullable String after(String text, char mark) {
        return text.indexOf(mark) < 0 ? null : text.substring(text.indexOf(mark) + 1);
    }
}
