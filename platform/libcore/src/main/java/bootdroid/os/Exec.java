package bootdroid.os;

import static android.system.OsConstants.FD_CLOEXEC;
import static android.system.OsConstants.F_SETFD;

import static bootdroid.os.LibC.C;
import static bootdroid.os.LibC.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;

import jnr.ffi.Memory;
import jnr.ffi.Pointer;
import jnr.ffi.Runtime;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two ways to a new VM. ProcessBuilder offers neither, and cannot pass descriptors on. */
public final class Exec {
    private static final short POSIX_SPAWN_SETPGROUP = 2;
    private static final short POSIX_SPAWN_SETSIGMASK = 8;

    /** More than any C library needs for the opaque arguments of posix_spawn. */
    private static final int OPAQUE_SIZE = 1024;

    private Exec() {}

    /**
     * Runs this process's program again from the start, in another VM under the same pid. Of the
     * old VM's files only {@code kept} stay open, and so keep their locks.
     */
    public static void restartIn(Vm vm, Path... kept) throws IOException {
        for (Map.Entry<Integer, String> fd : Descriptors.listOpen().entrySet()) {
            if (!Descriptors.belongsToVm(fd.getKey(), fd.getValue())) continue;
            boolean keep = List.of(kept).contains(Path.of(fd.getValue()));
            C.fcntl(fd.getKey(), F_SETFD, keep ? 0 : FD_CLOEXEC);
        }
        replaceWith(vm.command(Program.argv()), ProcessTable.self());
    }

    static void replaceWith(List<String> command, Identity identity) throws IOException {
        Pointer argv = strings(command);
        Pointer environment = environment(Environ.all(), identity);
        try {
            check("execve", () -> C.execve(command.get(0), argv, environment));
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /**
     * Starts a child and returns its pid.
     *
     * @param fds for each descriptor that the child gets, which of this process's it is
     */
    static int spawn(
            List<String> command,
            Map<String, String> variables,
            Identity identity,
            Map<Integer, Integer> fds,
            boolean ownProcessGroup)
            throws ErrnoException {
        Pointer attributes = allocate(0);
        C.posix_spawnattr_init(attributes);
        int group = ownProcessGroup ? POSIX_SPAWN_SETPGROUP : 0;
        C.posix_spawnattr_setflags(attributes, (short) (POSIX_SPAWN_SETSIGMASK | group));

        Pointer actions = allocate(0);
        C.posix_spawn_file_actions_init(actions);
        C.posix_spawn_file_actions_addchdir_np(actions, DevicePaths.root().toString());
        fds.forEach((child, own) -> C.posix_spawn_file_actions_adddup2(actions, own, child));
        for (int fd : Descriptors.listOpen().keySet()) {
            if (!fds.containsKey(fd)) C.posix_spawn_file_actions_addclose(actions, fd);
        }

        int[] pid = new int[1];
        Pointer argv = strings(command);
        Pointer environment = environment(variables, identity);
        try {
            int errno = C.posix_spawn(pid, command.get(0), actions, attributes, argv, environment);
            if (errno != 0) throw new ErrnoException("posix_spawn", errno);
            return pid[0];
        } finally {
            C.posix_spawn_file_actions_destroy(actions);
            Reference.reachabilityFence(List.of(attributes, actions, argv, environment));
        }
    }

    private static Pointer environment(Map<String, String> variables, Identity identity) {
        Map<String, String> all = new HashMap<>(variables);
        all.put(Program.IDENTITY_VARIABLE, identity.toString());
        all.put("LC_ALL", "C.UTF-8"); // The JDK takes the encoding of file names from this.
        List<String> entries = new ArrayList<>();
        all.forEach((name, value) -> entries.add(name + "=" + value));
        return strings(entries);
    }

    /** Builds a {@code char *[]} that ends in NULL, with the text behind it. */
    private static Pointer strings(List<String> strings) {
        int table = (strings.size() + 1) * Long.BYTES;
        Pointer block = allocate(table + String.join(" ", strings).getBytes(UTF_8).length);
        int at = table;
        for (int i = 0; i < strings.size(); i++) {
            byte[] bytes = strings.get(i).getBytes(UTF_8);
            block.putLong((long) i * Long.BYTES, block.address() + at);
            block.put(at, bytes, 0, bytes.length);
            at += bytes.length + 1;
        }
        return block;
    }

    private static Pointer allocate(int size) {
        return Memory.allocateDirect(Runtime.getSystemRuntime(), size + OPAQUE_SIZE, true);
    }
}
