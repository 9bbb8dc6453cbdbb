package android.app;

import android.content.ComponentName;
import android.content.ServiceConnection;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What the activity manager calls in the place of a {@link ServiceConnection}. It posts to the main
 * thread.
 */
@Mirrors("frameworks/base/core/java/android/app/LoadedApk.java")
final class ServiceDispatcher extends AidlStub implements IServiceConnection {
    volatile boolean forgotten;

    private final ServiceConnection mConnection;
    private final Handler mHandler = new Handler(Looper.getMainLooper());
    private final Map<ComponentName, IBinder> mConnected = new HashMap<>();

    ServiceDispatcher(ServiceConnection connection) {
        mConnection = connection;
    }

    @Override
    public void connected(ComponentName name, @Nullable IBinder service) {
        mHandler.post(
                () -> {
                    IBinder before =
                            service == null
                                    ? mConnected.remove(name)
                                    : mConnected.put(name, service);
                    if (forgotten || Objects.equals(before, service)) return;
                    if (before != null) mConnection.onServiceDisconnected(name);
                    if (service != null) mConnection.onServiceConnected(name, service);
                });
    }
}
