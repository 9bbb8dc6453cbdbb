package bootdroid.shell;

import android.app.ActivityManagerNative;
import android.content.ContentResolver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.provider.Settings;

import bootdroid.binder.Required;

import java.util.List;
import java.util.Locale;

/** {@code settings get|put|delete|list NAMESPACE ...}. */
final class SettingsCommand {
    private SettingsCommand() {}

    static int run(Arguments args, Streams io) {
        String verb = args.next("get, put, delete or list");
        if (verb.equals("--user")) {
            if (args.nextNumber("user") != 0) {
                throw new IllegalArgumentException("there is only user 0");
            }
            verb = args.next("get, put, delete or list");
        }
        if (!List.of("get", "put", "delete", "list").contains(verb)) {
            if (verb.startsWith("-")) throw Arguments.unknown(verb);
            throw new IllegalArgumentException("Invalid command: " + verb);
        }
        String table = args.next("namespace").toLowerCase(Locale.ROOT);
        if (!List.of("system", "secure", "global").contains(table)) {
            throw new IllegalArgumentException(
                    "Invalid namespace '" + table + "'; it is system, secure or global");
        }
        ContentResolver resolver =
                new ContentResolver(ActivityManagerNative.getDefault()::getContentProvider);
        Uri uri = Uri.parse("content://" + Settings.AUTHORITY + "/" + table);
        if (resolver.getType(uri) == null) {
            throw new IllegalStateException("Could not find settings provider");
        }
        switch (verb) {
            case "get" -> {
                Bundle reply = resolver.call(uri, "GET_" + table, args.last("key"), null);
                io.out().println(Required.value(reply).getString(Settings.NameValueTable.VALUE));
            }
            case "put" -> {
                String key = args.next("key");
                Bundle value = new Bundle();
                value.putString(Settings.NameValueTable.VALUE, args.next("value"));
                args.end();
                Required.value(resolver.call(uri, "PUT_" + table, key, value));
            }
            case "delete" -> {
                int count = resolver.delete(uri, "name=?", new String[] {args.last("key")});
                io.out().println("Deleted " + count + " rows");
            }
            default -> {
                args.end();
                try (Cursor rows = Required.value(resolver.query(uri, null, null, null, null))) {
                    while (rows.moveToNext()) {
                        io.out().println(rows.getString(0) + "=" + rows.getString(1));
                    }
                }
            }
        }
        return 0;
    }
}
