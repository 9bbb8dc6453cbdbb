package android.net;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Which networks there are. Needs ACCESS_NETWORK_STATE. */
public class ConnectivityManager {
    public static final String CONNECTIVITY_ACTION = "android.net.conn.CONNECTIVITY_CHANGE";
    public static final String EXTRA_NO_CONNECTIVITY = "noConnectivity";

    public static final int TYPE_MOBILE = 0;
    public static final int TYPE_WIFI = 1;
    public static final int TYPE_ETHERNET = 9;

    private final IConnectivityManager mService =
            Required.service(Context.CONNECTIVITY_SERVICE, IConnectivityManager.class);

    @Differs("finds its service itself")
    public ConnectivityManager() {}

    public @Nullable NetworkInfo getActiveNetworkInfo() {
        return mService.getAllNetworkInfo().stream()
                .filter(NetworkInfo::isConnected)
                .findFirst()
                .orElse(null);
    }

    public NetworkInfo[] getAllNetworkInfo() {
        return mService.getAllNetworkInfo().toArray(new NetworkInfo[0]);
    }
}
