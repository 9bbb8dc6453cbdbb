package com.android.server.am;

import static java.util.Objects.requireNonNull;

import android.app.IApplicationThread;
import android.content.pm.ApplicationInfo;
import android.os.Process;
import android.os.RemoteException;
import android.util.Slog;

import org.jspecify.annotations.Nullable;

/** One app process, from the request to zygote until its death. It is named after its package. */
final class ProcessRecord {
    /** A call into the app. */
    interface Call {
        void on(IApplicationThread thread) throws RemoteException;
    }

    final ApplicationInfo info;

    /** 0 if zygote did not start it. */
    int pid;

    /** Null until the process has attached. */
    @Nullable IApplicationThread thread;

    ProcessRecord(ApplicationInfo info) {
        this.info = info;
    }

    /** A call that fails means a dead process, and its death notice does the cleaning up. */
    void send(Call call) {
        try {
            call.on(requireNonNull(thread));
        } catch (RemoteException e) {
            Slog.w(ActivityManagerService.TAG, "Cannot reach " + this + ": " + e.getMessage());
            kill();
        }
    }

    void kill() {
        if (pid > 0) Process.killProcessQuiet(pid);
    }

    @Override
    public String toString() {
        return pid
                + ":"
                + info.packageName
                + "/"
                + (info.uid < Process.FIRST_APPLICATION_UID
                        ? Integer.toString(info.uid)
                        : "u0a" + (info.uid - Process.FIRST_APPLICATION_UID));
    }
}
