package android.content;

import android.app.ActivityThread;
import android.content.pm.ProviderInfo;
import android.content.res.Configuration;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.util.Log;

import bootdroid.binder.AidlStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Data that an app offers under {@code content://AUTHORITY}. {@link #onCreate} runs on the main
 * thread, before the Application's. The other methods run on the caller's thread, which for another
 * process is a Binder thread.
 */
public abstract class ContentProvider implements ComponentCallbacks2 {
    /** Binder carries no checked exception, so this marks a FileNotFoundException. */
    static final String NOT_FOUND = "FileNotFoundException: ";

    private final Transport mTransport = new Transport();
    private @Nullable Context mContext;
    private ProviderInfo mInfo = new ProviderInfo();

    /** Writes what {@link #openPipeHelper} has promised, on a thread of its own. */
    public interface PipeDataWriter<T> {
        void writeDataToPipe(
                ParcelFileDescriptor output,
                Uri uri,
                String mimeType,
                @Nullable Bundle opts,
                @Nullable T args);
    }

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

    /** The caller gets its own copy of the descriptor. */
    public @Nullable ParcelFileDescriptor openFile(Uri uri, String mode)
            throws FileNotFoundException {
        throw new FileNotFoundException("No files supported by provider at " + uri);
    }

    /** Returns the end to read from, for data that is in no file. */
    public <T> ParcelFileDescriptor openPipeHelper(
            Uri uri,
            String mimeType,
            @Nullable Bundle opts,
            @Nullable T args,
            PipeDataWriter<T> func)
            throws FileNotFoundException {
        try {
            ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
            new Thread(
                            () -> {
                                try (ParcelFileDescriptor output = pipe[1]) {
                                    func.writeDataToPipe(output, uri, mimeType, opts, args);
                                } catch (IOException e) {
                                    Log.w("ContentProvider", "Failure closing pipe", e);
                                }
                            },
                            "PipeDataWriter")
                    .start();
            return pipe[0];
        } catch (IOException e) {
            throw new FileNotFoundException("failure making pipe: " + e.getMessage());
        }
    }

    /** As on Android, the read and write permissions do not guard this. */
    public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
        return null;
    }

    @Override
    public void onConfigurationChanged(Configuration newConfig) {}

    @Override
    public void onLowMemory() {}

    @Override
    public void onTrimMemory(int level) {}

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

        @Override
        public @Nullable ParcelFileDescriptor openFile(Uri uri, String mode) {
            boolean writes = mode.contains("w");
            enforce(
                    writes ? "writing" : "reading",
                    uri,
                    writes ? mInfo.writePermission : mInfo.readPermission);
            try {
                return ContentProvider.this.openFile(uri, mode);
            } catch (FileNotFoundException e) {
                throw new IllegalStateException(NOT_FOUND + e.getMessage(), e);
            }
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
