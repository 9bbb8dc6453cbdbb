package com.android.server;

import android.os.HandlerThread;

import bootdroid.Differs;

/**
 * A Looper thread of system_server. Android runs the urgent ones above the default priority, which
 * a host allows only to root.
 */
public class ServiceThread extends HandlerThread {
    @Differs("has no allowIo, since there is no StrictMode to object to I/O")
    public ServiceThread(String name, int priority) {
        super(name, priority);
    }
}
