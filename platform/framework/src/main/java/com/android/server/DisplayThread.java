package com.android.server;

import android.os.Handler;
import android.os.Process;

import org.jspecify.annotations.Nullable;

/**
 * The thread of the window manager, the display manager and the input manager, and of no one else:
 * a delay here holds up the screen.
 */
public final class DisplayThread extends ServiceThread {
    private static @Nullable DisplayThread sInstance;
    private static @Nullable Handler sHandler;

    private DisplayThread() {
        super("android.display", Process.THREAD_PRIORITY_DEFAULT);
    }

    /** Starts the thread on first use. */
    public static synchronized DisplayThread get() {
        if (sInstance == null) {
            sInstance = new DisplayThread();
            sInstance.start();
        }
        return sInstance;
    }

    public static synchronized Handler getHandler() {
        if (sHandler == null) sHandler = new Handler(get().getLooper());
        return sHandler;
    }
}
