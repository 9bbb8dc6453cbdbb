package bootdroid.trace.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.Os;

import bootdroid.os.DevicePaths;
import bootdroid.os.Vm;

import org.jspecify.annotations.Nullable;

import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One thread's part of {@code /dev/trace}, which all of a device's processes append to. Each event
 * is one write, so a killed process loses none. A line is a letter, the pid, the tid, the
 * nanoseconds since power-on, and text:
 *
 * <pre>
 * B CLASS#METHOD LINE   a call begins            E          the innermost call ends
 * A NAME TEXT           one of its arguments     R TEXT     its result
 * P NAME                the process's name       T NAME     the thread's name
 * V                     a new VM has this pid    D PID      a child has been reaped
 * s KEY                 something is sent
 * f KEY [TEXT]          it has arrived, in the innermost call
 * n KEY [TEXT]          it has arrived, for the next call
 * I INTERFACE METHOD    what the transaction that is being served asks for
 * </pre>
 *
 * A key has two words: the kind of link, and what both of its ends know it by.
 */
public final class Journal {
    public static final String FILE = "/dev/trace";

    /** Recording stops when the file is this large. */
    private static final long MAX_BYTES = 64 << 20;

    private static final long POWER_ON = Long.getLong(Vm.POWER_ON_PROPERTY, 0);
    private static final ThreadLocal<Journal> sOwn = new ThreadLocal<>();
    private static final AtomicInteger sEvents = new AtomicInteger();

    private static volatile @Nullable FileOutputStream sOut;
    private static volatile boolean sWithoutCalls;

    /** A method that is running, or a section that the app has begun. */
    private static final class Call {
        final String name;
        final List<String> arguments = new ArrayList<>();
        final boolean isSection;

        /** A section that has ended inside a method that is still running. */
        boolean ended;

        Call(String name, boolean isSection) {
            this.name = name;
            this.isSection = isSection;
        }
    }

    /** When this thread last began to start a process. */
    public long spawnTime;

    /** The code of the transaction that this thread has begun to serve, until that has a name. */
    public @Nullable Integer unnamedCode;

    private final List<Call> mOpen = new ArrayList<>();
    private int mTid = Os.gettid();
    private boolean mNamed;

    /** Above 0 inside a call that is left out. */
    private int mMuted;

    private Journal() {}

    public static void open() throws IOException {
        sOut = new FileOutputStream(DevicePaths.resolve(FILE).toFile(), true);
    }

    /** From now on this process records what it sends and whom it reaps, and none of its calls. */
    public static void leaveOutCalls() {
        sWithoutCalls = true;
    }

    /** The calling thread's. */
    public static Journal own() {
        if (sOwn.get() == null) sOwn.set(new Journal());
        return sOwn.get();
    }

    public static long now() {
        return System.nanoTime() - POWER_ON;
    }

    public void enter(String call) {
        if (mMuted > 0) {
            mMuted++;
            return;
        }
        push(new Call(call, false));
    }

    /** Leaves out all that happens until the matching {@link #exit}. */
    public void enterMuted() {
        mMuted++;
    }

    public void exit() {
        if (mMuted > 0) {
            mMuted--;
            return;
        }
        // Slices must nest, so a section that outlives this method goes on as a new one in its
        // caller.
        Deque<Call> outliving = new ArrayDeque<>();
        for (Call top = pop(); top.isSection; top = pop()) outliving.push(top);
        for (Call section : outliving) push(section);
        closeEndedSections();
    }

    public void beginSection(String name) {
        if (mMuted == 0) push(new Call(name, true));
    }

    /** One too many is passed over. */
    public void endSection() {
        for (int i = mOpen.size() - 1; i >= 0 && mMuted == 0; i--) {
            if (!mOpen.get(i).isSection || mOpen.get(i).ended) continue;
            mOpen.get(i).ended = true;
            break;
        }
        closeEndedSections();
    }

    private void closeEndedSections() {
        while (!mOpen.isEmpty() && mOpen.get(mOpen.size() - 1).ended) pop();
    }

    private void push(Call call) {
        mOpen.add(call);
        write('B', call.name);
    }

    private Call pop() {
        write('E', "");
        return mOpen.remove(mOpen.size() - 1);
    }

    public boolean isRecording() {
        return sOut != null && mMuted == 0 && !sWithoutCalls;
    }

    public void argument(String name, String text) {
        if (!isRecording()) return;
        mOpen.get(mOpen.size() - 1).arguments.add(name + " " + text);
        write('A', name + " " + text);
    }

    /** A child of a fork is in the middle of all its parent's calls. Returns whether it goes on. */
    public boolean resumeInChild() {
        mTid = Os.gettid();
        mNamed = false;
        // A child of init has become another program, and will return to none of them.
        if (!mOpen.isEmpty() && mOpen.get(0).name.startsWith("com.android.init.")) mOpen.clear();
        for (Call call : mOpen) {
            write('B', call.name);
            for (String argument : call.arguments) write('A', argument);
        }
        return !mOpen.isEmpty();
    }

    public void write(char kind, String text) {
        write(kind, now(), text);
    }

    public void write(char kind, long time, String text) {
        FileOutputStream out = sOut;
        if (out == null || mMuted > 0 || (sWithoutCalls && "sTD".indexOf(kind) < 0)) return;
        if (!mNamed) {
            mNamed = true;
            write('T', time, Thread.currentThread().getName());
        }
        String line = kind + " " + Os.getpid() + " " + mTid + " " + time + " " + text;
        try {
            out.write((line.replace('\n', ' ').replace('\r', ' ') + "\n").getBytes(UTF_8));
            if (sEvents.incrementAndGet() % 1024 == 0
                    && DevicePaths.resolve(FILE).toFile().length() > MAX_BYTES) {
                sOut = null;
            }
        } catch (IOException fullDisk) {
            sOut = null;
        }
    }
}
