package android.content;

import android.database.ContentObserver;
import android.database.Cursor;
import android.database.IContentObserver;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.DeadObjectException;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.apk.internal.HostPaths;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.io.FileNotFoundException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Function;

/** An app's way to every content provider. One whose process dies during a call gives no result. */
public class ContentResolver {
    public static final String SCHEME_CONTENT = "content";
    public static final String SCHEME_FILE = "file";

    public static final String CONTENT_SERVICE_NAME = "content";

    private interface Call<T> {
        @Nullable T on(IContentProvider provider) throws RemoteException;
    }

    private final Function<String, @Nullable IContentProvider> mProviders;

    @Differs("takes the way to find a provider, where Android has a subclass for that")
    public ContentResolver(Function<String, @Nullable IContentProvider> providers) {
        mProviders = providers;
    }

    /** Returns null if no provider has the authority. */
    public final @Nullable Cursor query(
            Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder) {
        String[][] rows =
                find(uri) == null
                        ? null
                        : use(
                                uri,
                                provider ->
                                        provider.query(
                                                uri,
                                                projection,
                                                selection,
                                                selectionArgs,
                                                sortOrder));
        if (rows == null) return null;
        MatrixCursor cursor = new MatrixCursor(rows[0]);
        for (int i = 1; i < rows.length; i++) cursor.addRow(rows[i]);
        return cursor;
    }

    public final @Nullable String getType(Uri url) {
        return find(url) == null ? null : use(url, provider -> provider.getType(url));
    }

    public final @Nullable Uri insert(Uri url, @Nullable ContentValues values) {
        return use(url, provider -> provider.insert(url, values));
    }

    public final int update(
            Uri uri,
            @Nullable ContentValues values,
            @Nullable String where,
            String @Nullable [] selectionArgs) {
        return Objects.requireNonNullElse(
                use(uri, provider -> provider.update(uri, values, where, selectionArgs)), -1);
    }

    public final int delete(Uri url, @Nullable String where, String @Nullable [] selectionArgs) {
        return Objects.requireNonNullElse(
                use(url, provider -> provider.delete(url, where, selectionArgs)), -1);
    }

    public final @Nullable Bundle call(
            Uri uri, String method, @Nullable String arg, @Nullable Bundle extras) {
        return use(uri, provider -> provider.call(method, arg, extras));
    }

    /** Takes a provider's URI, or a file's. */
    public final @Nullable ParcelFileDescriptor openFileDescriptor(Uri uri, String mode)
            throws FileNotFoundException {
        if (SCHEME_FILE.equals(uri.getScheme())) {
            return ParcelFileDescriptor.open(
                    HostPaths.fileOf(String.valueOf(uri.getPath())),
                    ParcelFileDescriptor.parseMode(mode));
        }
        if (find(uri) == null) throw new FileNotFoundException("No content provider: " + uri);
        try {
            return use(uri, provider -> provider.openFile(uri, mode));
        } catch (IllegalStateException e) {
            String message = String.valueOf(e.getMessage());
            if (!message.startsWith(ContentProvider.NOT_FOUND)) throw e;
            throw new FileNotFoundException(message.substring(ContentProvider.NOT_FOUND.length()));
        }
    }

    public final @Nullable InputStream openInputStream(Uri uri) throws FileNotFoundException {
        ParcelFileDescriptor file = openFileDescriptor(uri, "r");
        return file == null ? null : new ParcelFileDescriptor.AutoCloseInputStream(file);
    }

    public final @Nullable OutputStream openOutputStream(Uri uri) throws FileNotFoundException {
        ParcelFileDescriptor file = openFileDescriptor(uri, "w");
        return file == null ? null : new ParcelFileDescriptor.AutoCloseOutputStream(file);
    }

    /** The observer hears of changes to {@code uri} and above it, and if asked for, below it. */
    public void registerContentObserver(
            Uri uri, boolean notifyForDescendents, ContentObserver observer) {
        getContentService()
                .registerContentObserver(uri, notifyForDescendents, observer.getContentObserver());
    }

    public void unregisterContentObserver(ContentObserver observer) {
        IContentObserver registered = observer.releaseContentObserver();
        if (registered != null) getContentService().unregisterContentObserver(registered);
    }

    /** {@code observer} is the one that has caused the change, if any has. */
    public void notifyChange(Uri uri, @Nullable ContentObserver observer) {
        getContentService()
                .notifyChange(
                        uri,
                        observer == null ? null : observer.getContentObserver(),
                        observer != null && observer.deliverSelfNotifications());
    }

    public static IContentService getContentService() {
        return Required.service(CONTENT_SERVICE_NAME, IContentService.class);
    }

    private @Nullable IContentProvider find(Uri uri) {
        String authority = uri.getAuthority();
        return SCHEME_CONTENT.equals(uri.getScheme()) && authority != null
                ? mProviders.apply(authority)
                : null;
    }

    private <T> @Nullable T use(Uri uri, Call<T> call) {
        IContentProvider provider = find(uri);
        if (provider == null) throw new IllegalArgumentException("Unknown URL " + uri);
        try {
            return call.on(provider);
        } catch (DeadObjectException e) {
            return null;
        } catch (RemoteException e) {
            throw e.rethrowAsRuntimeException();
        }
    }
}
