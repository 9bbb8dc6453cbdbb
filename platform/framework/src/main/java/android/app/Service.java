package android.app;

import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Build;
import android.os.IBinder;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.PrintWriter;

/**
 * A component with no screen. It lives from the first start or binding until it is stopped and has
 * no binding left. Its methods run on the main thread; calls to the object that {@link #onBind}
 * returns run on Binder threads.
 */
public abstract class Service extends ContextWrapper implements ComponentCallbacks2 {
    public static final int START_CONTINUATION_MASK = 0xf;

    /** After a death, create the service again, and do not start it. */
    public static final int START_STICKY_COMPATIBILITY = 0;

    /** After a death, start the service again, with a null intent. */
    public static final int START_STICKY = 1;

    public static final int START_NOT_STICKY = 2;

    /** After a death, start it again with each intent that it has not stopped for. */
    public static final int START_REDELIVER_INTENT = 3;

    public static final int START_FLAG_REDELIVERY = 1;
    public static final int START_FLAG_RETRY = 2;

    /** Null in an object that the system has not made, whose calls to it then do nothing. */
    private @Nullable IBinder mToken;

    private boolean mStartCompatibility;

    public Service() {
        super(null);
    }

    public final Application getApplication() {
        return (Application) getApplicationContext();
    }

    public void onCreate() {}

    /** What services had before onStartCommand, whose default calls it. */
    public void onStart(@Nullable Intent intent, int startId) {}

    public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
        onStart(intent, startId);
        return mStartCompatibility ? START_STICKY_COMPATIBILITY : START_STICKY;
    }

    /** Runs once for each different intent, however many apps bind with it. */
    public abstract @Nullable IBinder onBind(Intent intent);

    /** The last binding has gone. Returns true to hear of the next in {@link #onRebind}. */
    public boolean onUnbind(Intent intent) {
        return false;
    }

    public void onRebind(Intent intent) {}

    /** The user has removed a task of this app, while the service is started. */
    public void onTaskRemoved(Intent rootIntent) {}

    public void onDestroy() {}

    @Override
    public void onConfigurationChanged(Configuration newConfig) {}

    @Override
    public void onLowMemory() {}

    @Override
    public void onTrimMemory(int level) {}

    /**
     * Shows the notification, and ranks the process as one that the user would miss. The id is not
     * 0.
     */
    public final void startForeground(int id, Notification notification) {
        if (mToken != null) {
            ActivityManagerNative.getDefault().setServiceForeground(mToken, id, notification, true);
        }
    }

    public final void stopForeground(boolean removeNotification) {
        if (mToken != null) {
            ActivityManagerNative.getDefault()
                    .setServiceForeground(mToken, 0, null, removeNotification);
        }
    }

    protected void dump(FileDescriptor fd, PrintWriter writer, String[] args) {
        writer.println("nothing to dump");
    }

    public final void stopSelf() {
        stopSelf(-1);
    }

    public final void stopSelf(int startId) {
        stopSelfResult(startId);
    }

    public final boolean stopSelfResult(int startId) {
        return mToken != null
                && ActivityManagerNative.getDefault().stopServiceToken(mToken, startId);
    }

    final void attach(Context context, IBinder token) {
        attachBaseContext(context);
        mToken = token;
        mStartCompatibility =
                context.getApplicationInfo().targetSdkVersion < Build.VERSION_CODES.ECLAIR;
    }
}
