package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.os.Process;
import android.system.Os;

import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.Program;
import bootdroid.os.Spawn;
import bootdroid.text.Causes;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Runs an executable of the device for the shell, and joins its descriptors to the shell's. */
final class ChildProcess {
    static final int CANNOT_RUN = 126;

    /** Tells a child shell its {@code $PPID}, which must not be the pid of adbd or the console. */
    static final String PARENT_VARIABLE = "BOOTDROID_PPID";

    private ChildProcess() {}

    /** A child that is {@code alone} in its task gets the task's signals. */
    static int run(String path, List<String> args, ShellState shell, boolean alone)
            throws IOException, InterruptedException {
        try {
            Program.requireExecutable(path);
        } catch (IOException e) {
            shell.warn(Causes.of(e));
            return CANNOT_RUN;
        }
        List<String> argv = new ArrayList<>(args);
        argv.add(0, path);
        Map<String, String> environment = shell.variables.environment();
        environment.put("PWD", shell.directory);
        environment.put(PARENT_VARIABLE, Integer.toString(shell.task.pid));
        Spawn child = new Spawn(argv).environment(environment);
        // zygote's pipe to a wrapped process passes through here.
        String kept = Os.getenv("BOOTDROID_KEEP_FDS");
        if (kept != null) child.keep(Descriptors.of(Integer.parseInt(kept)));

        Streams io = shell.streams();
        OpenFile input = shell.descriptors.get(0);
        // One pipe for both keeps their order.
        boolean joined = shell.descriptors.get(1).equals(shell.descriptors.get(2));
        try (LentInput in = input.reads(Sh.STDIN) ? null : new LentInput(input);
                OutputPipe out = new OutputPipe(io.out());
                OutputPipe err = joined ? null : new OutputPipe(io.err())) {
            child.stdio(
                    in == null ? FileDescriptor.in : in.fd(),
                    out.fd(),
                    err == null ? out.fd() : err.fd());
            int pid;
            try (Umask.Hold unused = Umask.hold(shell.umask)) {
                pid = child.exec();
            }
            if (alone) shell.task.forwardSignalsTo(pid);
            return await(pid);
        } finally {
            shell.task.forwardSignalsTo(0);
        }
    }

    /** No interrupt reaches waitpid, so another thread calls it. */
    private static int await(int pid) throws InterruptedException {
        BlockingQueue<Integer> status = new LinkedBlockingQueue<>();
        new Thread(() -> status.add(requireNonNull(Children.await(pid)).code()), "waitpid").start();
        try {
            return status.take();
        } catch (InterruptedException e) {
            Process.killProcessQuiet(pid);
            throw e;
        }
    }
}
