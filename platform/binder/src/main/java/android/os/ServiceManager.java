package android.os;

import org.jspecify.annotations.Nullable;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds system services by name, by asking the servicemanager process. Where Android logs a failure
 * to reach servicemanager and carries on without the service, this throws.
 */
public final class ServiceManager {
    /** The services that the activity manager handed to this app, which saves asking for them. */
    private static final Map<String, IBinder> sCache = Collections.synchronizedMap(new HashMap<>());

    private static @Nullable IServiceManager sServiceManager;

    private ServiceManager() {}

    private static synchronized IServiceManager getIServiceManager() {
        if (sServiceManager == null) sServiceManager = new ServiceManagerProxy();
        return sServiceManager;
    }

    /** Returns null if no living process has published the name. */
    public static @Nullable IBinder getService(String name) {
        try {
            IBinder known = sCache.get(name);
            return known != null ? known : getIServiceManager().getService(name);
        } catch (RemoteException e) {
            throw new IllegalStateException("error in getService", e);
        }
    }

    /** Publishes a service for every process but the isolated ones. An app may not. */
    public static void addService(String name, IBinder service) {
        addService(name, service, false);
    }

    /** An isolated process has a uid from 99000 to 99999, and finds only what allows it to. */
    public static void addService(String name, IBinder service, boolean allowIsolated) {
        try {
            getIServiceManager().addService(name, service, allowIsolated);
        } catch (RemoteException e) {
            throw new IllegalStateException("error in addService", e);
        }
    }

    /** The same as {@link #getService}. Only Android's C++ getService waits for a name. */
    public static @Nullable IBinder checkService(String name) {
        try {
            IBinder known = sCache.get(name);
            return known != null ? known : getIServiceManager().checkService(name);
        } catch (RemoteException e) {
            throw new IllegalStateException("error in checkService", e);
        }
    }

    /** Newest first. */
    public static String[] listServices() throws RemoteException {
        return getIServiceManager().listServices();
    }

    /** {@code bindApplication} calls this once in each app. */
    public static void initServiceCache(Map<String, IBinder> cache) {
        if (!sCache.isEmpty()) throw new IllegalStateException("the service cache is filled");
        sCache.putAll(cache);
    }
}
