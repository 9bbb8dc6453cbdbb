package bootdroid.shell;

import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.Parser;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** Walks a script's tree. Each node leaves its status in the shell. */
final class Interpreter {
    private static final int MAX_CALLS = 100;

    private Interpreter() {}

    static int run(Node node, ShellState shell) {
        try {
            checkSignals(shell);
            shell.status = shell.nested(() -> dispatch(node, shell));
            checkSignals(shell);
            return shell.status;
        } catch (ShellError e) {
            throw shell.fail(e);
        }
    }

    /** The whole life of a subshell. */
    static int runToEnd(Node node, ShellState shell) {
        try {
            shell.status = run(node, shell);
        } catch (Jump jump) {
            shell.status = jump.value;
        } finally {
            end(shell);
        }
        return shell.status;
    }

    /** Runs the EXIT trap, and closes the descriptors. */
    static void end(ShellState shell) {
        try {
            String action = shell.traps.remove("EXIT");
            if (action == null) return;
            shell.task.recover(shell);
            runTrap(action, shell);
        } catch (Jump jump) {
            if (jump.kind != Jump.Kind.SIGNAL) shell.status = jump.value;
        } finally {
            shell.descriptors.close();
        }
    }

    /** Parses all of the text, and only then runs it. */
    static int runText(String script, int firstLine, ShellState shell) {
        try {
            Node tree = Parser.parse(script, firstLine);
            return shell.options.contains("noexec") ? 0 : run(tree, shell);
        } catch (ShellError e) {
            throw shell.fail(e);
        }
    }

    /** Runs a function, an {@code eval} or a file, whose lines are in {@code file}. */
    static int call(String file, ShellState shell, IntSupplier body) {
        if (shell.calls >= MAX_CALLS) {
            throw new ShellError(
                    "functions, eval and . call each other more than " + MAX_CALLS + " deep");
        }
        String callerFile = shell.file;
        int callerLine = shell.line;
        shell.file = file;
        shell.calls++;
        try {
            return body.getAsInt();
        } finally {
            shell.calls--;
            shell.file = callerFile;
            shell.line = callerLine;
        }
    }

    static void checkSignals(ShellState shell) {
        for (int signal = shell.task.takeSignal(shell);
                signal != 0;
                signal = shell.task.takeSignal(shell)) {
            runTrap(shell.traps.getOrDefault(Signals.nameOf(signal), ""), shell);
        }
    }

    private static void runTrap(String action, ShellState shell) {
        int status = shell.status;
        shell.nested(() -> runText(action, shell.line, shell));
        shell.status = status;
    }

    private static int dispatch(Node node, ShellState shell) {
        if (node instanceof Node.Simple simple) {
            return checked(SimpleCommands.run(simple, shell), shell);
        }
        if (node instanceof Node.Sequence sequence) {
            int status = 0;
            for (Node command : sequence.commands()) {
                if (!shell.options.contains("noexec")) status = run(command, shell);
            }
            return status;
        }
        if (node instanceof Node.Chain chain) return runChain(chain, shell);
        if (node instanceof Node.Not not) return test(not.command(), shell) == 0 ? 1 : 0;
        if (node instanceof Node.Pipeline pipeline) return runPipeline(pipeline, shell);
        if (node instanceof Node.Subshell subshell) {
            return checked(runToEnd(subshell.body(), shell.fork()), shell);
        }
        if (node instanceof Node.Redirected redirected) return runRedirected(redirected, shell);
        if (node instanceof Node.If choice) return runIf(choice, shell);
        if (node instanceof Node.Loop loop) return runLoop(loop, shell);
        if (node instanceof Node.For loop) return runFor(loop, shell);
        if (node instanceof Node.Case choice) return runCase(choice, shell);
        if (node instanceof Node.Conditional conditional) {
            return checked(test(conditional.condition(), shell), shell);
        }
        if (node instanceof Node.Comparison comparison) return Condition.compare(comparison, shell);
        if (node instanceof Node.Let let) {
            shell.line = let.line();
            return checked(
                    VariableBuiltins.let(shell, List.of(Expansion.toText(let.expression(), shell))),
                    shell);
        }
        if (node instanceof Node.Function function) {
            shell.functions.put(function.name(), new ShellState.Function(function, shell.file));
        } else {
            Jobs.background(((Node.Background) node).command(), shell);
        }
        return 0;
    }

    /** Where the ERR trap and {@code set -e} take effect. */
    private static int checked(int status, ShellState shell) {
        shell.status = status;
        checkSignals(shell);
        if (status == 0 || shell.conditions > 0) return status;
        String action = shell.traps.remove("ERR");
        if (action != null) {
            runTrap(action, shell);
            shell.traps.putIfAbsent("ERR", action);
        }
        if (shell.options.contains("errexit")) throw new Jump(Jump.Kind.EXIT, status);
        return status;
    }

    /** Runs a command whose failure is an answer. */
    private static int test(Node condition, ShellState shell) {
        shell.conditions++;
        try {
            return run(condition, shell);
        } finally {
            shell.conditions--;
        }
    }

    private static int runChain(Node.Chain chain, ShellState shell) {
        int status = test(chain.first(), shell);
        int left = chain.rest().size();
        for (Node.Link link : chain.rest()) {
            left--;
            if (link.afterSuccess() != (status == 0)) continue;
            status = left > 0 ? test(link.command(), shell) : run(link.command(), shell);
        }
        return status;
    }

    private static int runPipeline(Node.Pipeline pipeline, ShellState shell) {
        List<Integer> statuses = Jobs.pipeline(pipeline.stages(), shell);
        shell.pipeStatuses = statuses;
        int status = 0;
        for (int each : statuses) {
            if (each != 0 || !shell.options.contains("pipefail")) status = each;
        }
        return checked(status, shell);
    }

    private static int runRedirected(Node.Redirected redirected, ShellState shell) {
        shell.line = redirected.line();
        try (Redirections redirections = new Redirections(shell)) {
            if (redirections.apply(redirected.redirections())) {
                return run(redirected.command(), shell);
            }
        }
        return checked(1, shell);
    }

    private static int runIf(Node.If choice, ShellState shell) {
        for (Node.Branch branch : choice.branches()) {
            if (test(branch.condition(), shell) == 0) return run(branch.body(), shell);
        }
        return run(choice.otherwise(), shell);
    }

    private static int runLoop(Node.Loop loop, ShellState shell) {
        return repeat(
                loop.body(), shell, () -> (test(loop.condition(), shell) == 0) != loop.until());
    }

    private static int runFor(Node.For loop, ShellState shell) {
        shell.line = loop.line();
        List<Word> words = loop.words();
        Iterator<String> values =
                (words == null ? shell.arguments : Expansion.toArguments(words, shell)).iterator();
        return repeat(
                loop.body(),
                shell,
                () -> {
                    if (!values.hasNext()) return false;
                    shell.variables.set(loop.name(), values.next());
                    return true;
                });
    }

    private static int repeat(Node body, ShellState shell, BooleanSupplier goesOn) {
        int status = 0;
        shell.loops++;
        try {
            while (true) {
                try {
                    if (!goesOn.getAsBoolean()) return status;
                    status = run(body, shell);
                } catch (Jump jump) {
                    if (jump.kind != Jump.Kind.BREAK && jump.kind != Jump.Kind.CONTINUE) throw jump;
                    if (jump.value > 1) throw new Jump(jump.kind, jump.value - 1);
                    status = 0;
                    shell.status = 0;
                    if (jump.kind == Jump.Kind.BREAK) return 0;
                }
            }
        } finally {
            shell.loops--;
        }
    }

    private static int runCase(Node.Case node, ShellState shell) {
        shell.line = node.line();
        String subject = Expansion.toText(node.subject(), shell);
        int status = 0;
        boolean falling = false;
        for (Node.Choice choice : node.choices()) {
            if (!falling && !matches(choice, subject, shell)) continue;
            status = run(choice.body(), shell);
            if (choice.end().equals(";;")) break;
            falling = choice.end().equals(";&");
        }
        return status;
    }

    private static boolean matches(Node.Choice choice, String subject, ShellState shell) {
        for (Word pattern : choice.patterns()) {
            if (Expansion.toPattern(pattern, shell).matches(subject)) return true;
        }
        return false;
    }
}
