package android.content;

import android.database.IContentObserver;
import android.net.Uri;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code content}, in system_server. */
@Differs("no user, and nothing is synchronised with a server")
public interface IContentService extends IInterface {
    @Code(1)
    void unregisterContentObserver(IContentObserver observer);

    @Code(2)
    void registerContentObserver(Uri uri, boolean notifyForDescendants, IContentObserver observer);

    @Code(3)
    void notifyChange(
            Uri uri, @Nullable IContentObserver observer, boolean observerWantsSelfNotifications);
}
