package com.android.init;

import android.os.SystemClock;
import android.os.SystemProperties;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.Children;
import bootdroid.os.Lifeline;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.property.PropertyArea;
import bootdroid.text.Causes;

import org.jspecify.annotations.Nullable;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Starts, stops and restarts services. Each is in one state, which {@code init.svc.NAME} shows:
 *
 * <pre>
 * stopped -start-> running -exit-> restarting -5 s after the last start-> running
 *                  running -stop-> stopping -exit-> stopped
 * </pre>
 */
@Mirrors("system/core/init/signal_handler.cpp")
final class Supervisor {
    private static final int CRITICAL_CRASH_THRESHOLD = 4;
    private static final int CRITICAL_CRASH_WINDOW_MILLIS = 240_000;

    private enum State {
        STOPPED,
        RUNNING,
        STOPPING,
        RESTARTING
    }

    /** A service, and what has become of it. */
    private static final class Job {
        final Service service;
        State state = State.STOPPED;
        @Nullable Lifeline lifeline;
        int pid;
        long restartAt;
        boolean restartRequested;

        /** Whether {@code class_start} has passed it over, so that {@code enable} starts it. */
        boolean skipped;

        long firstCrash;
        int crashes;

        Job(Service service) {
            this.service = service;
        }
    }

    /** What {@code export} has set. Nothing of the host's environment reaches a service. */
    final Map<String, String> environment = new HashMap<>(Map.of("PATH", "/system/bin"));

    private final ActionQueue mActions;
    private final Map<String, Job> mJobs = new LinkedHashMap<>();
    private @Nullable Job mExec;
    private BiConsumer<String, String> mSetProperty = (name, value) -> {};

    Supervisor(ActionQueue actions) {
        mActions = actions;
    }

    void define(Map<String, Service> services, PropertyService properties) {
        services.forEach((name, service) -> mJobs.put(name, new Job(service)));
        mSetProperty = properties::setOrLog;
    }

    /**
     * {@code command} is class_start, class_stop, or class_reset, which stops without disabling.
     */
    void controlClass(String command, String className) {
        for (Job job : mJobs.values()) {
            if (!job.service.classes.contains(className)) continue;
            boolean disabled = job.service.disabled;
            if (!command.equals("class_start")) {
                stop(job);
                if (command.equals("class_reset")) job.service.disabled = disabled;
            } else if (disabled) {
                job.skipped = true;
            } else {
                start(job);
            }
        }
    }

    /** {@code verb} is start, stop, restart or enable. */
    void control(String verb, String name) {
        Job job = find(name);
        if (verb.equals("enable")) {
            job.service.disabled = false;
            if (job.skipped) start(job);
            return;
        }
        if (!verb.equals("start")) stop(job);
        if (!verb.equals("stop")) start(job);
    }

    /**
     * For {@code ctl.start=NAME:ARGUMENTS}. A restart would lose the arguments, so it must be
     * oneshot.
     */
    void startWith(String name, String arguments) {
        Job job = find(name);
        if (!job.service.oneshot) {
            throw new IllegalArgumentException(
                    "service '" + name + "' must be one-shot to use dynamic args");
        }
        start(job, arguments.isBlank() ? List.of() : List.of(arguments.strip().split(" +")));
    }

    /** Runs a program once. Commands and restarts wait while {@link #isWaitingForExec}. */
    void exec(Service program) {
        mExec = new Job(program);
        start(mExec);
    }

    boolean isWaitingForExec() {
        return mExec != null && mExec.pid != 0;
    }

    /** Starts what is due. Returns the milliseconds until the next is, or -1 if none waits. */
    int restartDue() {
        long next = -1;
        if (isWaitingForExec()) return -1;
        for (Job job : mJobs.values()) {
            if (job.state != State.RESTARTING) continue;
            long wait = job.restartAt - SystemClock.uptimeMillis();
            if (wait <= 0) {
                start(job);
            } else if (next < 0 || wait < next) {
                next = wait;
            }
        }
        return (int) next;
    }

    /** Throws if a critical service keeps dying. A device would then reboot into recovery. */
    void reap() throws IOException {
        for (Children.Exit exit = Children.reap(); exit != null; exit = Children.reap()) {
            for (Job job : mJobs.values()) {
                if (job.pid == exit.pid()) onExit(job, exit);
            }
            if (mExec != null && mExec.pid == exit.pid()) onExit(mExec, exit);
        }
    }

    /** Returns when every process of the device has been reaped. */
    void killAll() {
        for (Job job : mJobs.values()) killGroup(job);
        if (mExec != null) killGroup(mExec);
        for (ProcessStat stray : ProcessTable.list()) {
            if (stray.pid() != Os.getpid()) {
                ProcessHandle.of(stray.pid()).ifPresent(ProcessHandle::destroyForcibly);
            }
        }
        while (Children.await(Children.ANY) != null) {
            // Each death can orphan more.
        }
    }

    private Job find(String name) {
        Job job = mJobs.get(name);
        if (job == null) throw new IllegalArgumentException("no such service '" + name + "'");
        return job;
    }

    private void start(Job job) {
        start(job, List.of());
    }

    private void start(Job job, List<String> moreArgs) {
        Service service = job.service;
        service.disabled = false;
        job.skipped = false;
        if (job.state == State.STOPPING) job.restartRequested = true;
        if (job.pid != 0) return;
        try {
            Kmsg.log("Starting service '" + service.name + "'...");
            job.lifeline = new Lifeline();
            job.pid = service.spawn(moreArgs, environment, job.lifeline);
            job.restartAt =
                    SystemClock.uptimeMillis()
                            + SystemProperties.getInt("ro.init.restart_delay_ms", 5000);
            setState(job, State.RUNNING);
        } catch (IOException e) {
            String cause =
                    e instanceof FileNotFoundException
                            ? "cannot find '" + service.argv.get(0) + "'"
                            : "cannot start it (" + Causes.of(e) + ")";
            Kmsg.error(cause + ", disabling '" + service.name + "'");
            stop(job);
        }
    }

    private void stop(Job job) {
        job.service.disabled = true;
        job.skipped = false;
        job.restartRequested = false;
        if (job.pid != 0) Kmsg.log("Service '" + job.service.name + "' is being killed...");
        killGroup(job);
        setState(job, job.pid != 0 ? State.STOPPING : State.STOPPED);
    }

    private void onExit(Job job, Children.Exit exit) throws IOException {
        Service service = job.service;
        String how =
                exit.signal() != 0
                        ? "killed by signal " + exit.signal()
                        : "exited with status " + exit.status();
        String line = "Service '" + service.name + "' (pid " + job.pid + ") " + how;
        if (exit.signal() == 0 && exit.status() != 0) {
            Kmsg.error(line);
        } else {
            Kmsg.log(line);
        }
        job.pid = 0;
        killGroup(job); // This is how zygote's death ends every app.
        service.removeSockets();

        if (!job.restartRequested && (service.oneshot || job.state == State.STOPPING)) {
            if (job.state != State.STOPPING) service.disabled = true;
            setState(job, State.STOPPED);
            return;
        }
        if (service.critical && !job.restartRequested) countCrash(job);
        job.restartRequested = false;
        mActions.runNext(service.onRestart);
        setState(job, State.RESTARTING);
    }

    private static void countCrash(Job job) throws IOException {
        long now = SystemClock.uptimeMillis();
        if (job.crashes == 0 || now - job.firstCrash > CRITICAL_CRASH_WINDOW_MILLIS) {
            job.firstCrash = now;
            job.crashes = 0;
        }
        if (++job.crashes > CRITICAL_CRASH_THRESHOLD) {
            throw new IOException(
                    "critical process '"
                            + job.service.name
                            + "' exited "
                            + job.crashes
                            + " times in 4 minutes");
        }
    }

    private static void killGroup(Job job) {
        if (job.lifeline != null) job.lifeline.close();
        job.lifeline = null;
    }

    private void setState(Job job, State state) {
        job.state = state;
        String property = "init.svc." + job.service.name;
        if (!job.equals(mExec) && PropertyArea.isLegalName(property)) {
            mSetProperty.accept(property, state.name().toLowerCase(Locale.ROOT));
        }
    }
}
