package bootdroid.shell;

import android.os.RemoteException;

import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.shell.internal.Escapes;
import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.Node.Assignment;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;
import bootdroid.text.Causes;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Runs a simple command: expands its words, redirects and assigns. Its name is then looked for
 * among the special builtins, the functions, the other builtins, and the files on {@code PATH}.
 */
final class SimpleCommands {
    static final int NOT_FOUND = 127;

    private static final String BIN = "/system/bin/";
    private static final Set<String> MAKE_FILES = Set.of("cp", "mkdir", "touch");

    private SimpleCommands() {}

    static int run(Node.Simple command, ShellState shell) {
        shell.line = command.line();
        shell.substitutionStatus = 0;
        List<String> argv = Expansion.toCommand(command.words(), shell);
        shell.pipeStatuses = List.of();
        boolean special = !argv.isEmpty() && Builtins.SPECIAL.containsKey(argv.get(0));
        boolean temporary = !argv.isEmpty() && !special && !command.assignments().isEmpty();
        boolean exec = special && argv.get(0).equals("exec");
        if (temporary) shell.variables.push();
        try (Redirections redirections = new Redirections(shell)) {
            OpenFile stderr = shell.descriptors.get(2);
            if (!redirections.apply(command.redirections())) {
                if (special) throw new Jump(Jump.Kind.FAIL, 1);
                return 1;
            }
            List<String> trace = new ArrayList<>();
            for (Assignment assignment : command.assignments()) {
                trace.add(
                        assign(
                                assignment,
                                temporary,
                                temporary || (exec && argv.size() > 1),
                                shell));
            }
            if (shell.options.contains("xtrace")) {
                argv.forEach(word -> trace.add(Escapes.quote(word)));
                stderr.tell(shell.variables.get("PS4", "") + String.join(" ", trace));
            }
            if (argv.isEmpty()) return shell.substitutionStatus;
            if (exec) redirections.keep();
            ShellState.Function function = special ? null : shell.functions.get(argv.get(0));
            if (function != null) return call(function, argv, shell);
            return execute(argv, shell, command == shell.task.command);
        } finally {
            if (temporary) shell.variables.pop();
        }
    }

    /**
     * Runs anything but a function. If it is {@code alone} in its task, it gets that task's
     * signals.
     */
    static int execute(List<String> argv, ShellState shell, boolean alone) {
        String name = argv.get(0);
        List<String> args = new ArrayList<>(argv.subList(1, argv.size()));
        Streams io = shell.streams();
        Builtins.Builtin builtin = Builtins.find(name);
        try {
            int status =
                    builtin != null
                            ? builtin.run(shell, args, io)
                            : runFile(name, args, shell, io, alone);
            if (!io.out().checkError() || Thread.currentThread().isInterrupted()) return status;
            String file = shell.descriptors.get(1).name;
            if (file != null) {
                throw new IOException("cannot write " + file + DurableFiles.noteOnFullDisk(""));
            }
            // No one reads. SIGPIPE ends the process that wrote, which for a builtin is the shell.
            if (builtin != null) throw new Jump(Jump.Kind.EXIT, 128 + Signals.PIPE);
            return 128 + Signals.PIPE;
        } catch (Jump jump) {
            throw jump;
        } catch (ShellError e) {
            Jump failure = shell.fail(e);
            if (Builtins.SPECIAL.containsKey(name)) throw failure;
            return e.status;
        } catch (InterruptedException | InterruptedIOException | ClosedByInterruptException e) {
            Thread.currentThread().interrupt();
            return Sh.INTERRUPTED;
        } catch (IOException | RemoteException | RuntimeException e) {
            String message = name + ": " + Causes.of(e);
            if (Builtins.SPECIAL.containsKey(name)) throw shell.fail(new ShellError(message));
            if (builtin == null || Commands.ALL.containsKey(name)) {
                shell.descriptors.get(2).tell(message);
            } else {
                shell.warn(message);
            }
            return 1;
        }
    }

    /** The device path of a program or a script. The shell's commands are in every {@code PATH}. */
    static @Nullable String find(String name, ShellState shell) throws IOException {
        if (name.isEmpty()) return null;
        Streams io = shell.streams();
        List<String> directories =
                name.contains("/")
                        ? List.of("")
                        : List.of((shell.variables.get("PATH", "") + ":" + BIN).split(":"));
        for (String directory : directories) {
            String path =
                    io.pathOf(directory.isEmpty() ? name : directory + "/" + name)
                            .replaceAll("/+(\\./+)?", "/");
            if (commandAt(path) != null || Files.isRegularFile(DevicePaths.resolve(path))) {
                return path;
            }
        }
        return null;
    }

    private static @Nullable Command commandAt(String path) {
        return path.startsWith(BIN) ? Commands.ALL.get(path.substring(BIN.length())) : null;
    }

    private static int runFile(
            String name, List<String> args, ShellState shell, Streams io, boolean alone)
            throws IOException, RemoteException, InterruptedException {
        String path = find(name, shell);
        if (path == null && name.contains("/") && Files.isDirectory(io.resolve(name))) {
            shell.warn(name + ": Is a directory");
            return ChildProcess.CANNOT_RUN;
        }
        if (path == null) {
            shell.warn(
                    Builtins.LACKING.contains(name)
                            ? ShellError.lacks("'" + name + "'")
                            : name + ": not found");
            return NOT_FOUND;
        }
        Command command = commandAt(path);
        if (command == null) return ChildProcess.run(path, args, shell, alone);
        if (path.equals(BIN + "which")
                && args.stream().noneMatch(arg -> arg.matches("-h|--help"))) {
            // The script's PATH is not in this process's environment.
            return PathTools.which(new Arguments(args), io, shell.variables.get("PATH", ""));
        }
        if (!MAKE_FILES.contains(path.substring(BIN.length()))) {
            return command.run(new Arguments(args), io);
        }
        try (Umask.Hold unused = Umask.hold(shell.umask)) {
            return command.run(new Arguments(args), io);
        }
    }

    private static int call(ShellState.Function function, List<String> argv, ShellState shell) {
        List<String> arguments = shell.arguments;
        String name = shell.name;
        int loops = shell.loops;
        shell.arguments = List.copyOf(argv.subList(1, argv.size()));
        shell.loops = 0;
        shell.variables.push();
        if (function.definition().keyword()) {
            shell.name = argv.get(0);
            shell.variables.local("OPTIND").values.put(0, "1");
        }
        try {
            return Interpreter.call(
                    function.file(),
                    shell,
                    () -> Interpreter.run(function.definition().body(), shell));
        } catch (Jump jump) {
            if (jump.kind != Jump.Kind.RETURN) throw jump;
            return jump.value;
        } finally {
            shell.variables.pop();
            shell.arguments = arguments;
            shell.name = name;
            shell.loops = loops;
        }
    }

    /** Returns what {@code set -x} shows of it. */
    private static String assign(
            Assignment assignment, boolean local, boolean export, ShellState shell) {
        Variables variables = shell.variables;
        String name = assignment.name();
        List<Word> elements = assignment.elements();
        if (elements != null) {
            List<String> values = Expansion.toArguments(elements, shell);
            variables.setElements(name, values, assignment.append());
            return name + "=(" + String.join(" ", values) + ")";
        }
        Word subscript = assignment.index();
        int index = subscript == null ? 0 : variables.calculate(Expansion.toText(subscript, shell));
        String value = Expansion.toText(assignment.value(), shell);
        if (assignment.append()) value = variables.read(name, index) + value;
        variables.writable(name);
        if (local) variables.local(name);
        variables.write(name, index, value);
        variables.declare(name).exported |= export;
        return name + "=" + Escapes.quote(value);
    }
}
