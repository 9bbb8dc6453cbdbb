package bootdroid.shell;

import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.ShellError;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * All that one shell remembers. Where mksh forks, this is copied. One thread uses each copy, though
 * others look at its traps and options.
 */
final class ShellState {
    /** Stands where a file's name would, for commands that come from no file. */
    static final String NO_FILE = "/system/bin/sh";

    /** Keeps a script within a thread's stack. */
    private static final int MAX_DEPTH = 500;

    /** A function, and the file that its lines are in. */
    record Function(Node.Function definition, String file) {}

    final Variables variables;
    final DescriptorTable descriptors;
    final Map<String, Function> functions = new HashMap<>();

    /** By their long names. */
    final Set<String> options = ConcurrentHashMap.newKeySet();

    /** By the signal's name, or {@code EXIT} or {@code ERR}. An empty action ignores a signal. */
    final Map<String, String> traps = new ConcurrentHashMap<>();

    /** What {@code &} has started, and no {@code wait} has collected. */
    final List<Task> jobs = new ArrayList<>();

    /** Whose thread runs this shell. A subshell has its parent's. */
    Task task;

    String name = NO_FILE;
    List<String> arguments = List.of();
    String directory = "/";
    int umask = Umask.INHERITED;
    int status;

    /** {@code $$}, which subshells keep. */
    int pid;

    /** {@code $!}, or 0. */
    int lastJob;

    /** Of the last {@code $(...)} in the command that is running. */
    int substitutionStatus;

    /** Of each part of the last command, if that was a pipeline. */
    List<Integer> pipeStatuses = List.of();

    String file = NO_FILE;
    int line;

    /** How many conditions are around the running command. In one, {@code set -e} has no effect. */
    int conditions;

    /** How many loops {@code break} could leave. */
    int loops;

    /** How many functions, {@code eval}s, traps and files are running. */
    int calls;

    private int mDepth;

    ShellState(Variables variables, DescriptorTable descriptors, Task task) {
        this.variables = variables;
        this.descriptors = descriptors;
        this.task = task;
    }

    /** {@link Interpreter#runToEnd} closes the copy's descriptors. */
    ShellState fork() {
        ShellState copy = new ShellState(variables.copy(), descriptors.copy(), task);
        copy.functions.putAll(functions);
        copy.options.addAll(options);
        copy.options.remove("interactive");
        copy.traps.putAll(traps);
        copy.traps.values().removeIf(action -> !action.isEmpty());
        copy.name = name;
        copy.arguments = arguments;
        copy.directory = directory;
        copy.umask = umask;
        copy.status = status;
        copy.pipeStatuses = pipeStatuses;
        copy.pid = pid;
        copy.lastJob = lastJob;
        copy.file = file;
        copy.line = line;
        copy.conditions = conditions;
        copy.calls = calls;
        copy.mDepth = mDepth;
        return copy;
    }

    Streams streams() {
        return descriptors.streams(directory);
    }

    /** Everything that recurses while a script runs passes through here. */
    <T> T nested(Supplier<T> work) {
        try {
            if (++mDepth > MAX_DEPTH) {
                throw new ShellError(
                        "commands and expansions are nested more than " + MAX_DEPTH + " deep");
            }
            return work.get();
        } finally {
            mDepth--;
        }
    }

    void warn(String message) {
        warn(message, line);
    }

    /** As mksh does, {@code FILE[LINE]: message}. A one-liner needs no number. */
    private void warn(String message, int at) {
        boolean numbered = at > 1 || (at == 1 && !file.equals(NO_FILE));
        descriptors.get(2).tell(file + (numbered ? "[" + at + "]" : "") + ": " + message);
    }

    /** Reports the error while its line and redirections still hold. */
    Jump fail(ShellError error) {
        warn(String.valueOf(error.getMessage()), error.line > 0 ? error.line : line);
        return new Jump(Jump.Kind.FAIL, error.status);
    }
}
