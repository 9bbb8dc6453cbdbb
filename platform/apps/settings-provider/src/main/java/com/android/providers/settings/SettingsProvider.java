package com.android.providers.settings;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Bundle;
import android.provider.Settings;

import bootdroid.Mirrors;
import bootdroid.binder.Required;
import bootdroid.debug.DumpBinder;
import bootdroid.security.Permissions;

import com.google.common.collect.ImmutableMap;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Serves {@code content://settings/TABLE/NAME}. It runs in system_server, on Binder's threads, from
 * before most services start, since they read their settings as they do.
 */
@Mirrors(
        "frameworks/base/packages/SettingsProvider/src/com/android/providers/settings/SettingsProvider.java")
public final class SettingsProvider extends ContentProvider {
    private static final String VALUE = Settings.NameValueTable.VALUE;
    private static final String NAME = Settings.NameValueTable.NAME;

    private static final ImmutableMap<String, Map<String, String>> DEFAULTS =
            ImmutableMap.of(
                    "global",
                            Map.of(
                                    Settings.Global.AIRPLANE_MODE_ON,
                                    "0",
                                    Settings.Global.BLUETOOTH_ON,
                                    "0",
                                    Settings.Global.DEVICE_PROVISIONED,
                                    "1"),
                    "secure", Map.of(),
                    "system",
                            Map.of(
                                    Settings.System.SCREEN_BRIGHTNESS,
                                    "102",
                                    Settings.System.SCREEN_OFF_TIMEOUT,
                                    "60000"));

    /** Each is read at its first use. */
    private final Map<String, SettingsState> mTables = new HashMap<>();

    /** A table, and one of its names or with null all of them. */
    private record Arguments(String table, @Nullable String name) {
        static Arguments of(Uri uri, @Nullable String where, String @Nullable [] whereArgs) {
            List<String> path = uri.getPathSegments();
            if (path.isEmpty() || path.size() > 2) {
                throw new IllegalArgumentException("Invalid URI: " + uri);
            }
            if (where == null) {
                return new Arguments(path.get(0), path.size() == 2 ? path.get(1) : null);
            }
            if (path.size() > 1
                    || !where.matches(" *name *= *\\? *")
                    || whereArgs == null
                    || whereArgs.length != 1) {
                throw new IllegalArgumentException("the only selection is name=?, on a table");
            }
            return new Arguments(path.get(0), whereArgs[0]);
        }
    }

    @Override
    public boolean onCreate() {
        DumpBinder.publish("settings", (out, args) -> dump(out)); // As 7.0 does.
        return true;
    }

    /** {@code GET_TABLE} and {@code PUT_TABLE}, which is what the class Settings sends. */
    @Override
    public Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
        String table = method.substring(method.indexOf('_') + 1);
        Bundle reply = new Bundle();
        if (method.startsWith("GET_")) {
            reply.putString(VALUE, table(table).get(Required.value(arg)));
        } else if (method.startsWith("PUT_")) {
            change(new Arguments(table, arg), Required.value(extras).getString(VALUE));
        } else {
            throw new IllegalArgumentException("call() with invalid method: " + method);
        }
        return reply;
    }

    @Override
    public Cursor query(
            Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder) {
        Arguments wanted = Arguments.of(uri, selection, selectionArgs);
        String[] columns = projection != null ? projection : new String[] {NAME, VALUE};
        if (!List.of(NAME, VALUE).containsAll(List.of(columns))) {
            throw new IllegalArgumentException("the columns are name and value");
        }
        MatrixCursor rows = new MatrixCursor(columns);
        table(wanted.table())
                .all()
                .forEach(
                        (name, value) -> {
                            if (wanted.name() != null && !wanted.name().equals(name)) return;
                            rows.addRow(
                                    Stream.of(columns)
                                            .map(column -> column.equals(NAME) ? name : value)
                                            .toArray());
                        });
        return rows;
    }

    @Override
    public String getType(Uri uri) {
        Arguments wanted = Arguments.of(uri, null, null);
        return "vnd.android.cursor." + (wanted.name() == null ? "dir/" : "item/") + wanted.table();
    }

    @Override
    public Uri insert(Uri uri, @Nullable ContentValues values) {
        ContentValues row = Required.value(values);
        Arguments setting =
                new Arguments(Arguments.of(uri, null, null).table(), row.getAsString(NAME));
        change(setting, row.getAsString(VALUE));
        return uriOf(setting);
    }

    @Override
    public int update(
            Uri uri,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs) {
        Arguments setting = Arguments.of(uri, selection, selectionArgs);
        return change(setting, Required.value(values).getAsString(VALUE)) ? 1 : 0;
    }

    @Override
    public int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs) {
        return change(Arguments.of(uri, selection, selectionArgs), null) ? 1 : 0;
    }

    private boolean change(Arguments setting, @Nullable String value) {
        SettingsState table = table(setting.table());
        Permissions.enforce(
                setting.table().equals("system")
                        ? Manifest.permission.WRITE_SETTINGS
                        : Manifest.permission.WRITE_SECURE_SETTINGS);
        if (setting.name() == null) throw new IllegalArgumentException("name one setting");
        if (!table.set(setting.name(), value)) return false;
        requireNonNull(getContext()).getContentResolver().notifyChange(uriOf(setting), null);
        return true;
    }

    private static Uri uriOf(Arguments setting) {
        return Uri.parse(
                "content://settings/"
                        + setting.table()
                        + "/"
                        + Uri.encode(requireNonNull(setting.name())));
    }

    private synchronized SettingsState table(String name) {
        Map<String, String> defaults = DEFAULTS.get(name);
        if (defaults == null) throw new IllegalArgumentException("Bad root path: " + name);
        SettingsState table = mTables.get(name);
        if (table != null) return table;
        table = new SettingsState("/data/system/users/0/settings_" + name + ".xml", defaults);
        if (name.equals("secure") && table.get(Settings.Secure.ANDROID_ID) == null) {
            table.set(Settings.Secure.ANDROID_ID, Long.toHexString(new SecureRandom().nextLong()));
        }
        mTables.put(name, table);
        return table;
    }

    private void dump(PrintWriter out) {
        for (String name : DEFAULTS.keySet()) {
            out.println(name.toUpperCase(Locale.ROOT) + " SETTINGS (user 0)");
            table(name)
                    .all()
                    .forEach((key, value) -> out.println(" name:" + key + " value:" + value));
        }
    }
}
