package com.android.server;

import android.os.Handler;
import android.os.Process;

import org.jspecify.annotations.Nullable;

/**
 * The thread for what system_server itself shows to the user, and for the window manager's policy.
 * Its work must be brief, or the user would see the delay.
 */
public final class UiThread extends ServiceThread {
    private static @Nullable UiThread sInstance;
    private static @Nullable Handler sHandler;

    private UiThread() {
        super("android.ui", Process.THREAD_PRIORITY_DEFAULT);
    }

    /** Starts the thread on first use. */
    public static synchronized UiThread get() {
        if (sInstance == null) {
            sInstance = new UiThread();
            sInstance.start();
        }
        return sInstance;
    }

    public static synchronized Handler getHandler() {
        if (sHandler == null) sHandler = new Handler(get().getLooper());
        return sHandler;
    }
}
