package android.content;

import android.content.res.Configuration;

/** What every component hears of the device's state, on the main thread. */
public interface ComponentCallbacks {
    void onConfigurationChanged(Configuration newConfig);

    /** Never called here, since nothing is killed for lack of memory. */
    void onLowMemory();
}
