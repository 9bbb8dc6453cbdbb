package com.android.server.content;

import android.content.ContentResolver;
import android.content.IContentService;
import android.database.IContentObserver;
import android.net.Uri;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.binder.Required;
import bootdroid.debug.ServiceStub;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The service {@code content}: tells each ContentObserver of the changes that concern it. Android's
 * also synchronises providers with servers.
 */
@Differs("an AidlStub, with no user")
public final class ContentService extends ServiceStub implements IContentService {
    private static final int MAX_OBSERVERS_PER_UID = 1000;

    /** One registration. It ends with its process. */
    private final class ObserverEntry implements IBinder.DeathRecipient {
        final Uri uri;
        final boolean notifyForDescendants;
        final IContentObserver observer;
        final int uid = getCallingUid();

        ObserverEntry(Uri uri, boolean notifyForDescendants, IContentObserver observer) {
            this.uri = uri;
            this.notifyForDescendants = notifyForDescendants;
            this.observer = observer;
        }

        /** A change to a table is one to each of its rows. The reverse must be asked for. */
        boolean hears(Uri changed) {
            return contains(changed, uri) || (notifyForDescendants && contains(uri, changed));
        }

        @Override
        public void binderDied() {
            mObservers.remove(this);
        }
    }

    private final List<ObserverEntry> mObservers = new CopyOnWriteArrayList<>();

    private ContentService() {}

    public static ContentService main() {
        ContentService service = new ContentService();
        ServiceManager.addService(ContentResolver.CONTENT_SERVICE_NAME, service);
        return service;
    }

    @Override
    public void registerContentObserver(
            Uri uri, boolean notifyForDescendants, IContentObserver observer) {
        ObserverEntry entry =
                new ObserverEntry(
                        Required.value(uri), notifyForDescendants, Required.value(observer));
        if (mObservers.stream().filter(each -> each.uid == entry.uid).count()
                >= MAX_OBSERVERS_PER_UID) {
            throw new IllegalStateException(
                    "uid " + entry.uid + " has " + MAX_OBSERVERS_PER_UID + " observers already");
        }
        mObservers.add(entry);
        try {
            observer.asBinder().linkToDeath(entry, 0);
        } catch (RemoteException died) {
            entry.binderDied();
        }
    }

    @Override
    public void unregisterContentObserver(IContentObserver observer) {
        IBinder object = Required.value(observer).asBinder();
        for (ObserverEntry entry : List.copyOf(mObservers)) {
            if (entry.observer.asBinder().equals(object) && mObservers.remove(entry)) {
                object.unlinkToDeath(entry, 0);
            }
        }
    }

    /** As in 6.0.1, anyone may announce a change: it carries no data. */
    @Override
    public void notifyChange(
            Uri uri, @Nullable IContentObserver observer, boolean observerWantsSelfNotifications) {
        long caller = clearCallingIdentity(); // An observer in this process is called directly.
        try {
            for (ObserverEntry entry : mObservers) {
                boolean self =
                        observer != null && observer.asBinder().equals(entry.observer.asBinder());
                if (entry.hears(Required.value(uri)) && (!self || observerWantsSelfNotifications)) {
                    tell(entry, self, uri);
                }
            }
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        out.println("Observers:");
        for (ObserverEntry entry : mObservers) {
            out.println(
                    "  "
                            + entry.uri
                            + ": uid="
                            + entry.uid
                            + " descendants="
                            + entry.notifyForDescendants);
        }
    }

    private static void tell(ObserverEntry entry, boolean self, Uri uri) {
        try {
            entry.observer.onChange(self, uri);
        } catch (RuntimeException e) {
            Slog.w("ContentService", "Cannot reach an observer of uid " + entry.uid + ": " + e);
        }
    }

    private static boolean contains(Uri outer, Uri inner) {
        List<String> start = outer.getPathSegments();
        List<String> path = inner.getPathSegments();
        return Objects.equals(outer.getAuthority(), inner.getAuthority())
                && path.size() >= start.size()
                && path.subList(0, start.size()).equals(start);
    }
}
