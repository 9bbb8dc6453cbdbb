package com.android.init;

import android.os.SystemClock;

import bootdroid.Mirrors;

/** init's log, which {@code dmesg} shows. It cannot use logd: logd is one of its services. */
@Mirrors("system/core/init/log.cpp")
final class Kmsg {
    private Kmsg() {}

    /** init's stderr is {@code /dev/kmsg}. */
    static void log(Object message) {
        long millis = SystemClock.uptimeMillis();
        String fraction = Long.toString(1000 + millis % 1000).substring(1);
        System.err.print("[" + millis / 1000 + "." + fraction + "] init: " + message + "\n");
    }
}
