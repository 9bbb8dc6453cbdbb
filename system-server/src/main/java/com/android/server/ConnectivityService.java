package com.android.server;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.net.ConnectivityManager;
import android.net.IConnectivityManager;
import android.net.NetworkInfo;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The service {@code connectivity}: picks the best of the interfaces that netd reports, and tells
 * the apps when that changes.
 */
@Differs("extends SystemService, though SystemServer starts it directly, as in 6.0.1")
public class ConnectivityService extends SystemService {
    /** How an interface's name begins, the best first. */
    private static final List<Map.Entry<String, Integer>> TYPES =
            List.of(
                    Map.entry("eth", ConnectivityManager.TYPE_ETHERNET),
                    Map.entry("wlan", ConnectivityManager.TYPE_WIFI),
                    Map.entry("rmnet", ConnectivityManager.TYPE_MOBILE));

    private volatile List<NetworkInfo> mNetworks = List.of();
    private volatile String mActive = "";

    public ConnectivityService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        new Thread(new NativeDaemonConnector(this::onInterfaces), "NetdConnector").start();
        publishBinderService(Context.CONNECTIVITY_SERVICE, new BinderService());
    }

    private void onInterfaces(Map<String, Boolean> interfaces) {
        List<NetworkInfo> networks = new ArrayList<>();
        for (Map.Entry<String, Integer> type : TYPES) {
            interfaces.forEach(
                    (name, up) -> {
                        if (name.startsWith(type.getKey())) {
                            networks.add(new NetworkInfo(type.getValue(), name, up));
                        }
                    });
        }
        mNetworks = networks;
        String active =
                networks.stream()
                        .filter(NetworkInfo::isConnected)
                        .map(NetworkInfo::getExtraInfo)
                        .findFirst()
                        .orElse("none");
        if (active.equals(mActive)) return;
        mActive = active;
        Slog.i("ConnectivityService", "Active default network: " + active);
        getContext()
                .sendStickyBroadcast(
                        new Intent(ConnectivityManager.CONNECTIVITY_ACTION)
                                .putExtra(
                                        ConnectivityManager.EXTRA_NO_CONNECTIVITY,
                                        active.equals("none")));
    }

    private final class BinderService extends ServiceStub implements IConnectivityManager {
        @Override
        public List<NetworkInfo> getAllNetworkInfo() {
            Permissions.enforce(Manifest.permission.ACCESS_NETWORK_STATE);
            return mNetworks;
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("Active default network: " + mActive + "\n\nCurrent Networks:");
            for (NetworkInfo network : mNetworks) out.println("  " + network);
        }
    }
}
