package android.app;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.os.IBinder;

import org.jspecify.annotations.Nullable;

/**
 * A component with no screen. It lives from the first start or binding until it is stopped and has
 * no binding left. Its methods run on the main thread; calls to the object that {@link #onBind}
 * returns run on Binder threads.
 */
public abstract class Service extends ContextWrapper {
    public static final int START_STICKY_COMPATIBILITY = 0;

    /** After a death, start the service again, with a null intent. */
    public static final int START_STICKY = 1;

    public static final int START_NOT_STICKY = 2;

    /** After a death, start it again with each intent that it has not stopped for. */
    public static final int START_REDELIVER_INTENT = 3;

    public static final int START_FLAG_REDELIVERY = 1;
    public static final int START_FLAG_RETRY = 2;

    private @Nullable IBinder mToken;

    public Service() {
        super(null);
    }

    public final Application getApplication() {
        return (Application) getApplicationContext();
    }

    public void onCreate() {}

    public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
        return START_STICKY;
    }

    /** Runs once for each different intent, however many apps bind with it. */
    public abstract @Nullable IBinder onBind(Intent intent);

    /** The last binding has gone. Returns true to hear of the next in {@link #onRebind}. */
    public boolean onUnbind(Intent intent) {
        return false;
    }

    public void onRebind(Intent intent) {}

    public void onDestroy() {}

    public final void stopSelf() {
        stopSelf(-1);
    }

    public final void stopSelf(int startId) {
        stopSelfResult(startId);
    }

    public final boolean stopSelfResult(int startId) {
        return ActivityManagerNative.getDefault().stopServiceToken(requireNonNull(mToken), startId);
    }

    final void attach(Context context, IBinder token) {
        attachBaseContext(context);
        mToken = token;
    }
}
