package com.android.server;

import bootdroid.Mirrors;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs start-up work that nothing on the main thread is waiting for. Only the main thread calls it.
 */
@Mirrors(
        value =
                "frameworks/base/services/core/java/com/android/server/SystemServerInitThreadPool.java",
        release = "8.0")
final class SystemServerInitThreadPool {
    private static final ExecutorService sPool =
            Executors.newFixedThreadPool(2, work -> new Thread(work, "system-server-init-thread"));
    private static final Map<String, CompletableFuture<Void>> sPending = new LinkedHashMap<>();

    private SystemServerInitThreadPool() {}

    static void submit(Runnable work, String description) {
        sPending.put(description, CompletableFuture.runAsync(work, sPool));
    }

    /** Waits for all the work, and throws if any has failed. */
    static void shutdown() {
        sPool.shutdown();
        sPending.forEach(
                (description, work) -> {
                    try {
                        work.join();
                    } catch (CompletionException e) {
                        throw new RuntimeException("Failure in " + description, e.getCause());
                    }
                });
    }
}
