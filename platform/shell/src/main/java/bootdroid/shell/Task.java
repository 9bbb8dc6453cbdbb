package bootdroid.shell;

import android.os.Process;
import android.system.Os;

import bootdroid.proc.internal.ProcTree;
import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.ShellError;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * What would be a process on Android and is a thread here: a session's shell, a job, or a part of a
 * pipeline. Its pid is above any that Linux gives, so it can never mean a process.
 *
 * <p>A signal that is trapped waits until the running command has ended. Any other interrupts the
 * thread.
 */
final class Task {
    /** Linux's own limit. */
    static final int MAX_REAL_PID = 1 << 22;

    private static final int MAX_PER_SHELL = 256;
    private static final int PIDS_PER_PROCESS = 10_000_000;
    private static final Set<String> HARMLESS = Set.of("CHLD", "CONT", "URG", "WINCH");

    /** Those that are running, by pid. It also guards the state of each. */
    private static final Map<Integer, Task> sRunning = new HashMap<>();

    private static int sCount;

    static {
        ProcTree.setAliases(pid -> find(pid) != null);
    }

    final int pid;

    /** If the task is a single command, that command, whose process gets the task's signals. */
    @Nullable Node command;

    /** Of a job, as in {@code %1}. */
    int number;

    /** Of a job, the only shell that may wait for it. */
    @Nullable ShellState starter;

    private final @Nullable Task mParent;
    private final Set<Integer> mTrapped = new LinkedHashSet<>();
    private @Nullable ShellState mOwner;
    private @Nullable Thread mThread;
    private int mFatalSignal;
    private int mChild;
    private int mStatus = -1;

    Task(int pid, @Nullable Task parent) {
        this.pid = pid;
        mParent = parent;
    }

    /** Processes count from different places, so that one's pid seldom means a task of another. */
    static int madeUpPid() {
        synchronized (sRunning) {
            sCount = sCount % (PIDS_PER_PROCESS - 1) + 1;
            return (Os.getpid() % 97 + 1) * PIDS_PER_PROCESS + sCount;
        }
    }

    static @Nullable Task find(int pid) {
        synchronized (sRunning) {
            return sRunning.get(pid);
        }
    }

    /** From now on, the owner's traps decide what a signal does to the thread. */
    void begin(ShellState owner, Thread thread) {
        synchronized (sRunning) {
            if (mParent != null && root().descendants().size() >= MAX_PER_SHELL) {
                throw new ShellError("more than " + MAX_PER_SHELL + " jobs and pipes at once");
            }
            mOwner = owner;
            mThread = thread;
            mStatus = -1;
            sRunning.put(pid, this);
            // A task that is being killed must not leave a new one behind.
            if (mParent != null && mParent.mFatalSignal == Signals.KILL) {
                mFatalSignal = Signals.KILL;
            }
        }
    }

    void end(int status) {
        synchronized (sRunning) {
            mStatus = status;
            mThread = null;
            mOwner = null;
            sRunning.remove(pid);
            sRunning.notifyAll();
        }
    }

    /** The exit status, or -1 until there is one. */
    int status() {
        synchronized (sRunning) {
            return mStatus;
        }
    }

    /** 0 takes the signals back. */
    void forwardSignalsTo(int child) {
        synchronized (sRunning) {
            mChild = child;
        }
    }

    /** Returns false for a signal that would have to stop a thread. */
    boolean signal(int number) {
        synchronized (sRunning) {
            if (number == Signals.KILL) mFatalSignal = number; // Even before the task begins.
            if (mOwner == null || mThread == null || number == 0) return true;
            String name = Signals.nameOf(number);
            String trap = number == Signals.KILL ? null : mOwner.traps.get(name);
            boolean ignored =
                    mOwner.options.contains("interactive")
                            && (name.equals("TERM") || name.equals("QUIT"));
            if (mChild != 0 && number != Signals.KILL) {
                Process.sendSignal(mChild, number);
            } else if (name.equals("STOP") || (trap == null && name.matches("TSTP|TTIN|TTOU"))) {
                return false;
            } else if (trap != null) {
                if (!trap.isEmpty()) mTrapped.add(number);
            } else if (!ignored && !HARMLESS.contains(name)) {
                if (mFatalSignal != Signals.KILL) mFatalSignal = number;
                mThread.interrupt();
            }
            sRunning.notifyAll();
            return true;
        }
    }

    /**
     * Between commands: throws if a signal ends this shell, and else returns one whose trap is due,
     * or 0. An interrupt from elsewhere is Ctrl-C.
     */
    int takeSignal(ShellState shell) {
        synchronized (sRunning) {
            boolean interrupted = Thread.currentThread().isInterrupted();
            if (mFatalSignal == 0 && interrupted && shell.traps.containsKey("INT")) {
                Thread.interrupted();
                return Signals.INT;
            }
            if (mFatalSignal != 0 || interrupted) {
                throw new Jump(
                        Jump.Kind.SIGNAL, 128 + (mFatalSignal == 0 ? Signals.INT : mFatalSignal));
            }
            if (!shell.equals(mOwner) || mTrapped.isEmpty()) return 0;
            int number = mTrapped.iterator().next();
            mTrapped.remove(number);
            return number;
        }
    }

    /** Lets the owner run on, for its last trap or its next prompt. Nothing undoes SIGKILL. */
    void recover(ShellState shell) {
        synchronized (sRunning) {
            if (!shell.equals(mOwner) || mFatalSignal == Signals.KILL) return;
            mFatalSignal = 0;
            Thread.interrupted();
        }
    }

    boolean isOwnedBy(ShellState shell) {
        synchronized (sRunning) {
            return shell.equals(mOwner);
        }
    }

    boolean isKilled() {
        synchronized (sRunning) {
            return mFatalSignal != 0;
        }
    }

    /** Waits until this task has ended. */
    void join() throws InterruptedException {
        await(() -> mStatus >= 0);
    }

    /** For {@code wait}: returns the job's status, or minus a signal that this task traps. */
    int awaitJob(Task job, ShellState shell) throws InterruptedException {
        synchronized (sRunning) {
            await(() -> job.mStatus >= 0 || (shell.equals(mOwner) && !mTrapped.isEmpty()));
            return job.mStatus >= 0 ? job.mStatus : -mTrapped.iterator().next();
        }
    }

    void awaitDescendants() throws InterruptedException {
        await(() -> descendants().isEmpty());
    }

    /** Kills this task and all that it has started. */
    void killTree() {
        synchronized (sRunning) {
            signal(Signals.KILL);
            killDescendants();
        }
    }

    void killDescendants() {
        synchronized (sRunning) {
            for (Task task : descendants()) task.signal(Signals.KILL);
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        synchronized (sRunning) {
            while (!condition.getAsBoolean()) sRunning.wait();
        }
    }

    private Task root() {
        Task root = this;
        while (root.mParent != null) root = root.mParent;
        return root;
    }

    private List<Task> descendants() {
        List<Task> found = new ArrayList<>();
        for (Task task : sRunning.values()) {
            Task above = task.mParent;
            while (above != null && !above.equals(this)) above = above.mParent;
            if (above != null) found.add(task);
        }
        return found;
    }
}
