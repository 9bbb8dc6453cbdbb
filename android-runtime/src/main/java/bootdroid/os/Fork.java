package bootdroid.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.debug.internal.FollowedBoot;
import bootdroid.debug.internal.Jdwp;
import bootdroid.internal.BeforeFork;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * {@code fork()} for this VM: the call returns twice, and the child shares the parent's memory
 * until either writes to it.
 *
 * <p>All threads go on in both processes, so call it only from a process that has one thread of its
 * own, as init and zygote do. {@code threads.c} explains how the VM survives.
 */
public final class Fork {
    /** The system property that turns forking off. Its value is the reason. */
    public static final String DISABLED_PROPERTY = Vm.SETTING_PREFIX + "nofork";

    private static final String LIBRARY = "/system/lib/libandroid_runtime.so";
    private static final @Nullable String OBSTACLE = probe();

    /** The VM's own descriptors at the time of {@link #prepare}, with what each points at. */
    private final Map<Integer, String> mOpen;

    private Fork(Map<Integer, String> open) {
        mOpen = open;
    }

    /** Returns null if this VM can fork, and otherwise one line that says why not. */
    public static @Nullable String obstacle() {
        return OBSTACLE;
    }

    /** All three steps below. Returns the child's pid, or 0 in the child. */
    public static int fork(Collection<FileDescriptor> known) throws IOException {
        Fork fork = prepare(known);
        int pid = fork.split();
        if (pid == 0) fork.renewChild();
        return pid;
    }

    /**
     * The first step. A socket or pipe stays shared with the child, which could then read its
     * parent's mail. So, as in Android since 7.0, there is no fork while one is open that the
     * caller has not listed.
     */
    public static Fork prepare(Collection<FileDescriptor> known) throws IOException {
        BeforeFork.runHooks();
        List<FileDescriptor> allowed = new ArrayList<>(known);
        allowed.addAll(SignalPipe.descriptors());
        FileDescriptor lifeline = Lifeline.inherited();
        if (lifeline != null) allowed.add(lifeline);

        Map<Integer, String> open = OpenFiles.listSpecial();
        for (FileDescriptor fd : allowed) open.remove(Descriptors.number(fd));
        for (Map.Entry<Integer, String> fd : open.entrySet()) {
            if (!OpenFiles.belongsToVm(fd.getKey(), fd.getValue())) {
                throw new IOException(
                        "descriptor "
                                + fd.getKey()
                                + " ("
                                + fd.getValue()
                                + ") would leak to the child");
            }
        }
        return new Fork(open);
    }

    /** The system call. Returns the child's pid, or 0 in the child. */
    public int split() throws IOException {
        return forkUnchecked();
    }

    /** The last step, in the child: replaces what it must not share with its parent. */
    public void renewChild() {
        SignalPipe.closeAll();
        InheritedState.renew();
        renewDeadSockets(mOpen);
    }

    /** Starts a program as a copy of this VM, and returns its pid. */
    public static int spawn(Spawn program) throws IOException {
        // No descriptor is checked, since this child closes all that it does not know.
        return program.forkBy(
                () -> {
                    int pid = forkUnchecked();
                    if (pid == 0) new Fork(Map.of()).renewChild();
                    return pid;
                });
    }

    /** Runs a child's first steps on dummies, so that no child has to link them. */
    public static void rehearse() throws ErrnoException {
        InheritedState.renew();
        for (Map.Entry<Integer, String> fd : OpenFiles.listSpecial().entrySet()) {
            OpenFiles.belongsToVm(fd.getKey(), fd.getValue());
        }
        FileDescriptor dummy = Os.open("/dev/null", OsConstants.O_RDONLY, 0);
        renewDeadSockets(Map.of(Descriptors.number(dummy), "socket:"));
        Os.close(dummy);
    }

    private static void renewDeadSockets(Map<Integer, String> open) {
        for (Map.Entry<Integer, String> fd : open.entrySet()) {
            if (fd.getValue().startsWith("socket:")) OpenFiles.renewDeadSocket(fd.getKey());
        }
    }

    private static int forkUnchecked() throws IOException {
        if (OBSTACLE != null) throw new IOException(OBSTACLE);
        BeforeFork.runHooks();
        InheritedState.beforeFork();
        int pid = nativeFork();
        FollowedBoot.afterFork(pid);
        return pid;
    }

    private static @Nullable String probe() {
        String disabled = System.getProperty(DISABLED_PROPERTY);
        if (disabled != null) return disabled;
        try {
            Path excuse = DevicePaths.resolve(LIBRARY + ".missing");
            if (Files.exists(excuse)) return Files.readString(excuse).strip();
            if (!Files.exists(DevicePaths.resolve(LIBRARY))) return LIBRARY + " is missing";

            String maps = new String(Files.readAllBytes(Path.of("/proc/self/maps")), UTF_8);
            if (maps.contains("/libjdwp.so") && !Jdwp.isForkable()) {
                return "only the debugging agent that `boot --debug` loads can be forked";
            }
            if (maps.contains("/hsperfdata_")) return "children would share the VM's counters";

            System.load(DevicePaths.resolve(LIBRARY).toString());
            InheritedState.beforeFork();
            return nativeProbe();
        } catch (IOException | LinkageError e) {
            return "the fork library does not work here: " + e.getMessage();
        }
    }

    private static native @Nullable String nativeProbe();

    private static native int nativeFork() throws IOException;
}
