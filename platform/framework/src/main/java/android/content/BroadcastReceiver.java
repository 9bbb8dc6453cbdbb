package android.content;

/** A component that a manifest names for a broadcast. Each broadcast gets a new instance. */
public abstract class BroadcastReceiver {
    /** Runs on the main thread. The next receiver waits until it returns. */
    public abstract void onReceive(Context context, Intent intent);
}
