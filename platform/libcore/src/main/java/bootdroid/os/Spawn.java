package bootdroid.os;

import static android.system.OsConstants.F_SETFD;

import static bootdroid.internal.Native.POSIX;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.debug.internal.DebugPlan;
import bootdroid.debug.internal.Jdwp;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Starts a {@link Program} as a child process, which {@link Children} collects.
 *
 * <p>Unless told otherwise, the child has this process's identity, environment, process group and
 * standard streams. It gets no other descriptor.
 */
public final class Spawn {
    private final List<String> mArgv;
    private final Map<Integer, Integer> mFds = new TreeMap<>();
    private final Map<String, String> mEnvironment = new HashMap<>(Environ.all());
    private Identity mIdentity = ProcessTable.self();
    private @Nullable Lifeline mLifeline;

    /** {@code argv} starts with the executable's device path. */
    public Spawn(List<String> argv) {
        mArgv = List.copyOf(argv);
    }

    public Spawn identity(Identity identity) {
        mIdentity = identity;
        return this;
    }

    /** Lets a child that is not root keep these. Call it after {@link #environment}. */
    public Spawn capabilities(long kept) {
        mEnvironment.put(Program.CAPABILITIES_VARIABLE, Long.toString(kept));
        return this;
    }

    /** Replaces the whole environment. */
    public Spawn environment(Map<String, String> variables) {
        mEnvironment.clear();
        mEnvironment.putAll(variables);
        return this;
    }

    /** The caller still owns these, and may close them once the child has started. */
    public Spawn stdio(FileDescriptor in, FileDescriptor out, FileDescriptor err) {
        mFds.put(0, Descriptors.number(in));
        mFds.put(1, Descriptors.number(out));
        mFds.put(2, Descriptors.number(err));
        return this;
    }

    /** Hands a socket or pipe down under the same number. */
    public Spawn keep(FileDescriptor fd) {
        mFds.put(Descriptors.number(fd), Descriptors.number(fd));
        return this;
    }

    /** Makes the child lead a process group, which lives only while {@code lifeline} is open. */
    public Spawn ownProcessGroup(Lifeline lifeline) {
        mLifeline = lifeline;
        return this;
    }

    /** Starts the child in a new VM, and returns its pid. Any thread of any process may. */
    public int exec() throws IOException {
        String program = mArgv.get(0);
        // app_process chooses another VM, and that one gets the agent.
        boolean debugged = DebugPlan.names(program) && !program.endsWith("/app_process");
        List<String> options = debugged ? Jdwp.vmOptions(program, false) : List.of();
        return exec(new Vm(Vm.forPrograms().classPath(), options));
    }

    /** The same, in the given VM. */
    public int exec(Vm vm) throws IOException {
        prepare();
        try {
            int pid =
                    Exec.spawn(vm.command(mArgv), mEnvironment, mIdentity, mFds, mLifeline != null);
            if (mLifeline != null) mLifeline.attach(pid);
            return pid;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** The system call, which a module above this one has. */
    interface Forker {
        int fork() throws IOException;
    }

    /** Starts the child as a copy of this VM, and returns its pid. */
    int forkBy(Forker forker) throws IOException {
        Program program = prepare();
        int pid = forker.fork();
        // Both sides make the group and tie it to the lifeline, since either may run first.
        if (mLifeline != null) POSIX.setpgid(pid, pid);
        if (pid == 0) becomeProgram(program);
        try {
            if (mLifeline != null) mLifeline.attach(pid);
            return pid;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private Program prepare() throws IOException {
        Program program = Program.find(mArgv);
        FileDescriptor lifeline = mLifeline != null ? mLifeline.groupEnd() : Lifeline.inherited();
        if (lifeline != null) {
            keep(lifeline);
            mEnvironment.put(Lifeline.VARIABLE, Integer.toString(Descriptors.number(lifeline)));
        }
        return program;
    }

    private void becomeProgram(Program program) {
        try {
            if (mLifeline != null) mLifeline.attach(Os.getpid());
            for (Map.Entry<Integer, Integer> fd : mFds.entrySet()) {
                Os.fcntlInt(Os.dup2(Descriptors.of(fd.getValue()), fd.getKey()), F_SETFD, 0);
            }
            for (Map.Entry<Integer, String> fd : OpenFiles.listSpecial().entrySet()) {
                int number = fd.getKey();
                if (!mFds.containsKey(number) && !OpenFiles.belongsToVm(number, fd.getValue())) {
                    POSIX.close(number);
                }
            }
            Environ.replace(mEnvironment);
            Program.run(mArgv, program, mIdentity);
        } catch (ErrnoException e) {
            System.err.println("cannot start " + mArgv.get(0) + ": " + e.getMessage());
        } finally {
            Runtime.getRuntime().halt(127); // Never back into the parent's code.
        }
    }

    /**
     * Starts the child as a copy of this VM.
     *
     * @deprecated Use {@code Fork.spawn}.
     */
    @Deprecated
    public int fork() throws IOException {
        try {
            Method spawn = Class.forName("bootdroid.os.Fork").getMethod("spawn", Spawn.class);
            return (int) spawn.invoke(null, this);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IOException cause) throw cause;
            throw new LinkageError("cannot fork", e);
        }
    }
}
