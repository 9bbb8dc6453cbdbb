package android.app;

import android.content.Intent;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;

import org.jspecify.annotations.Nullable;

/**
 * A service that deals with its intents in turn, on a thread of its own, and stops after the last.
 */
public abstract class IntentService extends Service {
    private final HandlerThread mWorker;
    private boolean mRedelivery;

    public IntentService(String name) {
        mWorker = new HandlerThread("IntentService[" + name + "]");
    }

    /** Whether an intent comes again if the process dies before it is dealt with. */
    public void setIntentRedelivery(boolean enabled) {
        mRedelivery = enabled;
    }

    @Override
    public void onCreate() {
        mWorker.start();
    }

    @Override
    public void onStart(@Nullable Intent intent, int startId) {
        new Handler(mWorker.getLooper())
                .post(
                        () -> {
                            onHandleIntent(intent);
                            stopSelf(startId); // Refused if a later intent has come.
                        });
    }

    @Override
    public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
        onStart(intent, startId);
        return mRedelivery ? START_REDELIVER_INTENT : START_NOT_STICKY;
    }

    @Override
    public @Nullable IBinder onBind(Intent intent) {
        return null;
    }

    @Override
    public void onDestroy() {
        mWorker.quit();
    }

    protected abstract void onHandleIntent(@Nullable Intent intent);
}
