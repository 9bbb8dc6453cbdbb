package com.android.server;

import android.os.Handler;
import android.os.Process;

import org.jspecify.annotations.Nullable;

/**
 * The thread that system_server's services share for short work that must not wait behind the boot.
 */
public final class FgThread extends ServiceThread {
    private static @Nullable FgThread sInstance;
    private static @Nullable Handler sHandler;

    private FgThread() {
        super("android.fg", Process.THREAD_PRIORITY_DEFAULT);
    }

    /** Starts the thread on first use. */
    public static synchronized FgThread get() {
        if (sInstance == null) {
            sInstance = new FgThread();
            sInstance.start();
        }
        return sInstance;
    }

    public static synchronized Handler getHandler() {
        if (sHandler == null) sHandler = new Handler(get().getLooper());
        return sHandler;
    }
}
