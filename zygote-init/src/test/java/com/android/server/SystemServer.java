package com.android.server;

import com.android.internal.os.Report;

/** Stands in for the real one, which is in a module above. It lives until it reads a line. */
public final class SystemServer {
    private SystemServer() {}

    public static void main(String[] args) throws Exception {
        Report.main(args);
        System.in.read();
    }
}
