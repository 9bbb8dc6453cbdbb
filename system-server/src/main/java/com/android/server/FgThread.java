package com.android.server;

import android.os.Handler;
import android.os.HandlerThread;

/**
 * The thread that system_server's services share for short work that must not wait behind the boot.
 */
public final class FgThread {
    private static final Handler HANDLER = start();

    private FgThread() {}

    public static Handler getHandler() {
        return HANDLER;
    }

    private static Handler start() {
        HandlerThread thread = new HandlerThread("android.fg");
        thread.start();
        return new Handler(thread.getLooper());
    }
}
