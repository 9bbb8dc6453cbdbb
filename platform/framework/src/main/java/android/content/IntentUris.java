package android.content;

import static android.content.Intent.ACTION_MAIN;
import static android.content.Intent.ACTION_VIEW;
import static android.content.Intent.URI_ALLOW_UNSAFE;
import static android.content.Intent.URI_ANDROID_APP_SCHEME;
import static android.content.Intent.URI_INTENT_SCHEME;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.net.Uri;
import android.os.Bundle;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes an intent as a URI and reads it back. The data comes first, in one of three forms, and the
 * other fields follow as {@code #Intent;action=a;S.key=text;end}.
 *
 * <pre>
 * http://host/path                       the data as it is
 * intent://host/path                     its scheme has moved among the fields
 * android-app://package/http/host/path   for one package
 * </pre>
 */
@Mirrors("frameworks/base/core/java/android/content/Intent.java")
final class IntentUris {
    private static final String INTENT = "intent:";
    private static final String APP = "android-app:";
    private static final String FIELDS = "#Intent;";

    /** The letter that stands before the key of an extra. */
    private static final Map<Class<?>, Character> LETTERS =
            Map.of(
                    String.class, 'S',
                    Boolean.class, 'B',
                    Byte.class, 'b',
                    Character.class, 'c',
                    Double.class, 'd',
                    Float.class, 'f',
                    Integer.class, 'i',
                    Long.class, 'l',
                    Short.class, 's');

    private final String mUri;
    private final int mFlags;
    private final Intent mIntent = new Intent(ACTION_VIEW);

    /** Takes the fields after {@code SEL}. */
    private @Nullable Intent mSelector;

    private @Nullable String mScheme;
    private boolean mHasAction;

    private IntentUris(String uri, int flags) {
        mUri = uri;
        mFlags = flags;
    }

    static String format(Intent intent, int flags) {
        String head = Objects.toString(intent.getData(), "");
        List<String> fields;
        if ((flags & URI_ANDROID_APP_SCHEME) != 0) {
            head = formatForApp(intent);
            String implied = intent.getScheme() == null ? ACTION_MAIN : ACTION_VIEW;
            fields = fields(intent, null, implied, intent.getPackage());
        } else {
            String scheme = null;
            if ((flags & URI_INTENT_SCHEME) != 0) {
                Matcher start = Pattern.compile("([a-zA-Z.-]+):").matcher(head);
                if (start.lookingAt()) {
                    scheme = start.group(1);
                    head = head.substring(start.end());
                }
                if (scheme != null || intent.getData() == null) head = INTENT + head;
            }
            fields = fields(intent, scheme, ACTION_VIEW, null);
        }
        Intent selector = intent.getSelector();
        if (selector != null) {
            fields.add("SEL");
            fields.addAll(fields(selector, selector.getScheme(), null, null));
        }
        return fields.isEmpty() ? head : head + FIELDS + String.join(";", fields) + ";end";
    }

    private static String formatForApp(Intent intent) {
        if (intent.getPackage() == null) {
            throw new IllegalArgumentException("an android-app: URI needs a package: " + intent);
        }
        String head = APP + "//" + intent.getPackage();
        Uri data = intent.getData();
        if (data == null || data.getScheme() == null) return head;
        head += "/" + data.getScheme();
        if (data.getEncodedAuthority() == null) return head;
        return head
                + marked("/", data.getEncodedAuthority())
                + marked("", data.getEncodedPath())
                + marked("?", data.getEncodedQuery())
                + marked("#", data.getEncodedFragment());
    }

    private static String marked(String mark, @Nullable String part) {
        return part == null ? "" : mark + part;
    }

    /** Leaves out the action and the package if the head of the URI implies them. */
    private static List<String> fields(
            Intent intent,
            @Nullable String scheme,
            @Nullable String impliedAction,
            @Nullable String impliedPackage) {
        List<String> fields = new ArrayList<>();
        if (scheme != null) fields.add("scheme=" + scheme);
        if (!Objects.equals(intent.getAction(), impliedAction)) {
            add(fields, "action", intent.getAction(), "");
        }
        for (String each : Objects.requireNonNullElse(intent.getCategories(), Set.<String>of())) {
            add(fields, "category", each, "");
        }
        add(fields, "type", intent.getType(), "/");
        if (intent.getFlags() != 0) {
            fields.add("launchFlags=0x" + Integer.toHexString(intent.getFlags()));
        }
        if (impliedPackage == null) add(fields, "package", intent.getPackage(), "");
        ComponentName component = intent.getComponent();
        if (component != null) add(fields, "component", component.flattenToShortString(), "/");
        Rect bounds = intent.getSourceBounds();
        if (bounds != null) add(fields, "sourceBounds", bounds.flattenToString(), "");
        Bundle extras = Objects.requireNonNullElse(intent.getExtras(), Bundle.EMPTY);
        for (String key : extras.keySet()) {
            Object value = extras.get(key);
            if (value != null && LETTERS.containsKey(value.getClass())) {
                add(fields, LETTERS.get(value.getClass()) + "." + Uri.encode(key), value, "");
            }
        }
        return fields;
    }

    private static void add(List<String> fields, String name, @Nullable Object value, String keep) {
        if (value != null) fields.add(name + "=" + Uri.encode(value.toString(), keep));
    }

    static Intent parse(String uri, int flags) throws URISyntaxException {
        boolean forApp = uri.startsWith(APP);
        boolean marked = forApp || uri.startsWith(INTENT);
        if (!marked && (flags & (URI_INTENT_SCHEME | URI_ANDROID_APP_SCHEME)) != 0) {
            return new Intent(ACTION_VIEW, Uri.parse(uri));
        }
        int hash = uri.lastIndexOf('#');
        boolean hasFields = uri.startsWith(FIELDS, hash);
        if (!hasFields && !forApp) return parseOld(uri, flags);

        IntentUris reader = new IntentUris(uri, flags);
        if (hasFields) reader.readFields(hash + FIELDS.length());
        reader.readHead(hasFields ? uri.substring(0, hash) : uri);
        return reader.mIntent;
    }

    private void readFields(int start) throws URISyntaxException {
        for (int at = start; !mUri.startsWith("end", at); at = mUri.indexOf(';', at) + 1) {
            if (mUri.indexOf(';', at) < 0) throw new URISyntaxException(mUri, "no ;end", at);
            String field = mUri.substring(at, mUri.indexOf(';', at));
            int equals = field.indexOf('=');
            if (field.equals("SEL")) {
                mSelector = new Intent();
            } else if (equals < 0
                    || !readField(
                            field.substring(0, equals), decode(field.substring(equals + 1)))) {
                throw new URISyntaxException(mUri, "unknown field " + field, at);
            }
        }
        // An intent cannot have both, and the package is the narrower.
        if (mIntent.getPackage() == null) mIntent.setSelector(mSelector);
    }

    private boolean readField(String name, String value) {
        Intent intent = mSelector == null ? mIntent : mSelector;
        switch (name) {
            case "action" -> {
                intent.setAction(value);
                mHasAction |= mSelector == null;
            }
            case "scheme" -> {
                if (mSelector == null) {
                    mScheme = value;
                } else {
                    intent.setDataAndType(Uri.parse(value + ":"), intent.getType());
                }
            }
            case "category" -> intent.addCategory(value);
            case "type" -> intent.setDataAndType(intent.getData(), value);
            case "launchFlags" -> intent.setFlags(launchFlags(value, mFlags));
            case "package" -> intent.setPackage(value);
            case "component" -> intent.setComponent(ComponentName.unflattenFromString(value));
            case "sourceBounds" -> intent.setSourceBounds(Rect.unflattenFromString(value));
            default -> {
                return name.startsWith(".", 1)
                        && putExtra(intent, name.charAt(0), decode(name.substring(2)), value);
            }
        }
        return true;
    }

    private void readHead(String head) throws URISyntaxException {
        String data = head;
        if (head.startsWith(INTENT)) {
            data = (mScheme == null ? "" : mScheme + ":") + head.substring(INTENT.length());
        } else if (head.startsWith(APP + "//")) {
            data = readAppHead(head.substring(APP.length() + 2).split("/", 4));
        } else if (head.equals(APP) || head.equals(APP + "/")) {
            throw new URISyntaxException(mUri, "no package", head.length());
        } else if (head.startsWith(APP)) {
            data = "";
        }
        if (!data.isEmpty()) mIntent.setDataAndType(Uri.parse(data), mIntent.getType());
    }

    /** Takes the package, scheme, authority and path, and returns the data. */
    private String readAppHead(String[] parts) {
        mIntent.setSelector(null);
        mIntent.setPackage(parts[0]);
        if (parts.length == 4) return parts[1] + "://" + parts[2] + "/" + parts[3];
        if (parts.length == 3 || (parts.length == 2 && !parts[1].isEmpty())) return parts[1] + ":";
        if (parts.length == 2 && mScheme != null) return mScheme + ":";
        if (!mHasAction) mIntent.setAction(ACTION_MAIN);
        return "";
    }

    /** The fields are in this order, and a list has {@code !} between its items. */
    static Intent parseOld(String uri, int flags) throws URISyntaxException {
        Intent intent = new Intent(ACTION_VIEW, Uri.parse(uri));
        int hash = uri.lastIndexOf('#');
        if (hash < 0) return intent;
        int at = hash + 1;
        for (String name :
                List.of("action", "categories", "type", "launchFlags", "component", "extras")) {
            if (!uri.startsWith(name + "(", at)) continue;
            int end = uri.indexOf(')', at);
            if (end < 0) throw new URISyntaxException(uri, name + " has no )", at);
            String value = uri.substring(at + name.length() + 1, end);
            if (!readOldField(intent, name, value, flags)) {
                throw new URISyntaxException(uri, "malformed " + name, at);
            }
            intent.setDataAndType(Uri.parse(uri.substring(0, hash)), intent.getType());
            at = end + 1;
        }
        return intent;
    }

    private static boolean readOldField(Intent intent, String name, String value, int flags) {
        List<String> items = new ArrayList<>(List.of(value.split("!")));
        items.removeIf(String::isEmpty);
        switch (name) {
            case "action" -> intent.setAction(value);
            case "categories" -> items.forEach(intent::addCategory);
            case "type" -> intent.setType(value);
            case "launchFlags" -> intent.setFlags(launchFlags(value, flags));
            case "component" -> {
                String[] parts = value.split("!", 2);
                if (parts.length == 2) intent.setClassName(parts[0], parts[1]);
            }
            default -> {
                return items.stream().allMatch(item -> readOldExtra(intent, item));
            }
        }
        return true;
    }

    private static boolean readOldExtra(Intent intent, String item) {
        String[] sides = item.split("=", 2);
        if (sides.length < 2 || sides[0].length() < 2 || sides[1].isEmpty()) return false;
        try {
            return putExtra(intent, item.charAt(0), sides[0].substring(1), decode(sides[1]));
        } catch (NumberFormatException e) {
            return false;
        }
    }

    /** A URI may come from a web page, which must not lend the reader's access to anyone. */
    private static int launchFlags(String text, int flags) {
        return Integer.decode(text) & ~((flags & URI_ALLOW_UNSAFE) == 0 ? Intent.GRANT_FLAGS : 0);
    }

    private static boolean putExtra(Intent intent, char letter, String key, String value) {
        switch (letter) {
            case 'S' -> intent.putExtra(key, value);
            case 'B' -> intent.putExtra(key, Boolean.parseBoolean(value));
            case 'b' -> intent.putExtra(key, Byte.parseByte(value));
            case 'd' -> intent.putExtra(key, Double.parseDouble(value));
            case 'f' -> intent.putExtra(key, Float.parseFloat(value));
            case 'i' -> intent.putExtra(key, Integer.parseInt(value));
            case 'l' -> intent.putExtra(key, Long.parseLong(value));
            case 's' -> intent.putExtra(key, Short.parseShort(value));
            case 'c' -> {
                if (value.isEmpty()) return false;
                intent.putExtra(key, value.charAt(0));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String decode(String text) {
        return requireNonNull(Uri.decode(text));
    }
}
