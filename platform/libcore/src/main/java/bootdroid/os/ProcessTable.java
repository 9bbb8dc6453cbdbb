package bootdroid.os;

import static bootdroid.internal.Native.POSIX;

import static java.nio.charset.StandardCharsets.US_ASCII;

import bootdroid.debug.internal.JdwpRecord;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Which processes belong to this device, and under which Android uid: a file for each in {@code
 * /dev/pids}.
 *
 * <p>A kernel keeps this for Android. Here all processes have the host user's uid, so init's and
 * zygote's children write their record before any program code runs, and every check reads it. That
 * teaches the model, but does not contain hostile code. Under {@link Isolation} the kernel is asked
 * instead.
 */
public final class ProcessTable {
    private static volatile @Nullable Identity sSelf;

    private ProcessTable() {}

    /** Takes an identity, where Android would call setgroups, setgid and setuid. */
    public static void enter(Identity identity) throws IOException {
        enter(identity, 0);
    }

    /** The same, keeping these capabilities if the kernel has any to give. */
    public static void enter(Identity identity, long capabilities) throws IOException {
        if (Isolation.isOn()) {
            Isolation.become(identity, capabilities);
        } else {
            record(POSIX.getpid(), identity);
        }
        sSelf = identity;
    }

    static void record(int pid, Identity identity) throws IOException {
        ProcessStat process = Objects.requireNonNull(ProcessStat.of(pid));
        File draft = new File(directory(), "." + pid);
        directory().mkdirs();
        try (OutputStream out = new FileOutputStream(draft)) {
            out.write((process.startTime() + " " + identity).getBytes(US_ASCII));
        }
        if (!draft.renameTo(recordOf(pid))) throw new IOException("cannot rename " + draft);
    }

    /** This process's identity. */
    public static Identity self() {
        Identity self = sSelf;
        return self != null ? self : identify(POSIX.getpid());
    }

    /** The identity to check a caller by. A tool that was started from the host is shell. */
    public static Identity identify(int pid) {
        Identity identity = find(pid);
        if (identity != null) return identity;
        // A caller must not gain rights by exiting. From outside a namespace, its pid is 0.
        return pid == 0 || ProcessStat.of(pid) != null
                ? Identity.SHELL
                : Identity.of(AndroidIds.NOBODY);
    }

    /** Returns null for a process outside the device. One without a record is as its parent. */
    public static @Nullable Identity find(int pid) {
        if (!DevicePaths.hasRoot()) return null;
        for (ProcessStat at = ProcessStat.of(pid); at != null; at = ProcessStat.of(at.ppid())) {
            Identity identity = read(at);
            if (identity != null) return identity;
        }
        return null;
    }

    /** The processes that have a record, by pid. */
    public static List<ProcessStat> list() {
        Map<Integer, ProcessStat> processes = new TreeMap<>();
        File directory = Isolation.isOn() ? new File("/proc") : directory();
        for (String name : Objects.requireNonNullElse(directory.list(), new String[0])) {
            ProcessStat stat =
                    Character.isDigit(name.charAt(0))
                            ? ProcessStat.of(Integer.parseInt(name))
                            : null;
            if (stat != null && read(stat) != null) processes.put(stat.pid(), stat);
        }
        return new ArrayList<>(processes.values());
    }

    static void remove(int pid) {
        if (!Isolation.isOn()) recordOf(pid).delete();
        JdwpRecord.remove(pid);
        new File(DevicePaths.root().toFile(), "dev/binder/" + pid).delete(); // Its Binder socket.
    }

    /** The start time keeps a stale record from passing to a stranger who gets the same pid. */
    private static @Nullable Identity read(ProcessStat process) {
        if (Isolation.isOn()) return Isolation.identityOf(process.pid());
        try (InputStream in = new FileInputStream(recordOf(process.pid()))) {
            String[] record = new String(in.readAllBytes(), US_ASCII).split(" ");
            return Long.parseLong(record[0]) == process.startTime()
                    ? Identity.parse(record[1])
                    : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static File recordOf(int pid) {
        return new File(directory(), Integer.toString(pid));
    }

    private static File directory() {
        return new File(DevicePaths.root().toFile(), "dev/pids");
    }
}
