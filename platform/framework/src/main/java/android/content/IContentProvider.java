package android.content;

import android.net.Uri;
import android.os.Bundle;
import android.os.IInterface;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/**
 * The calls that go straight from an app to a provider. The activity manager only introduces them.
 */
@Differs("a query returns its rows as text, after one with the names of the columns")
public interface IContentProvider extends IInterface {
    @Code(1)
    String @Nullable [][] query(
            Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder)
            throws RemoteException;

    @Code(2)
    @Nullable String getType(Uri uri) throws RemoteException;

    @Code(3)
    @Nullable Uri insert(Uri uri, @Nullable ContentValues values) throws RemoteException;

    @Code(10)
    int update(
            Uri uri,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs)
            throws RemoteException;

    @Code(4)
    int delete(Uri uri, @Nullable String selection, String @Nullable [] selectionArgs)
            throws RemoteException;

    @Code(21)
    @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras)
            throws RemoteException;

    @Code(14)
    default @Nullable ParcelFileDescriptor openFile(Uri uri, String mode) throws RemoteException {
        return null;
    }
}
