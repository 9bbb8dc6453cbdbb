package com.android.server;

import org.jspecify.annotations.Nullable;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A ServiceManager for inside system_server: how a service finds another's interface that no app
 * may have.
 */
public final class LocalServices {
    private static final Map<Class<?>, Object> sServices = new ConcurrentHashMap<>();

    private LocalServices() {}

    public static <T> @Nullable T getService(Class<T> type) {
        return type.cast(sServices.get(type));
    }

    public static <T> void addService(Class<T> type, T service) {
        if (sServices.putIfAbsent(type, service) != null) {
            throw new IllegalStateException("Overriding service registration");
        }
    }
}
