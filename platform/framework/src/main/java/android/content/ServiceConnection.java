package android.content;

import android.os.IBinder;

/** An app's end of a binding to a service. Both calls come on the main thread. */
public interface ServiceConnection {
    void onServiceConnected(ComponentName name, IBinder service);

    /**
     * The service's process has died. The binding stays, and connects again when the service is
     * back.
     */
    void onServiceDisconnected(ComponentName name);
}
