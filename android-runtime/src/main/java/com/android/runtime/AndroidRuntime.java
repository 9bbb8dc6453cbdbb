package com.android.runtime;

import android.os.SystemClock;
import android.util.EventLog;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.Exec;
import bootdroid.os.ProcessTable;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Starts the VM that Android's Java code runs in, and calls the first main. It runs on the main
 * thread of {@code app_process}.
 *
 * <p>Android's is C++, and creates the VM inside its own process. This one is Java, so it already
 * has a VM, with the wrong options: {@link #startVm} replaces that one by {@code execve}, and
 * {@code app_process} runs a second time, in the right VM and with the same pid.
 */
@Mirrors("frameworks/base/core/jni/AndroidRuntime.cpp")
public abstract class AndroidRuntime {
    private static final String TAG = "AndroidRuntime";
    private static final int LOG_BOOT_PROGRESS_START = 3000;

    private static @Nullable AndroidRuntime sCurrent;

    private final List<String> mVmOptions = new ArrayList<>();

    public static AndroidRuntime getRuntime() {
        return Objects.requireNonNull(sCurrent, "this process was not started by app_process");
    }

    /** Adds an option from the command line. It overrides those that properties give. */
    public void addOption(String option) {
        mVmOptions.add(option);
    }

    /** Calls {@code className}'s main, and returns when that and its threads have ended. */
    public void start(String className, List<String> options, boolean zygote) throws IOException {
        sCurrent = this;
        if (!VmOptions.inEffect()) {
            Log.d(
                    TAG,
                    ">>>>>> START " + className + " uid " + ProcessTable.self().uid() + " <<<<<<");
            if (options.contains("start-system-server")) {
                EventLog.writeEvent(LOG_BOOT_PROGRESS_START, SystemClock.uptimeMillis());
            }
        }
        startVm(zygote);
        onVmCreated();
        startReg();

        List<String> argv = new ArrayList<>(options);
        argv.add(0, className);
        try {
            Method startMeth = findMain(Class.forName(className));
            startMeth.invoke(null, (Object) argv.toArray(new String[0]));
        } catch (InvocationTargetException e) {
            dispatchUncaught(e);
        } catch (ClassNotFoundException | IllegalAccessException e) {
            throw new IOException("JavaVM unable to locate class '" + className + "'", e);
        }
        Log.d(TAG, "Shutting down VM");
        awaitOtherThreads();
    }

    /** Returns only in a VM that has the options it asks for. */
    private void startVm(boolean zygote) throws IOException {
        if (VmOptions.inEffect()) return;
        Log.d(TAG, "CheckJNI is " + (VmOptions.checkJni() ? "ON" : "OFF"));
        Exec.restartIn(VmOptions.choose(zygote ? "zygote" : "app_process", mVmOptions));
    }

    /** Binds the framework to what lies below Java, once, for all of zygote's children. */
    private static void startReg() throws IOException {
        for (Registration registration : Registration.values()) registration.register();
    }

    /** Calls the main of the class on the command line, for {@link #onStarted}. */
    protected static void callMain(Class<?> type, List<String> args) throws IOException {
        try {
            findMain(type).invoke(null, (Object) args.toArray(new String[0]));
        } catch (InvocationTargetException e) {
            dispatchUncaught(e);
        } catch (IllegalAccessException e) {
            throw new IOException("the class '" + type.getName() + "' is not public", e);
        }
    }

    private static Method findMain(Class<?> type) throws IOException {
        try {
            Method main = type.getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) throw new NoSuchMethodException("main");
            return main;
        } catch (NoSuchMethodException e) {
            throw new IOException("JavaVM unable to find main() in '" + type.getName() + "'", e);
        }
    }

    /** What a main throws goes to the uncaught handler, as if this were its own thread. */
    private static void dispatchUncaught(InvocationTargetException e) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e.getCause());
    }

    private static void awaitOtherThreads() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.isDaemon() || thread.equals(Thread.currentThread())) continue;
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
            awaitOtherThreads(); // That one may have started more.
        }
    }

    /** The VM exists, and no Android code has run in it. */
    protected abstract void onVmCreated() throws IOException;

    /** RuntimeInit has prepared a process that is not zygote's child. */
    public abstract void onStarted() throws IOException;

    /** RuntimeInit has prepared a child of zygote. */
    public abstract void onZygoteInit();
}
