package bootdroid.shell;

import static bootdroid.internal.Native.POSIX;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.Process;
import android.system.Os;

import bootdroid.os.Environ;
import bootdroid.os.Program;
import bootdroid.shell.internal.Parser;
import bootdroid.shell.internal.ShellError;
import bootdroid.text.Causes;
import bootdroid.text.TextFiles;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The device's shell, and {@code /system/bin/sh}. It runs its own commands and the device's
 * executables, never the host's. {@link Parser} makes a script's tree, and {@link Interpreter} runs
 * it.
 */
public final class Sh {
    static final int INTERRUPTED = 130;

    /** Unlike {@code System.in}, it reads no more than it is asked for. */
    static final InputStream STDIN = new FileInputStream(FileDescriptor.in);

    int status;
    boolean exited;

    private final ShellState mShell;

    /** A shell on a thread of another program. {@code argv} is the script's name and arguments. */
    Sh(List<String> argv) {
        this(Task.madeUpPid(), Task.madeUpPid());
        // The daemon's sockets are not for the programs that its shells start.
        for (String name : Environ.all().keySet()) {
            if (name.startsWith("ANDROID_SOCKET_")) mShell.variables.unset(name);
        }
        name(argv);
    }

    private Sh(int pid, int parent) {
        Variables variables = new Variables();
        Environ.all()
                .forEach(
                        (name, value) -> {
                            variables.declare(name).values.put(0, value);
                            variables.declare(name).exported = true;
                        });
        variables.unset(ChildProcess.PARENT_VARIABLE);
        variables.set("PPID", Integer.toString(parent));
        variables.set("USER_ID", Integer.toString(Process.myUid()));
        variables.set("IFS", Fields.DEFAULT_IFS);
        variables.set("OPTIND", "1");
        variables.set("PS4", "+ ");
        variables.set("PWD", "/");
        mShell = new ShellState(variables, new DescriptorTable(), new Task(pid, null));
        mShell.pid = pid;
    }

    /**
     * Takes the flags of {@code set}, and then {@code -c SCRIPT} or the path of a script, and their
     * arguments. With neither, it reads stdin.
     */
    public static void main(String[] args) throws IOException {
        Program.requireDevice(Sh.class);
        String parent = Objects.toString(Os.getenv(ChildProcess.PARENT_VARIABLE), "");
        Sh sh =
                new Sh(
                        Os.getpid(),
                        parent.matches("\\d{1,9}") ? Integer.parseInt(parent) : POSIX.getppid());
        String directory = Objects.toString(Os.getenv("PWD"), "/");
        System.exit(
                sh.runCommandLine(
                        List.of(args), new Streams(STDIN, System.out, System.err, directory)));
    }

    /** Enough of a shell for a command that borrows the work of a builtin. */
    static ShellState stateFor(Streams io) {
        Sh sh = new Sh(List.of(ShellState.NO_FILE));
        sh.attach(io, false);
        sh.mShell.directory = io.directory();
        return sh.mShell;
    }

    static boolean isComplete(String script) {
        try {
            Parser.parse(script, 1);
            int backslashes = 0;
            while (script.startsWith("\\", script.length() - 2 - backslashes)) backslashes++;
            return backslashes % 2 == 0 || !script.endsWith("\n");
        } catch (ShellError e) {
            return !e.unfinished;
        }
    }

    int runCommandLine(List<String> commandLine, Streams io) {
        List<String> args = new ArrayList<>(commandLine);
        mShell.directory = io.directory();
        mShell.variables.set("PWD", io.directory());
        int failure = 2;
        try {
            String flags = ShellOptions.take(args, "cs", mShell);
            if (flags.contains("c")) {
                if (args.isEmpty()) throw new IllegalArgumentException("-c needs a script");
                String script = args.remove(0);
                name(args.isEmpty() ? List.of("sh") : args);
                run(script, io);
            } else if (flags.contains("s") || args.isEmpty()) {
                args.add(0, "sh");
                name(args);
                runInput(io);
            } else {
                failure = SimpleCommands.NOT_FOUND;
                String script = Builtins.readScript(args.get(0), io);
                name(args);
                mShell.file = args.get(0);
                run(script, io);
            }
            return status;
        } catch (IOException | IllegalArgumentException e) {
            io.err().println(ShellState.NO_FILE + ": " + Causes.of(e));
            return failure;
        }
    }

    /** Runs a whole script, as far as its EXIT trap and the end of its jobs. */
    void run(String script, Streams io) {
        begin(io, false);
        try {
            runPart(script, 1);
        } finally {
            end();
        }
    }

    /**
     * The same, but runs each command as it comes. It reads no further, since the rest may be meant
     * for the command.
     */
    void runInput(Streams io) throws IOException {
        begin(io, false);
        try {
            ByteArrayOutputStream script = new ByteArrayOutputStream();
            InputStream in = mShell.descriptors.get(0).in();
            int line = 1;
            for (int c = 0; c >= 0 && !exited; ) {
                c = in.read();
                if (c >= 0) script.write(c);
                if (script.size() > TextFiles.MAX_BYTES) {
                    throw new IOException("a command is longer than 4 MiB");
                }
                if (c >= 0 && (c != '\n' || !isComplete(script.toString(UTF_8)))) continue;
                String text = script.toString(UTF_8);
                if (!text.isBlank() && !text.strip().startsWith("#")) runPart(text, line);
                line += (int) text.lines().count();
                script.reset();
            }
        } finally {
            end();
        }
    }

    /** Then comes {@link #runPart} for each command, and at last {@link #end}. */
    void begin(Streams io, boolean interactive) {
        attach(io, interactive);
        if (interactive) mShell.options.add("interactive");
        exited = false;
        mShell.task.begin(mShell, Thread.currentThread());
    }

    void runPart(String script, int firstLine) {
        mShell.status = status;
        try {
            status = Interpreter.runText(script, firstLine, mShell);
        } catch (Jump jump) {
            status = jump.value;
            exited =
                    !mShell.options.contains("interactive")
                            || jump.kind == Jump.Kind.EXIT
                            || isKilled();
        }
    }

    /**
     * Jobs are threads, and cannot outlive the shell. A script waits for them, and a prompt does
     * not.
     */
    void end() {
        Task task = mShell.task;
        boolean waits =
                !mShell.options.contains("interactive")
                        && !task.isKilled()
                        && !Thread.currentThread().isInterrupted();
        mShell.status = status;
        Interpreter.end(mShell);
        status = mShell.status;
        try {
            if (waits) task.awaitDescendants();
        } catch (InterruptedException e) {
            status = INTERRUPTED;
        }
        task.killDescendants();
        task.end(status);
        Thread.interrupted();
    }

    /** Any thread may end the shell, whatever it traps. */
    void kill() {
        mShell.task.killTree();
    }

    boolean isKilled() {
        return mShell.task.isKilled();
    }

    String directory() {
        return mShell.directory;
    }

    Streams here(Streams io) {
        return new Streams(io.in(), io.out(), io.err(), directory());
    }

    private void name(List<String> argv) {
        mShell.name = argv.get(0);
        mShell.arguments = List.copyOf(argv.subList(1, argv.size()));
    }

    private void attach(Streams io, boolean interactive) {
        DescriptorTable descriptors = mShell.descriptors;
        descriptors.set(0, OpenFile.borrowing(io.in(), null));
        descriptors.set(1, OpenFile.borrowing(null, io.out()));
        descriptors.set(
                2,
                io.err().equals(io.out())
                        ? descriptors.get(1)
                        : OpenFile.borrowing(null, io.err()));
        for (int i = 0; i < 3; i++) descriptors.get(i).terminal = interactive;
    }
}
