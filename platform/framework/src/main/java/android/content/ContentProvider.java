package android.content;

import android.app.ActivityThread;
import android.content.pm.ProviderInfo;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;

import bootdroid.binder.AidlStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Data that an app offers under {@code content://AUTHORITY}. {@link #onCreate} runs on the main
 * thread, before the Application's. The other methods run on the caller's thread, which for another
 * process is a Binder thread.
 */
public abstract class ContentProvider {
    private final Transport mTransport = new Transport();
    private @Nullable Context mContext;
    private ProviderInfo mInfo = new ProviderInfo();

    public abstract boolean onCreate();

    public abstract @Nullable Cursor query(
            Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder);

    public abstract @Nullable String getType(Uri uri);

    public abstract @Nullable Uri insert(Uri uri, @Nullable ContentValues values);

    public abstract int update(
            Uri uri,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs);

    public abstract int delete(
            Uri uri, @Nullable String selection, String @Nullable [] selectionArgs);

    /** As on Android, the read and write permissions do not guard this. */
    public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
        return null;
    }

    public final @Nullable Context getContext() {
        return mContext;
    }

    public void attachInfo(Context context, ProviderInfo info) {
        mContext = context;
        mInfo = info;
        onCreate();
    }

    public IContentProvider getIContentProvider() {
        return mTransport;
    }

    private final class Transport extends AidlStub implements IContentProvider {
        @Override
        public String @Nullable [][] query(
                Uri uri,
                String @Nullable [] projection,
                @Nullable String selection,
                String @Nullable [] selectionArgs,
                @Nullable String sortOrder) {
            enforce("reading", uri, mInfo.readPermission);
            try (Cursor cursor =
                    ContentProvider.this.query(
                            uri, projection, selection, selectionArgs, sortOrder)) {
                if (cursor == null) return null;
                List<String[]> rows = new ArrayList<>();
                rows.add(cursor.getColumnNames());
                for (boolean more = cursor.moveToFirst(); more; more = cursor.moveToNext()) {
                    String[] row = new String[rows.get(0).length];
                    Arrays.setAll(row, cursor::getString);
                    rows.add(row);
                }
                return rows.toArray(new String[0][]);
            }
        }

        @Override
        public @Nullable String getType(Uri uri) {
            return ContentProvider.this.getType(uri);
        }

        @Override
        public @Nullable Uri insert(Uri uri, @Nullable ContentValues values) {
            enforce("writing", uri, mInfo.writePermission);
            return ContentProvider.this.insert(uri, values);
        }

        @Override
        public int update(
                Uri uri,
                @Nullable ContentValues values,
                @Nullable String selection,
                String @Nullable [] selectionArgs) {
            enforce("writing", uri, mInfo.writePermission);
            return ContentProvider.this.update(uri, values, selection, selectionArgs);
        }

        @Override
        public int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs) {
            enforce("writing", uri, mInfo.writePermission);
            return ContentProvider.this.delete(uri, selection, selectionArgs);
        }

        @Override
        public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
            return ContentProvider.this.call(method, arg, extras);
        }

        private void enforce(String access, Uri uri, @Nullable String permission) {
            String denial =
                    Permissions.denial(
                            ActivityThread.getPackageManager(), mInfo, permission, getCallingUid());
            if (denial != null) {
                throw new SecurityException(
                        "Permission Denial: " + access + " " + mInfo.name + " uri " + uri + denial);
            }
        }
    }
}
