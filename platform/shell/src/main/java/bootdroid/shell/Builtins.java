package bootdroid.shell;

import static java.util.Map.entry;

import bootdroid.proc.internal.Mounts;
import bootdroid.shell.internal.Parser;
import bootdroid.text.TextFiles;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The table of the commands that need the shell itself, and those of them that steer it. */
final class Builtins {
    /** As a {@link Command}, but with the shell, and with arguments that it may change. */
    interface Builtin {
        int run(ShellState shell, List<String> args, Streams io)
                throws IOException, InterruptedException;
    }

    /** No function hides these, assignments before them stay, and their misuse ends a script. */
    static final Map<String, Builtin> SPECIAL =
            Map.ofEntries(
                    entry(".", Builtins::source),
                    entry(":", (shell, args, io) -> 0),
                    entry("break", (shell, args, io) -> leaveLoop(Jump.Kind.BREAK, shell, args)),
                    entry(
                            "continue",
                            (shell, args, io) -> leaveLoop(Jump.Kind.CONTINUE, shell, args)),
                    entry("eval", (shell, args, io) -> eval(shell, args)),
                    entry("exec", (shell, args, io) -> exec(shell, args)),
                    entry("exit", (shell, args, io) -> leave(Jump.Kind.EXIT, shell, args)),
                    entry("export", VariableBuiltins.declaring("-gx")),
                    entry("integer", VariableBuiltins.declaring("-i")),
                    entry("local", VariableBuiltins.declaring("")),
                    entry("readonly", VariableBuiltins.declaring("-gr")),
                    entry("return", (shell, args, io) -> leave(Jump.Kind.RETURN, shell, args)),
                    entry("set", ShellOptions::set),
                    entry("shift", (shell, args, io) -> shift(shell, args)),
                    entry("source", Builtins::source),
                    entry("trap", Signals::trap),
                    entry("typeset", VariableBuiltins.declaring("")),
                    entry("unset", (shell, args, io) -> VariableBuiltins.unset(shell, args)));

    static final Map<String, Builtin> REGULAR =
            Map.ofEntries(
                    entry("[", (shell, args, io) -> Condition.run("[", args, shell)),
                    entry("cd", Builtins::cd),
                    entry("command", Builtins::command),
                    entry("echo", LineBuiltins::echo),
                    entry("getopts", (shell, args, io) -> VariableBuiltins.getopts(shell, args)),
                    entry("jobs", Jobs::list),
                    entry("kill", Signals::killJobs),
                    entry("let", (shell, args, io) -> VariableBuiltins.let(shell, args)),
                    entry("print", LineBuiltins::print),
                    entry("read", LineBuiltins::read),
                    entry("test", (shell, args, io) -> Condition.run("test", args, shell)),
                    entry("type", (shell, args, io) -> describe(args, true, shell, io)),
                    entry("umask", Umask::run),
                    entry("wait", (shell, args, io) -> Jobs.await(shell, args)));

    /** mksh's, which are refused by name. */
    static final Set<String> LACKING =
            Set.of(
                    "alias bg bind builtin fc fg functions hash nameref suspend times ulimit unalias whence"
                            .split(" "));

    private Builtins() {}

    static @Nullable Builtin find(String name) {
        return SPECIAL.getOrDefault(name, REGULAR.get(name));
    }

    /**
     * Takes flags up to the first operand. {@code letters} has a colon after each that has a value.
     */
    static Map<Character, String> flags(List<String> args, String letters) {
        Map<Character, String> flags = new HashMap<>();
        while (!args.isEmpty() && args.get(0).matches("-.+")) {
            String word = args.remove(0);
            if (word.equals("--")) break;
            for (int i = 1; i < word.length(); i++) {
                char letter = word.charAt(i);
                if (letter == ':' || letters.indexOf(letter) < 0) {
                    throw Arguments.unknown(letter == '-' ? word : "-" + letter);
                }
                flags.put(letter, "");
                if (!letters.contains(letter + ":")) continue;
                boolean attached = i + 1 < word.length();
                if (!attached && args.isEmpty()) {
                    throw new IllegalArgumentException("missing value for -" + letter);
                }
                flags.put(letter, attached ? word.substring(i + 1) : args.remove(0));
                break;
            }
        }
        return flags;
    }

    /** The text of a script. */
    static String readScript(String name, Streams io) throws IOException {
        if (io.pathOf(name).equals("/dev/null")) return "";
        Path file = io.resolve(name);
        if (Files.isDirectory(file)) throw new IOException(name + ": Is a directory");
        if (!Files.exists(file)) throw new IOException(name + ": No such file or directory");
        return TextFiles.read(file, name);
    }

    private static int source(ShellState shell, List<String> args, Streams io) throws IOException {
        if (args.isEmpty()) throw new IllegalArgumentException("missing file");
        String name = args.remove(0);
        String path = name.contains("/") ? name : SimpleCommands.find(name, shell);
        if (path == null) throw new IOException(name + ": not found in PATH");
        String script = readScript(path, io);
        List<String> arguments = shell.arguments;
        if (!args.isEmpty()) shell.arguments = args;
        try {
            return Interpreter.call(path, shell, () -> Interpreter.runText(script, 1, shell));
        } catch (Jump jump) {
            if (jump.kind != Jump.Kind.RETURN) throw jump;
            return jump.value;
        } finally {
            if (!args.isEmpty()) shell.arguments = arguments;
        }
    }

    private static int eval(ShellState shell, List<String> args) {
        String script = String.join(" ", args);
        return Interpreter.call(
                shell.file, shell, () -> Interpreter.runText(script, shell.line, shell));
    }

    /** The program is a child all the same, but the shell is gone: no trap of its own runs. */
    private static int exec(ShellState shell, List<String> args) {
        flags(args, "");
        if (args.isEmpty()) return 0;
        shell.traps.values().removeIf(action -> !action.isEmpty());
        boolean alone = shell.task.isOwnedBy(shell);
        throw new Jump(
                Jump.Kind.EXIT, shell.nested(() -> SimpleCommands.execute(args, shell, alone)));
    }

    private static int leave(Jump.Kind kind, ShellState shell, List<String> args) {
        throw new Jump(kind, number(args, shell.status, shell) & 0xff);
    }

    private static int leaveLoop(Jump.Kind kind, ShellState shell, List<String> args) {
        int levels = number(args, 1, shell);
        if (levels < 1) throw new IllegalArgumentException(levels + " is not a number of loops");
        if (shell.loops > 0) throw new Jump(kind, Math.min(levels, shell.loops));
        shell.warn("there is no loop to leave");
        return 0;
    }

    private static int shift(ShellState shell, List<String> args) {
        int count =
                args.size() == 1 ? shell.variables.calculate(args.get(0)) : number(args, 1, shell);
        int size = shell.arguments.size();
        if (count < 0 || count > size) throw new IllegalArgumentException("nothing to shift");
        shell.arguments = List.copyOf(shell.arguments.subList(count, size));
        return 0;
    }

    private static int number(List<String> args, int fallback, ShellState shell) {
        if (args.isEmpty()) return fallback;
        if (args.size() > 1) throw Arguments.unknown(args.get(1));
        if (!args.get(0).matches("-?[0-9]+")) {
            throw new IllegalArgumentException("'" + args.get(0) + "' is not a number");
        }
        return shell.variables.calculate(args.get(0));
    }

    private static int cd(ShellState shell, List<String> args, Streams io) throws IOException {
        flags(args, "P");
        if (args.size() > 1) throw Arguments.unknown(args.get(1));
        String target = args.isEmpty() ? shell.variables.get("HOME", "/") : args.get(0);
        boolean back = target.equals("-");
        if (back) target = shell.variables.get("OLDPWD", shell.directory);
        if (!Files.isDirectory(io.resolve(target))) {
            shell.warn("cd: " + target + ": No such directory");
            return 2;
        }
        shell.variables.set("OLDPWD", shell.directory);
        shell.directory = Mounts.toDevicePath(io.resolve(target));
        shell.variables.set("PWD", shell.directory);
        if (back) io.out().println(shell.directory);
        return 0;
    }

    private static int command(ShellState shell, List<String> args, Streams io) throws IOException {
        Set<Character> flags = flags(args, "vV").keySet();
        if (!flags.isEmpty()) return describe(args, flags.contains('V'), shell, io);
        return args.isEmpty() ? 0 : shell.nested(() -> SimpleCommands.execute(args, shell, false));
    }

    private static int describe(List<String> names, boolean verbose, ShellState shell, Streams io)
            throws IOException {
        flags(names, "");
        int status = 0;
        for (String name : names) {
            String kind = kindOf(name, shell);
            String found = kind != null ? name : SimpleCommands.find(name, shell);
            if (found == null) status = 1;
            if (verbose) {
                io.out()
                        .println(
                                name
                                        + (found == null
                                                ? " not found"
                                                : " is " + (kind != null ? kind : found)));
            } else if (found != null) {
                io.out().println(found);
            }
        }
        return status;
    }

    private static @Nullable String kindOf(String name, ShellState shell) {
        if (Parser.KEYWORDS.contains(name)) return "a reserved word";
        if (SPECIAL.containsKey(name)) return "a special shell builtin";
        if (shell.functions.containsKey(name)) return "a function";
        return REGULAR.containsKey(name) ? "a shell builtin" : null;
    }
}
