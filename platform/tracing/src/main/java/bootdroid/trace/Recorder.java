package bootdroid.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.Os;

import bootdroid.os.DevicePaths;
import bootdroid.os.Vm;

import org.jspecify.annotations.Nullable;

import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Appends what instrumented code does to {@code /dev/trace}, which all of a device's processes
 * share. Each event is one write, so a killed process loses none. A line is a letter, the pid, the
 * tid, the nanoseconds since power-on, and text:
 *
 * <pre>
 * B CLASS#METHOD LINE   a call begins          E          the innermost call ends
 * P NAME                the process's name     T NAME     the thread's name
 * s KEY                 something is sent      f KEY      it has arrived
 * V                     a new VM has this pid  D PID      a child has been reaped
 * </pre>
 */
public final class Recorder {
    public static final String FILE = "/dev/trace";

    /** Recording stops when the file is this large. */
    private static final long MAX_BYTES = 64 << 20;

    private static final int DUMP_TRANSACTION = 0x5f444d50;
    private static final long POWER_ON = Long.getLong(Vm.POWER_ON_PROPERTY, 0);
    private static final ThreadLocal<Calls> sCalls = new ThreadLocal<>();
    private static final AtomicInteger sEvents = new AtomicInteger();

    /** The programs that only watch the device, and would fill the trace with that. */
    private static final List<String> UNRECORDED =
            List.of("/system/bin/console", "/system/bin/logd", "/sbin/adbd");

    private static volatile @Nullable FileOutputStream sOut;

    /** One thread's calls in progress. */
    private static final class Calls {
        final List<String> open = new ArrayList<>();
        int tid = Os.gettid();
        boolean named;

        /** Above 0 inside a dump, which is left out. */
        int muted;

        long spawnTime;
    }

    private Recorder() {}

    static void start() throws IOException {
        sOut = new FileOutputStream(DevicePaths.resolve(FILE).toFile(), true);
        write('V', "");
        write('f', "process " + Os.getpid());
    }

    public static void enter(String call) {
        Calls calls = calls();
        if (calls.muted > 0) {
            calls.muted++;
            return;
        }
        calls.open.add(call);
        write('B', call);
    }

    public static void exit() {
        Calls calls = calls();
        if (calls.muted > 0) {
            calls.muted--;
            return;
        }
        calls.open.remove(calls.open.size() - 1);
        write('E', "");
    }

    public static void processNamed(String name) {
        write('P', name);
        if (UNRECORDED.contains(name)) sOut = null;
    }

    public static void reaped(int pid) {
        write('D', Integer.toString(pid));
    }

    public static void beforeSpawn() {
        calls().spawnTime = now();
    }

    /**
     * Has the result of a fork or a spawn. A child of a fork is in the middle of all its parent's
     * calls.
     */
    public static void afterSpawn(int pid) {
        Calls calls = calls();
        if (pid != 0) {
            write('s', calls.spawnTime, "process " + pid);
            return;
        }
        calls.tid = Os.gettid();
        calls.named = false;
        // A child of init has become another program, and will return to none of them.
        if (!calls.open.isEmpty() && calls.open.get(0).startsWith("com.android.init.")) {
            calls.open.clear();
        }
        for (String call : calls.open) write('B', call);
        write('f', "process " + Os.getpid());
    }

    public static void sendTransaction(long target, int code, long chain) {
        write('s', keyOf(target, code, chain));
    }

    /** In the place of {@link #enter}. */
    public static void enterTransaction(String call, long target, int code, long chain) {
        if (code == DUMP_TRANSACTION) {
            calls().muted++;
        } else {
            enter(call);
            write('f', keyOf(target, code, chain));
        }
    }

    public static void sendMessage(Object message) {
        write('s', keyOf(message));
    }

    public static void receiveMessage(Object message) {
        write('f', keyOf(message));
    }

    private static String keyOf(Object message) {
        return "message " + Os.getpid() + " " + System.identityHashCode(message);
    }

    /** An object's id is a secret, so only half of it is used. */
    private static String keyOf(long target, int code, long chain) {
        return "binder " + (int) target + " " + code + " " + chain;
    }

    private static Calls calls() {
        if (sCalls.get() == null) sCalls.set(new Calls());
        return sCalls.get();
    }

    private static long now() {
        return System.nanoTime() - POWER_ON;
    }

    private static void write(char kind, String text) {
        write(kind, now(), text);
    }

    private static void write(char kind, long time, String text) {
        FileOutputStream out = sOut;
        Calls calls = calls();
        if (out == null || calls.muted > 0) return;
        if (!calls.named) {
            calls.named = true;
            write('T', time, Thread.currentThread().getName());
        }
        try {
            out.write(
                    (kind
                                    + " "
                                    + Os.getpid()
                                    + " "
                                    + calls.tid
                                    + " "
                                    + time
                                    + " "
                                    + text.replace('\n', ' ')
                                    + "\n")
                            .getBytes(UTF_8));
            if (sEvents.incrementAndGet() % 1024 == 0
                    && DevicePaths.resolve(FILE).toFile().length() > MAX_BYTES) {
                sOut = null;
            }
        } catch (IOException fullDisk) {
            sOut = null;
        }
    }
}
