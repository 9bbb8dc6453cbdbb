package com.android.server;

import android.os.Handler;
import android.os.Looper;
import android.os.Process;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.util.EventLog;
import android.util.Slog;

import com.android.internal.os.IDropBoxManagerService;

import bootdroid.Differs;
import bootdroid.debug.Debugging;
import bootdroid.debug.DumpBinder;
import bootdroid.debug.StackTraces;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ends system_server, and so restarts the runtime, when one of its threads or locks has been stuck
 * for 60 seconds, or for {@code ro.watchdog.timeout_ms}. A frozen device would otherwise stay
 * frozen.
 */
public class Watchdog extends Thread {
    private static final String TAG = "Watchdog";
    private static final int EVENT_WATCHDOG = 2802;
    private static final Watchdog sInstance = new Watchdog();

    /** Takes and releases a service's lock. */
    public interface Monitor {
        void monitor();
    }

    /** A task for a thread, which a stuck thread never finishes. */
    private record Check(String description, Handler handler, Runnable task) {}

    private final long mTimeout = SystemProperties.getLong("ro.watchdog.timeout_ms", 60_000);
    private final List<Check> mChecks = new CopyOnWriteArrayList<>();
    private final AtomicInteger mRounds = new AtomicInteger();

    private Watchdog() {
        super("watchdog");
    }

    public static Watchdog getInstance() {
        return sInstance;
    }

    @Differs("takes a name, since a monitor here may be a lambda")
    public void addMonitor(Monitor monitor, String name) {
        mChecks.add(new Check("monitor " + name, FgThread.getHandler(), monitor::monitor));
    }

    public void addThread(Handler thread) {
        mChecks.add(
                new Check(
                        "handler on " + thread.getLooper().getThread().getName() + " thread",
                        thread,
                        () -> {}));
    }

    @Override
    public void run() {
        addThread(new Handler(Looper.getMainLooper()));
        DumpBinder.publish(
                "watchdog",
                (out, args) -> {
                    out.println("timeout=" + mTimeout + "ms rounds=" + mRounds);
                    for (Check check : mChecks) out.println("  " + check.description());
                });
        while (!Debugging.isOn()) {
            SystemClock.sleep(mTimeout / 2);
            for (Check check : mChecks) {
                if (!passes(check)) kill("Blocked in " + check.description());
            }
            mRounds.incrementAndGet();
        }
    }

    private boolean passes(Check check) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        check.handler()
                .postAtFrontOfQueue(
                        () -> {
                            check.task().run();
                            done.complete(true);
                        });
        return done.completeOnTimeout(false, mTimeout, TimeUnit.MILLISECONDS).join();
    }

    private static void kill(String subject) {
        EventLog.writeEvent(EVENT_WATCHDOG, subject);
        String traces = StackTraces.ofThisProcess();
        StackTraces.save(traces);
        IDropBoxManagerService dropBox = LocalServices.getService(IDropBoxManagerService.class);
        // DropBox may be what is stuck.
        if (dropBox != null) {
            CompletableFuture.runAsync(
                            () ->
                                    dropBox.add(
                                            "system_server_watchdog",
                                            "Subject: " + subject + "\n" + traces))
                    .exceptionally(e -> null)
                    .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                    .join();
        }
        Slog.w(TAG, "*** WATCHDOG KILLING SYSTEM PROCESS: " + subject);
        Slog.w(TAG, "*** GOODBYE!");
        Process.killProcess(Process.myPid());
    }
}
