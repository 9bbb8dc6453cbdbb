package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mockStatic;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Process;
import android.os.SystemClock;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;
import org.mockito.stubbing.Answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** system_server's shared threads, and what happens when one of them is stuck. */
class WatchdogTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    /** Takes the place of the end of this process. */
    private static final class Killed extends RuntimeException {}

    /** Ends a watchdog that has found nothing wrong. */
    private static final class Enough extends RuntimeException {}

    @Test
    void theHostKnowsTheSharedThreadsByAndroidsNames() {
        assertThat(SystemProcess.sharedThreads())
                .map(
                        handler ->
                                CompletableFuture.supplyAsync(
                                                WatchdogTest::nameInProc, handler::post)
                                        .join())
                .containsExactly("android.fg", "android.ui", "android.io", "android.display");
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "android.fg", "android.ui", "android.io", "android.display"})
    void aStuckThreadEndsSystemServer(String name) throws Exception {
        Handler stuck =
                watchedThreads().stream()
                        .filter(handler -> nameOf(handler).equals(name))
                        .findFirst()
                        .orElseThrow();
        CompletableFuture<Void> release = SystemProcess.block(stuck);
        try {
            assertThat(watchFor(3, stuck)).isInstanceOf(Killed.class);
        } finally {
            release.complete(null);
        }
        assertThat(mSystem.log())
                .contains(
                        "Watchdog: *** WATCHDOG KILLING SYSTEM PROCESS: Blocked in handler on "
                                + name
                                + " thread");
    }

    @Test
    void aLockThatIsNeverReleasedEndsSystemServerWhichLeavesItsStacksBehind() throws Exception {
        new DropBoxManagerService(mSystem.context).onStart();
        CompletableFuture<Void> wanted = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        Watchdog.getInstance().addMonitor(() -> {}, "Healthy");
        Watchdog.getInstance()
                .addMonitor(
                        () -> {
                            wanted.complete(null);
                            released.join();
                        },
                        "Deadlocked");
        try {
            assertThat(watchFor(3, FgThread.getHandler(), wanted::join)).isInstanceOf(Killed.class);
        } finally {
            released.complete(null);
        }
        assertThat(mSystem.read("/data/anr/traces.txt")).contains("\"android.fg\"", "WatchdogTest");
        assertThat(mSystem.dumpsys("dropbox", "--print"))
                .contains("system_server_watchdog", "Subject: Blocked in monitor Deadlocked\n");
    }

    @Test
    void halfOfTheSixtySecondsIsNotYetStuck() {
        CompletableFuture<Void> release = SystemProcess.block(IoThread.getHandler());
        try {
            assertThat(watchFor(1, IoThread.getHandler())).isInstanceOf(Enough.class);
        } finally {
            release.complete(null);
        }
    }

    @Test
    void aThreadMayAskForMoreTimeAndDelaysNoOtherCheck() throws Exception {
        HandlerThread thread = new HandlerThread("slow");
        thread.start();
        Handler slow = new Handler(thread.getLooper());
        AtomicInteger checks = new AtomicInteger();
        Watchdog.getInstance().addThread(slow, 10 * 60_000);
        Watchdog.getInstance().addMonitor(checks::incrementAndGet, "Healthy");
        CompletableFuture<Void> release = SystemProcess.block(slow);
        try {
            assertThat(watchFor(30, slow)).isInstanceOf(Killed.class);
        } finally {
            release.complete(null);
            thread.quit();
        }
        assertThat(checks).hasValue(20);
        assertThat(mSystem.dumpsys("watchdog")).startsWith("timeout=60000ms rounds=19");
    }

    private static Throwable watchFor(int rounds, Handler stuck) {
        return watchFor(rounds, stuck, () -> {});
    }

    /**
     * Runs the watchdog on this thread, with a clock that jumps. Each of its sleeps lasts until the
     * threads that are not stuck have answered. Returns what ends it.
     */
    private static Throwable watchFor(int rounds, Handler stuck, Runnable inEachSleep) {
        Watchdog watchdog = Watchdog.getInstance();
        AtomicLong now = new AtomicLong();
        AtomicInteger slept = new AtomicInteger();
        Answer<Object> kill =
                call -> {
                    if (call.getMethod().getName().equals("killProcess")) throw new Killed();
                    return call.callRealMethod();
                };
        try (MockedStatic<SystemClock> clock = mockStatic(SystemClock.class);
                MockedStatic<Process> process = mockStatic(Process.class, kill)) {
            clock.when(SystemClock::uptimeMillis).then(call -> now.get());
            clock.when(() -> SystemClock.sleep(anyLong()))
                    .then(
                            call -> {
                                if (slept.getAndIncrement() == rounds) throw new Enough();
                                for (Handler handler : watchedThreads()) {
                                    if (handler.getLooper() != stuck.getLooper()) {
                                        awaitTurn(handler);
                                    }
                                }
                                inEachSleep.run();
                                return now.addAndGet(call.getArgument(0));
                            });
            return catchThrowable(watchdog::run);
        }
    }

    /** Posts for a time long past, since this thread's clock is not the Looper's. */
    private static void awaitTurn(Handler handler) {
        CompletableFuture.runAsync(() -> {}, task -> handler.postAtTime(task, 1)).join();
    }

    private static List<Handler> watchedThreads() {
        List<Handler> threads = new ArrayList<>(SystemProcess.sharedThreads());
        threads.add(new Handler(Looper.getMainLooper()));
        return threads;
    }

    private static String nameOf(Handler handler) {
        return handler.getLooper().getThread().getName();
    }

    private static String nameInProc() {
        try {
            return Files.readString(Path.of("/proc/self/task/" + Process.myTid() + "/comm"))
                    .strip();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
