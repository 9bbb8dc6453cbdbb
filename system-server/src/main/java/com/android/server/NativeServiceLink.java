package com.android.server;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteException;
import android.util.Slog;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.function.Consumer;

/**
 * Keeps a service of mediaserver in step: finds it, and finds it again after each death. Runs on
 * {@link FgThread}.
 */
@Mirrors("frameworks/av/media/libmedia/AudioSystem.cpp")
public final class NativeServiceLink<T extends IInterface> {
    private static final int FIRST_RETRY_MILLIS = 10;
    private static final int MAX_RETRY_MILLIS = 1000;

    private final String mName;
    private final Class<T> mType;
    private final Consumer<T> mSync;
    private volatile @Nullable T mService;

    /** {@code sync} gives the service all that it should know. */
    public NativeServiceLink(String name, Class<T> type, Consumer<T> sync) {
        mName = name;
        mType = type;
        mSync = sync;
    }

    public void start() {
        FgThread.getHandler().post(() -> connect(FIRST_RETRY_MILLIS));
    }

    public boolean isConnected() {
        return mService != null;
    }

    /** On the caller's thread. A service that is away hears when it is back. */
    public void sync() {
        T service = mService;
        long caller = Binder.clearCallingIdentity();
        try {
            if (service != null) mSync.accept(service);
        } catch (RuntimeException e) {
            Slog.w(mName, "Cannot reach the service: " + e.getMessage());
        } finally {
            Binder.restoreCallingIdentity(caller);
        }
    }

    private void connect(int retryMillis) {
        try {
            IBinder object = Required.service(mName);
            object.linkToDeath(this::onDied, 0);
            mService = AidlStub.asInterface(object, mType);
            sync();
            Slog.i(mName, "Media server started.");
        } catch (RemoteException | IllegalStateException notYet) {
            FgThread.getHandler()
                    .postDelayed(
                            () -> connect(Math.min(2 * retryMillis, MAX_RETRY_MILLIS)),
                            retryMillis);
        }
    }

    private void onDied() {
        Slog.e(mName, "Media server died.");
        mService = null;
        start();
    }
}
