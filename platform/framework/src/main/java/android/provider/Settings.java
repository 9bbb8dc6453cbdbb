package android.provider;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

import java.util.Optional;
import java.util.function.Function;

/**
 * The device's settings: three tables of names and texts, which the settings provider keeps in
 * system_server. Anyone may read them. A number that is unset or malformed counts as not found.
 */
public final class Settings {
    public static final String AUTHORITY = "settings";

    private Settings() {}

    /** A setting that has no value, or none of the type asked for. */
    @Differs("extends Exception, since there is no AndroidException")
    public static class SettingNotFoundException extends Exception {
        public SettingNotFoundException(String msg) {
            super(msg);
        }
    }

    /** The columns of each table. */
    public static class NameValueTable {
        public static final String NAME = "name";
        public static final String VALUE = "value";

        public NameValueTable() {}
    }

    /** The user's preferences. Writing needs WRITE_SETTINGS. */
    public static final class System extends NameValueTable {
        public static final Uri CONTENT_URI = Uri.parse("content://settings/system");

        public static final String SCREEN_BRIGHTNESS = "screen_brightness";
        public static final String SCREEN_OFF_TIMEOUT = "screen_off_timeout";
        public static final String USER_ROTATION = "user_rotation";

        private static final NameValueCache sNameValueCache = new NameValueCache("system");

        private System() {}

        public static Uri getUriFor(String name) {
            return Uri.withAppendedPath(CONTENT_URI, Uri.encode(name));
        }

        public static @Nullable String getString(ContentResolver resolver, String name) {
            return sNameValueCache.get(resolver, name);
        }

        public static boolean putString(
                ContentResolver resolver, String name, @Nullable String value) {
            return sNameValueCache.put(resolver, name, value);
        }

        public static int getInt(ContentResolver cr, String name, int def) {
            return sNameValueCache.get(cr, name, Integer::valueOf).orElse(def);
        }

        public static int getInt(ContentResolver cr, String name) throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Integer::valueOf);
        }

        public static boolean putInt(ContentResolver cr, String name, int value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static long getLong(ContentResolver cr, String name, long def) {
            return sNameValueCache.get(cr, name, Long::valueOf).orElse(def);
        }

        public static long getLong(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Long::valueOf);
        }

        public static boolean putLong(ContentResolver cr, String name, long value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static float getFloat(ContentResolver cr, String name, float def) {
            return sNameValueCache.get(cr, name, Float::valueOf).orElse(def);
        }

        public static float getFloat(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Float::valueOf);
        }

        public static boolean putFloat(ContentResolver cr, String name, float value) {
            return putString(cr, name, String.valueOf(value));
        }
    }

    /** What only the system may change for the user. Writing needs WRITE_SECURE_SETTINGS. */
    public static final class Secure extends NameValueTable {
        public static final Uri CONTENT_URI = Uri.parse("content://settings/secure");

        public static final String ANDROID_ID = "android_id";

        private static final NameValueCache sNameValueCache = new NameValueCache("secure");

        private Secure() {}

        public static Uri getUriFor(String name) {
            return Uri.withAppendedPath(CONTENT_URI, Uri.encode(name));
        }

        public static @Nullable String getString(ContentResolver resolver, String name) {
            return sNameValueCache.get(resolver, name);
        }

        public static boolean putString(
                ContentResolver resolver, String name, @Nullable String value) {
            return sNameValueCache.put(resolver, name, value);
        }

        public static int getInt(ContentResolver cr, String name, int def) {
            return sNameValueCache.get(cr, name, Integer::valueOf).orElse(def);
        }

        public static int getInt(ContentResolver cr, String name) throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Integer::valueOf);
        }

        public static boolean putInt(ContentResolver cr, String name, int value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static long getLong(ContentResolver cr, String name, long def) {
            return sNameValueCache.get(cr, name, Long::valueOf).orElse(def);
        }

        public static long getLong(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Long::valueOf);
        }

        public static boolean putLong(ContentResolver cr, String name, long value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static float getFloat(ContentResolver cr, String name, float def) {
            return sNameValueCache.get(cr, name, Float::valueOf).orElse(def);
        }

        public static float getFloat(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Float::valueOf);
        }

        public static boolean putFloat(ContentResolver cr, String name, float value) {
            return putString(cr, name, String.valueOf(value));
        }
    }

    /** What holds for the whole device. Writing needs WRITE_SECURE_SETTINGS. */
    public static final class Global extends NameValueTable {
        public static final Uri CONTENT_URI = Uri.parse("content://settings/global");

        public static final String AIRPLANE_MODE_ON = "airplane_mode_on";
        public static final String BLUETOOTH_ON = "bluetooth_on";
        public static final String DEBUG_APP = "debug_app";
        public static final String DEVICE_PROVISIONED = "device_provisioned";
        public static final String SAMPLING_PROFILER_MS = "sampling_profiler_ms";
        public static final String WAIT_FOR_DEBUGGER = "wait_for_debugger";

        private static final NameValueCache sNameValueCache = new NameValueCache("global");

        private Global() {}

        public static Uri getUriFor(String name) {
            return Uri.withAppendedPath(CONTENT_URI, Uri.encode(name));
        }

        public static @Nullable String getString(ContentResolver resolver, String name) {
            return sNameValueCache.get(resolver, name);
        }

        public static boolean putString(
                ContentResolver resolver, String name, @Nullable String value) {
            return sNameValueCache.put(resolver, name, value);
        }

        public static int getInt(ContentResolver cr, String name, int def) {
            return sNameValueCache.get(cr, name, Integer::valueOf).orElse(def);
        }

        public static int getInt(ContentResolver cr, String name) throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Integer::valueOf);
        }

        public static boolean putInt(ContentResolver cr, String name, int value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static long getLong(ContentResolver cr, String name, long def) {
            return sNameValueCache.get(cr, name, Long::valueOf).orElse(def);
        }

        public static long getLong(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Long::valueOf);
        }

        public static boolean putLong(ContentResolver cr, String name, long value) {
            return putString(cr, name, String.valueOf(value));
        }

        public static float getFloat(ContentResolver cr, String name, float def) {
            return sNameValueCache.get(cr, name, Float::valueOf).orElse(def);
        }

        public static float getFloat(ContentResolver cr, String name)
                throws SettingNotFoundException {
            return sNameValueCache.require(cr, name, Float::valueOf);
        }

        public static boolean putFloat(ContentResolver cr, String name, float value) {
            return putString(cr, name, String.valueOf(value));
        }
    }

    /** One table's calls. 6.0.1 also remembers the answers; this asks each time. */
    private record NameValueCache(String table) {
        @Nullable String get(ContentResolver resolver, String name) {
            Bundle reply = call(resolver, "GET_", name, null);
            return reply == null ? null : reply.getString(NameValueTable.VALUE);
        }

        <T> Optional<T> get(ContentResolver resolver, String name, Function<String, T> parser) {
            try {
                return Optional.ofNullable(get(resolver, name)).map(parser);
            } catch (NumberFormatException e) {
                return Optional.empty();
            }
        }

        <T> T require(ContentResolver resolver, String name, Function<String, T> parser)
                throws SettingNotFoundException {
            return get(resolver, name, parser)
                    .orElseThrow(() -> new SettingNotFoundException(name));
        }

        boolean put(ContentResolver resolver, String name, @Nullable String value) {
            Bundle extras = new Bundle();
            extras.putString(NameValueTable.VALUE, value);
            return call(resolver, "PUT_", name, extras) != null;
        }

        /** The user may have deleted the provider's APK, and the device must still boot. */
        private @Nullable Bundle call(
                ContentResolver resolver, String verb, String name, @Nullable Bundle extras) {
            Uri uri = Uri.parse("content://" + AUTHORITY + "/" + table);
            try {
                return resolver.call(uri, verb + table, name, extras);
            } catch (IllegalArgumentException e) {
                if (resolver.getType(uri) != null) throw e;
                Log.w("Settings", "Can't reach key " + name + " in " + uri + ": no provider");
                return null;
            }
        }
    }
}
