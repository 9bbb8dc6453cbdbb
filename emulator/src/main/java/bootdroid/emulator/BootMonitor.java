package bootdroid.emulator;

import android.os.SystemProperties;

import bootdroid.debug.Debugging;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;
import bootdroid.log.internal.KernelLog;

import com.google.common.base.Strings;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Follows a boot from the host, as a developer with logcat and dmesg would. It prints each
 * milestone, and gives up as soon as {@link BootFailure} finds a cause, where a device would loop
 * for ever.
 */
final class BootMonitor {
    /** For each step to a new service or milestone, so that a slow host still boots. */
    private static final Duration LIMIT = Duration.ofSeconds(60);

    /** Looking more often would take the processor from the boot. */
    private static final int LOOK_INTERVAL_MILLIS = 100;

    private static final int LAST_LOOK_INTERVAL_MILLIS = 5;

    private static final String LAST_MILESTONE = "boot_progress_enable_screen";
    private static final String EXEC_NOTICE = "starting processes with exec: ";

    private static final Map<String, String> MILESTONES =
            Map.ofEntries(
                    Map.entry("boot_progress_start", "init has started app_process"),
                    Map.entry("boot_progress_preload_start", "zygote preloads"),
                    Map.entry("boot_progress_preload_end", "zygote starts system_server"),
                    Map.entry("boot_progress_system_run", "SystemServer runs"),
                    Map.entry("boot_progress_pms_start", "the package manager starts"),
                    Map.entry("boot_progress_pms_system_scan_start", "it scans /system"),
                    Map.entry("boot_progress_pms_data_scan_start", "it scans /data"),
                    Map.entry("boot_progress_pms_scan_end", "it has scanned"),
                    Map.entry("boot_progress_pms_ready", "it is ready"),
                    Map.entry("boot_progress_ams_ready", "the activity manager is ready"),
                    Map.entry("am_proc_start", "zygote has started Home"),
                    Map.entry("am_proc_bound", "Home has attached"),
                    Map.entry("am_on_resume_called", "its activity is resumed"),
                    Map.entry(LAST_MILESTONE, "Home is idle"));

    private final PrintStream mOut;
    private final DebugSession mDebug;
    private final Instant mPowerOn = Instant.now();
    private final Queue<LogEntry> mIncoming = new ConcurrentLinkedQueue<>();
    private final List<LogEntry> mLog = new ArrayList<>();
    private final Set<String> mReached = new HashSet<>();
    private String mLastMilestone = "power-on";
    private Instant mLastProgress = mPowerOn;
    private String mHomePid = "";
    private List<String> mDmesg = List.of();
    private long mDmesgSize;

    BootMonitor(PrintStream out, DebugSession debug) {
        mDebug = debug;
        mOut = out;
    }

    /** Returns false, after printing why, if the boot cannot finish. */
    boolean awaitCompletion(Process init) throws IOException {
        Thread monitor = Thread.currentThread();
        Thread follower = new Thread(() -> followLog(monitor), "logcat");
        follower.setDaemon(true);
        follower.start();
        try {
            BootFailure failure = new BootFailure();
            while (!SystemProperties.getBoolean("sys.boot_completed", false)) {
                pause(
                        mLastMilestone.equals(LAST_MILESTONE)
                                ? LAST_LOOK_INTERVAL_MILLIS
                                : LOOK_INTERVAL_MILLIS);
                boolean initEnded = !init.isAlive();
                for (LogEntry entry = mIncoming.poll(); entry != null; entry = mIncoming.poll()) {
                    note(entry);
                    failure.examine(entry);
                }
                followDmesg(failure);
                if (initEnded) failure.blame("init", "ended with status " + init.exitValue(), 0);
                if (isOverdue()) {
                    failure.blame("the boot", "stands still after " + mLastMilestone, 0);
                }
                if (failure.isFound()) {
                    catchUp();
                    failure.print(System.err, mLog, mDmesg);
                    return false;
                }
            }
            Instant completed = Instant.now();
            catchUp();
            print(completed, "sys.boot_completed=1", "");
            List<String> dmesg = KernelLog.read();
            mDebug.news(dmesg).forEach(mOut::println);
            printMode(dmesg);
            BootErrors.print(mOut, dmesg, mLog);
            return true;
        } finally {
            follower.interrupt();
        }
    }

    private void followDmesg(BootFailure failure) throws IOException {
        long size = KernelLog.size();
        if (size == mDmesgSize) return;
        mDmesgSize = size;
        mDmesg = KernelLog.read();
        failure.examine(mDmesg);
        for (String line : mDmesg) {
            if (line.contains("] init: Starting service")) reach(KernelLog.messageOf(line));
        }
        mDebug.news(mDmesg).forEach(mOut::println);
    }

    private void note(LogEntry entry) {
        mLog.add(entry);
        String meaning = entry.buffer() == LogBuffer.EVENTS ? MILESTONES.get(entry.tag()) : null;
        if (meaning == null || isOfAnotherApp(entry)) return;
        mLastMilestone = entry.tag();
        reach(entry.tag());
        print(entry.time(), entry.tag(), meaning);
    }

    /**
     * SystemUI starts and attaches too, and first. The process that an activity needs is Home's.
     */
    private boolean isOfAnotherApp(LogEntry event) {
        if (!event.tag().startsWith("am_proc_")) return false;
        String[] fields = event.message().split(",");
        if (fields.length < 2) return true;
        if (event.message().contains(",activity,")) mHomePid = fields[1];
        return !fields[1].equals(mHomePid);
    }

    private void print(Instant time, String milestone, String meaning) {
        long millis = Duration.between(mPowerOn, time).toMillis();
        // Not String.format, whose first use would take 25 ms of the processor from the boot.
        String line =
                Strings.padStart(millis + " ms", 9, ' ')
                        + "  "
                        + Strings.padEnd(milestone, 36, ' ');
        mOut.println((line + " " + meaning).stripTrailing());
    }

    private void printMode(List<String> dmesg) {
        String mode = "fork";
        for (String line : dmesg) {
            int notice = line.indexOf(EXEC_NOTICE);
            if (notice >= 0) {
                mode = "exec, because " + line.substring(notice + EXEC_NOTICE.length());
            }
        }
        mOut.println("Processes start by " + mode + ".");
    }

    /** A device that restarts in a loop reaches nothing new. */
    private void reach(String step) {
        if (mReached.add(step)) mLastProgress = Instant.now();
    }

    private boolean isOverdue() {
        return Instant.now().isAfter(mLastProgress.plus(LIMIT)) && !Debugging.isOn();
    }

    /** The follower may lag, and the last lines matter most. */
    private void catchUp() {
        List<LogEntry> all = new ArrayList<>();
        try (LogReader log = new LogReader(List.of(LogBuffer.values()), false, 0)) {
            for (LogEntry entry = log.next(); entry != null; entry = log.next()) all.add(entry);
        } catch (IOException logdIsGone) {
            return;
        }
        int seen = mLog.isEmpty() ? -1 : all.lastIndexOf(mLog.get(mLog.size() - 1));
        for (LogEntry entry : all.subList(seen + 1, all.size())) note(entry);
    }

    private static void pause(int millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    /** Wakes the {@code monitor} when the end is near. */
    private void followLog(Thread monitor) {
        while (!Thread.currentThread().isInterrupted()) {
            try (LogReader log = new LogReader(List.of(LogBuffer.values()), true, 0)) {
                for (LogEntry entry = log.next(); entry != null; entry = log.next()) {
                    mIncoming.add(entry);
                    if (entry.buffer() == LogBuffer.EVENTS && entry.tag().equals(LAST_MILESTONE)) {
                        LockSupport.unpark(monitor);
                    }
                }
            } catch (IOException logdIsNotUp) {
                pause(LOOK_INTERVAL_MILLIS);
            }
        }
    }
}
