package bootdroid.os;

import static android.system.OsConstants.FD_CLOEXEC;
import static android.system.OsConstants.F_SETFD;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;

import android.system.ErrnoException;

import jnr.ffi.Memory;
import jnr.ffi.Pointer;
import jnr.ffi.Runtime;
import jnr.ffi.byref.IntByReference;
import jnr.posix.SpawnAttribute;
import jnr.posix.UnixLibC;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two ways to a new VM. ProcessBuilder offers neither, and cannot pass descriptors on. */
public final class Exec {
    /** More than any C library needs for the opaque arguments of posix_spawn. */
    private static final int OPAQUE_SIZE = 1024;

    private Exec() {}

    /**
     * Runs this process's program again from the start, in another VM under the same pid. Of the
     * old VM's files only {@code kept} stay open, and so keep their locks.
     */
    public static void restartIn(Vm vm, Path... kept) throws IOException {
        become(vm, Program.argv(), kept);
    }

    /** C's {@code execv}: this process becomes another program of the device. */
    public static void become(List<String> argv) throws IOException {
        Program.find(argv);
        become(Vm.forPrograms(), argv);
    }

    private static void become(Vm vm, List<String> argv, Path... kept) throws IOException {
        for (Map.Entry<Integer, String> fd : OpenFiles.list().entrySet()) {
            if (!OpenFiles.belongsToVm(fd.getKey(), fd.getValue())) continue;
            boolean keep = List.of(kept).contains(Path.of(fd.getValue()));
            POSIX.libc().fcntl(fd.getKey(), F_SETFD, keep ? 0 : FD_CLOEXEC);
        }
        replaceWith(vm.command(argv), ProcessTable.self());
    }

    static void replaceWith(List<String> command, Identity identity) throws IOException {
        String[] argv = command.toArray(new String[0]);
        String[] environment = environment(Environ.all(), identity);
        try {
            check("execve", POSIX.execve(command.get(0), argv, environment));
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
        // POSIX.posix_spawnp cannot set the child's directory, so this uses the layer below it.
        UnixLibC c = (UnixLibC) POSIX.libc();
        Pointer attributes = allocateOpaque();
        c.posix_spawnattr_init(attributes);
        int group = ownProcessGroup ? SpawnAttribute.SETPGROUP : 0;
        c.posix_spawnattr_setflags(attributes, (short) (SpawnAttribute.SETSIGMASK | group));

        Pointer actions = allocateOpaque();
        c.posix_spawn_file_actions_init(actions);
        LINUX.posix_spawn_file_actions_addchdir_np(actions, DevicePaths.root().toString());
        fds.forEach((child, own) -> c.posix_spawn_file_actions_adddup2(actions, own, child));
        for (int fd : OpenFiles.list().keySet()) {
            if (!fds.containsKey(fd)) c.posix_spawn_file_actions_addclose(actions, fd);
        }

        IntByReference pid = new IntByReference();
        String[] argv = command.toArray(new String[0]);
        try {
            int errno =
                    c.posix_spawn(
                            pid,
                            argv[0],
                            actions,
                            attributes,
                            argv,
                            environment(variables, identity));
            if (errno != 0) throw new ErrnoException("posix_spawn", errno);
            return pid.intValue();
        } finally {
            c.posix_spawn_file_actions_destroy(actions);
            c.posix_spawnattr_destroy(attributes);
        }
    }

    private static String[] environment(Map<String, String> variables, Identity identity) {
        Map<String, String> all = new HashMap<>(variables);
        all.put(Program.IDENTITY_VARIABLE, identity.toString());
        all.put("LC_ALL", "C.UTF-8"); // The JDK takes the encoding of file names from this.
        List<String> entries = new ArrayList<>();
        all.forEach((name, value) -> entries.add(name + "=" + value));
        return entries.toArray(new String[0]);
    }

    private static Pointer allocateOpaque() {
        return Memory.allocateDirect(Runtime.getSystemRuntime(), OPAQUE_SIZE, true);
    }
}
