package bootdroid.os;

import bootdroid.internal.BeforeFork;

/**
 * Loads junixsocket on a second thread, while a new VM's main thread binds JNR. Neither library
 * needs the other, and each takes longer than the VM's own start.
 */
final class HeadStart extends Thread {
    private HeadStart() {
        super("head start");
    }

    static void begin() {
        BeforeFork.runAside(new HeadStart());
    }

    @Override
    public void run() {
        try {
            // By name, since that package is built on this one.
            Class.forName("bootdroid.net.internal.Junixsocket");
            Class.forName("android.system.OsConstants");
        } catch (ClassNotFoundException | LinkageError e) {
            // The first real use fails in the same way, and reports it.
        }
    }
}
