package com.android.server;

import android.content.Context;
import android.util.Slog;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;

/** Starts system_server's services, and takes them through the boot phases in that order. */
public class SystemServiceManager {
    private static final String TAG = "SystemServiceManager";

    private final Context mContext;
    private final List<SystemService> mServices = new ArrayList<>();
    private int mCurrentPhase = -1;
    private volatile boolean mSafeMode;

    public SystemServiceManager(Context context) {
        mContext = context;
    }

    public SystemService startService(String className) {
        try {
            // This class is zygote's, whose loader does not see system_server's classes.
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            return startService(
                    Class.forName(className, true, loader).asSubclass(SystemService.class));
        } catch (ClassNotFoundException e) {
            throw new RuntimeException(
                    "Failed to create service "
                            + className
                            + ": it is not on SYSTEMSERVERCLASSPATH",
                    e);
        }
    }

    public <T extends SystemService> T startService(Class<T> serviceClass) {
        Slog.i(TAG, "Starting " + serviceClass.getName());
        try {
            T service = serviceClass.getConstructor(Context.class).newInstance(mContext);
            service.onStart();
            mServices.add(service); // 6.0.1 adds it first, so one that failed still gets phases.
            return service;
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new RuntimeException(
                    "Failed to start service " + serviceClass.getName(),
                    e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }

    /** Phases only rise, and a service that starts later does not hear of the earlier ones. */
    public void startBootPhase(int phase) {
        if (phase <= mCurrentPhase) {
            throw new IllegalArgumentException("Next phase must be larger than previous");
        }
        mCurrentPhase = phase;
        Slog.i(TAG, "Starting phase " + phase);
        for (SystemService service : mServices) {
            try {
                service.onBootPhase(phase);
            } catch (RuntimeException e) {
                throw new RuntimeException(
                        "Failed to boot service "
                                + service.getClass().getName()
                                + " in phase "
                                + phase,
                        e);
            }
        }
    }

    public void setSafeMode(boolean safeMode) {
        mSafeMode = safeMode;
    }

    public boolean isSafeMode() {
        return mSafeMode;
    }

    /** Logs how far the boot has come: the phase, and the services that have started. */
    public void dump() {
        StringBuilder text = new StringBuilder("Current phase: " + mCurrentPhase + "\nServices:");
        for (SystemService service : mServices) {
            text.append("\n\t").append(service.getClass().getName());
        }
        Slog.e(TAG, text.toString());
    }
}
