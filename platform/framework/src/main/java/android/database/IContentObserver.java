package android.database;

import android.net.Uri;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

/** A {@link ContentObserver}, as the content service sees it. */
@Differs("no user")
public interface IContentObserver extends IInterface {
    @Oneway
    @Code(1)
    void onChange(boolean selfUpdate, Uri uri);
}
