package com.android.server;

import android.os.Handler;
import android.os.Process;

import org.jspecify.annotations.Nullable;

/**
 * The thread that system_server's services share for reading and writing files, so that their
 * callers do not wait for the disk.
 */
public final class IoThread extends ServiceThread {
    private static @Nullable IoThread sInstance;
    private static @Nullable Handler sHandler;

    private IoThread() {
        super("android.io", Process.THREAD_PRIORITY_DEFAULT);
    }

    /** Starts the thread on first use. */
    public static synchronized IoThread get() {
        if (sInstance == null) {
            sInstance = new IoThread();
            sInstance.start();
        }
        return sInstance;
    }

    public static synchronized Handler getHandler() {
        if (sHandler == null) sHandler = new Handler(get().getLooper());
        return sHandler;
    }
}
