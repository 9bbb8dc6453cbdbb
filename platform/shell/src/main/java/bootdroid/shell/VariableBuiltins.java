package bootdroid.shell;

import bootdroid.shell.Variables.Variable;
import bootdroid.shell.internal.Escapes;
import bootdroid.shell.internal.ShellError;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code typeset} and its kin, {@code unset}, {@code let} and {@code getopts}. */
final class VariableBuiltins {
    private static final Pattern OPERAND =
            Pattern.compile("(?s)(\\w+)(?:\\[([^]]*)])?(?:(\\+?)=(.*))?");

    private VariableBuiltins() {}

    /** {@code typeset} with these flags. Without {@code -g}, it makes locals. */
    static Builtins.Builtin declaring(String given) {
        return (shell, args, io) -> {
            if (!given.isEmpty()) args.add(0, given);
            Set<Character> flags = Builtins.flags(args, "agiprx").keySet();
            if (args.isEmpty()) list(flags, shell, io);
            if (flags.contains('p') && !args.isEmpty()) throw Arguments.unknown(args.get(0));
            for (String word : args) declare(operand(word), flags, shell.variables);
            return 0;
        };
    }

    static int unset(ShellState shell, List<String> args) {
        boolean functions = Builtins.flags(args, "fv").containsKey('f');
        int status = 0;
        for (String word : args) {
            if (functions) {
                shell.functions.remove(word);
                continue;
            }
            Matcher operand = operand(word);
            String name = operand.group(1);
            String index = operand.group(2);
            if (operand.group(4) != null) throw Arguments.unknown(word);
            if (shell.variables.declare(name).readOnly) {
                shell.warn("read-only: " + name);
                status = 1;
            } else if (index == null || index.matches("[*@]")) {
                shell.variables.unset(name);
            } else {
                shell.variables.elements(name).remove(shell.variables.calculate(index));
            }
        }
        return status;
    }

    static int let(ShellState shell, List<String> expressions) {
        try {
            if (expressions.isEmpty()) throw new ShellError("let: missing expression");
            int value = 0;
            for (String expression : expressions) value = shell.variables.calculate(expression);
            return value == 0 ? 1 : 0;
        } catch (ShellError e) {
            shell.warn(String.valueOf(e.getMessage()));
            return 2;
        }
    }

    /** As in mksh, {@code OPTIND} passes a word as soon as its first letter is taken. */
    static int getopts(ShellState shell, List<String> args) {
        if (args.size() < 2) throw new IllegalArgumentException("missing letters or name");
        Variables variables = shell.variables;
        String letters = args.get(0);
        List<String> words = args.size() > 2 ? args.subList(2, args.size()) : shell.arguments;
        int next = Math.max(1, variables.calculate(variables.get("OPTIND", "1")));
        int offset = variables.optionOffset;
        if (offset == 0
                || next < 2
                || next - 2 >= words.size()
                || offset >= words.get(next - 2).length()) {
            String word = next <= words.size() ? words.get(next - 1) : "";
            if (word.matches("(?s)-.+")) next++;
            if (word.equals("--") || !word.matches("(?s)-.+")) {
                answer(args.get(1), "?", null, next, variables);
                return 1;
            }
            offset = 1;
        }
        String word = words.get(next - 2);
        String letter = word.substring(offset, ++offset);
        String value = null;
        boolean known = !letter.equals(":") && letters.contains(letter);
        boolean needsValue = known && letters.contains(letter + ":");
        if (needsValue && offset < word.length()) {
            value = word.substring(offset);
        } else if (needsValue && next <= words.size()) {
            value = words.get(next++ - 1);
        }
        if (known && (!needsValue || value != null)) {
            answer(args.get(1), letter, value, next, variables);
        } else if (letters.startsWith(":")) {
            answer(args.get(1), known ? ":" : "?", letter, next, variables);
        } else {
            shell.warn("-" + letter + (known ? ": requires an argument" : ": unknown option"));
            answer(args.get(1), "?", null, next, variables);
        }
        if (!needsValue) variables.optionOffset = offset;
        return 0;
    }

    private static void answer(
            String name, String letter, @Nullable String value, int next, Variables variables) {
        variables.set(name, letter);
        variables.set("OPTIND", Integer.toString(next));
        variables.writable("OPTARG").values.clear();
        if (value != null) variables.set("OPTARG", value);
    }

    private static Matcher operand(String word) {
        Matcher operand = OPERAND.matcher(word);
        Variables.checkName(operand.matches() ? operand.group(1) : word);
        return operand;
    }

    private static void declare(Matcher operand, Set<Character> flags, Variables variables) {
        String name = operand.group(1);
        String value = operand.group(4);
        if (value != null) variables.writable(name);
        Variable variable = flags.contains('g') ? variables.declare(name) : variables.local(name);
        variable.integer |= flags.contains('i');
        variable.exported |= flags.contains('x');
        if (value != null) {
            int index = operand.group(2) == null ? 0 : variables.calculate(operand.group(2));
            variables.write(
                    name,
                    index,
                    operand.group(3).isEmpty() ? value : variables.read(name, index) + value);
        } else if (flags.contains('i') && variable.values.containsKey(0)) {
            variables.set(name, variables.read(name, 0));
        }
        variable.readOnly |= flags.contains('r');
    }

    private static void list(Set<Character> flags, ShellState shell, Streams io) {
        String command =
                flags.contains('x') ? "export " : flags.contains('r') ? "readonly " : "typeset ";
        for (Map.Entry<String, Variable> entry : shell.variables.visible().entrySet()) {
            Variable variable = entry.getValue();
            if ((flags.contains('x') && !variable.exported)
                    || (flags.contains('r') && !variable.readOnly)
                    || (flags.contains('i') && !variable.integer)) {
                continue;
            }
            io.out().println(command + entry.getKey() + "=" + Escapes.quote(variable.value()));
        }
    }
}
