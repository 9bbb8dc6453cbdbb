package bootdroid.shell;

import bootdroid.shell.internal.Glob;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;
import bootdroid.shell.internal.Word.Parameter;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** The values of parameters, and the operators that measure, cut and replace them. */
final class Parameters {
    /** A parameter that is not set has no items, and only a list can have several. */
    record Value(List<String> items, int index) {}

    private Parameters() {}

    static Value lookUp(Parameter parameter, ShellState shell) {
        String name = parameter.name();
        Word subscript = parameter.index();
        if (name.equals("PIPESTATUS")) {
            List<Integer> statuses =
                    shell.pipeStatuses.isEmpty() ? List.of(shell.status) : shell.pipeStatuses;
            shell.variables.setElements(
                    name, statuses.stream().map(String::valueOf).toList(), false);
        }
        if (!parameter.list().isEmpty()) {
            return new Value(
                    subscript == null
                            ? shell.arguments
                            : List.copyOf(shell.variables.elements(name).values()),
                    0);
        }
        int index = subscript == null ? 0 : calculate(subscript, shell);
        String value = valueOf(name, index, shell);
        return new Value(value == null ? List.of() : List.of(value), index);
    }

    /** Applies any operator that does not ask whether the parameter is set. */
    static List<String> transform(Parameter parameter, Value value, ShellState shell) {
        String operator = parameter.operator();
        if (!parameter.list().isEmpty()) {
            if (operator.equals(Parameter.INDICES)) {
                return shell.variables.elements(parameter.name()).keySet().stream()
                        .map(String::valueOf)
                        .toList();
            }
            return operator.isEmpty()
                    ? value.items()
                    : List.of(Integer.toString(value.items().size()));
        }
        if (value.items().isEmpty() && shell.options.contains("nounset")) {
            throw new ShellError(parameter.name() + ": parameter not set");
        }
        String text = String.join("", value.items());
        return List.of(
                switch (operator) {
                    case "" -> text;
                    case Parameter.LENGTH ->
                            Integer.toString(text.codePointCount(0, text.length()));
                    case ":" -> slice(text, parameter, shell);
                    case "#", "##", "%", "%%" ->
                            trim(text, operator, Expansion.toPattern(parameter.first(), shell));
                    default -> replace(text, parameter, shell);
                });
    }

    private static @Nullable String valueOf(String name, int index, ShellState shell) {
        if (Character.isDigit(name.charAt(0))) {
            int number = Integer.parseInt(name);
            if (number == 0) return shell.name;
            return number <= shell.arguments.size() ? shell.arguments.get(number - 1) : null;
        }
        return switch (name) {
            case "?" -> Integer.toString(shell.status);
            case "#" -> Integer.toString(shell.arguments.size());
            case "$" -> Integer.toString(shell.pid);
            case "!" -> shell.lastJob == 0 ? null : Integer.toString(shell.lastJob);
            case "-" -> ShellOptions.letters(shell);
            case "LINENO" -> Integer.toString(shell.line);
            default -> shell.variables.get(name, index);
        };
    }

    private static int calculate(Word expression, ShellState shell) {
        return shell.variables.calculate(Expansion.toText(expression, shell));
    }

    /** A negative start counts from the end, and a negative length takes all the rest. */
    private static String slice(String text, Parameter parameter, ShellState shell) {
        int[] points = text.codePoints().toArray();
        int start = calculate(parameter.first(), shell);
        start = start < 0 ? Math.max(0, points.length + start) : Math.min(start, points.length);
        Word second = parameter.second();
        int length = second == null ? -1 : calculate(second, shell);
        int rest = points.length - start;
        return new String(points, start, length < 0 ? rest : Math.min(length, rest));
    }

    private static String trim(String text, String operator, Glob pattern) {
        boolean longest = operator.length() == 2;
        if (operator.startsWith("#")) {
            return text.substring(Math.max(0, pattern.prefix(text, 0, longest)));
        }
        int start = pattern.suffix(text, longest);
        return start < 0 ? text : text.substring(0, start);
    }

    private static String replace(String text, Parameter parameter, ShellState shell) {
        Glob pattern = Expansion.toPattern(parameter.first(), shell);
        Word second = parameter.second();
        String replacement = second == null ? "" : Expansion.toText(second, shell);
        String operator = parameter.operator();
        if (operator.equals("/%")) {
            int start = pattern.suffix(text, true);
            return start < 0 ? text : text.substring(0, start) + replacement;
        }
        if (operator.equals("/#")) {
            int end = pattern.prefix(text, 0, true);
            return end < 0 ? text : replacement + text.substring(end);
        }
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            Interpreter.checkSignals(shell);
            int end = pattern.prefix(text, at, true);
            if (end <= at) {
                result.append(text.charAt(at++));
                continue;
            }
            result.append(replacement);
            if (operator.equals("/")) return result + text.substring(end);
            if (result.length() > Variables.MAX_LENGTH) {
                throw new ShellError(parameter.name() + " grows past 4 MiB");
            }
            at = end;
        }
        return result.toString();
    }
}
