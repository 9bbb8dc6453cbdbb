package com.android.internal.os;

import static com.android.internal.os.ZygoteInit.TAG;

import android.os.Process;
import android.system.OsConstants;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.Children;
import bootdroid.os.SignalPipe;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Collects zygote's dead children. Only zygote may use this class, which catches SIGCHLD. */
@Mirrors("frameworks/base/core/jni/com_android_internal_os_Zygote.cpp")
final class ZygoteChildren {
    private static final SignalPipe SIGCHLD = catchSignal();

    private static int sSystemServerPid;

    private ZygoteChildren() {}

    private static SignalPipe catchSignal() {
        try {
            return SignalPipe.open("CHLD");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Becomes readable when a child ends. */
    static FileDescriptor signal() {
        return SIGCHLD.fd();
    }

    /** Apps cannot outlive the services that they are bound to, so all start again together. */
    static void dieWith(int systemServerPid) {
        Log.i(TAG, "System server process " + systemServerPid + " has been created");
        sSystemServerPid = systemServerPid;
    }

    static void reap() {
        SIGCHLD.drain();
        for (Children.Exit exit = Children.reap(); exit != null; exit = Children.reap()) {
            if (exit.signal() == 0 && exit.status() != 0) {
                Log.i(TAG, "Process " + exit.pid() + " exited cleanly (" + exit.status() + ")");
            } else if (exit.signal() != 0 && exit.signal() != OsConstants.SIGKILL) {
                Log.i(
                        TAG,
                        "Process " + exit.pid() + " exited due to signal (" + exit.signal() + ")");
            }
            if (exit.pid() == sSystemServerPid) {
                Log.e(TAG, "Exit zygote because system server (" + exit.pid() + ") has terminated");
                Process.killProcessQuiet(Process.myPid()); // init ends the apps and restarts us.
            }
        }
    }
}
