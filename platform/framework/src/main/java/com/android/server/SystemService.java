package com.android.server;

import android.content.Context;
import android.os.IBinder;
import android.os.ServiceManager;

import org.jspecify.annotations.Nullable;

/**
 * A service in system_server. {@link SystemServiceManager} makes it through a public constructor
 * that takes a Context, calls {@link #onStart}, and then tells it of each later boot phase.
 */
public abstract class SystemService {
    public static final int PHASE_WAIT_FOR_DEFAULT_DISPLAY = 100;
    public static final int PHASE_LOCK_SETTINGS_READY = 480;
    public static final int PHASE_SYSTEM_SERVICES_READY = 500;
    public static final int PHASE_ACTIVITY_MANAGER_READY = 550;
    public static final int PHASE_THIRD_PARTY_APPS_CAN_START = 600;
    public static final int PHASE_BOOT_COMPLETED = 1000;

    private final Context mContext;

    public SystemService(Context context) {
        mContext = context;
    }

    public final Context getContext() {
        return mContext;
    }

    /** Whether this boot runs only the system's apps. That is known from phase 480 on. */
    public boolean isSafeMode() {
        SystemServiceManager manager = getManager();
        return manager != null && manager.isSafeMode();
    }

    /** Only the services that were started before this one exist yet. */
    public abstract void onStart();

    public void onBootPhase(int phase) {}

    /** Lets other processes find {@code service} by name, except the isolated ones. */
    protected final void publishBinderService(String name, IBinder service) {
        publishBinderService(name, service, false);
    }

    protected void publishBinderService(String name, IBinder service, boolean allowIsolated) {
        ServiceManager.addService(name, service, allowIsolated);
    }

    /** Returns null if no service has published the name. */
    protected @Nullable IBinder getBinderService(String name) {
        return ServiceManager.getService(name);
    }

    /** Lets other services in this process find {@code service} by its type. */
    protected final <T> void publishLocalService(Class<T> type, T service) {
        LocalServices.addService(type, service);
    }

    /** Returns null if no service has published the type. */
    protected <T> @Nullable T getLocalService(Class<T> type) {
        return LocalServices.getService(type);
    }

    private @Nullable SystemServiceManager getManager() {
        return LocalServices.getService(SystemServiceManager.class);
    }
}
