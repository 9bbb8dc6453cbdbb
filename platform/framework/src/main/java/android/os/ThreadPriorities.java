package android.os;

import static bootdroid.internal.Native.POSIX;

import bootdroid.Mirrors;
import bootdroid.os.ProcessStat;

import jnr.constants.platform.PRIO;

import java.io.File;
import java.util.HashMap;
import java.util.Map;

/**
 * The priorities of this process's threads. Android lets any app ask for more of the processor. A
 * device takes no more of the host's than it was started with, so a thread's nice value only rises,
 * and a priority that the kernel was not given is remembered for whoever asks.
 */
@Mirrors("frameworks/base/core/jni/android_util_Process.cpp")
final class ThreadPriorities {
    private static final int HIGHEST = -20;

    /** The start time tells the thread from a later one with its id. */
    private record Wish(long startTime, int priority) {}

    private static final Map<Integer, Wish> sWishes = new HashMap<>();

    private ThreadPriorities() {}

    static synchronized void set(int tid, int priority) {
        ProcessStat thread = find(tid);
        if (!isOwn(tid)) throw new SecurityException("thread " + tid + " is not of this process");
        int nice = Math.max(HIGHEST, Math.min(priority, Process.THREAD_PRIORITY_LOWEST));
        if (nice > thread.nice()) POSIX.setpriority(PRIO.PRIO_PROCESS.intValue(), tid, nice);
        if (nice >= thread.nice()) {
            sWishes.remove(tid);
        } else if (sWishes.put(tid, new Wish(thread.startTime(), nice)) == null) {
            sWishes.keySet().removeIf(other -> !isOwn(other));
        }
    }

    static synchronized int get(int tid) {
        ProcessStat thread = find(tid);
        Wish wish = sWishes.get(tid);
        return wish != null && wish.startTime() == thread.startTime()
                ? wish.priority()
                : thread.nice();
    }

    private static ProcessStat find(int tid) {
        ProcessStat thread = ProcessStat.of(tid);
        if (thread == null) throw new IllegalArgumentException("there is no thread " + tid);
        return thread;
    }

    private static boolean isOwn(int tid) {
        return new File("/proc/self/task/" + tid).exists();
    }
}
