package bootdroid.shell;

import bootdroid.shell.internal.Escapes;
import bootdroid.shell.internal.ShellError;

import java.util.List;
import java.util.Map;

/** {@code set}, and the same flags on the command line of {@code sh}. */
final class ShellOptions {
    private static final String LETTERS = "aCefnux";

    /** In the order of the letters. */
    private static final List<String> NAMES =
            List.of(
                    "allexport",
                    "noclobber",
                    "errexit",
                    "noglob",
                    "noexec",
                    "nounset",
                    "xtrace",
                    "pipefail");

    private ShellOptions() {}

    static int set(ShellState shell, List<String> args, Streams io) {
        if (args.isEmpty()) {
            for (Map.Entry<String, Variables.Variable> entry :
                    shell.variables.visible().entrySet()) {
                io.out().println(entry.getKey() + "=" + Escapes.quote(entry.getValue().value()));
            }
        } else if (args.equals(List.of("-o"))) {
            for (String name : NAMES) {
                io.out().printf("%-15s%s%n", name, shell.options.contains(name) ? "on" : "off");
            }
        } else if (args.get(0).equals("-A") && args.size() > 1) {
            int first = args.size() > 2 && args.get(2).equals("--") ? 3 : 2;
            shell.variables.setElements(args.get(1), args.subList(first, args.size()), false);
        } else if (take(args, "", shell).contains("-") || !args.isEmpty()) {
            shell.arguments = List.copyOf(args);
        }
        return 0;
    }

    /**
     * Takes the flags from the front of {@code args}, and applies them. Returns those of the
     * letters {@code others} that were there, and a dash for {@code --}.
     */
    static String take(List<String> args, String others, ShellState shell) {
        StringBuilder found = new StringBuilder();
        while (!args.isEmpty() && args.get(0).matches("-.*|\\+.+")) {
            String word = args.remove(0);
            if (word.equals("--")) return found + "-";
            if (word.equals("-")) break;
            if (word.startsWith("--")) throw Arguments.unknown(word);
            for (int i = 1; i < word.length(); i++) {
                char letter = word.charAt(i);
                if (others.indexOf(letter) >= 0) {
                    found.append(letter);
                } else if (letter == 'o' && !args.isEmpty()) {
                    apply(args.remove(0), word.startsWith("-"), shell);
                } else if (LETTERS.indexOf(letter) >= 0) {
                    apply(NAMES.get(LETTERS.indexOf(letter)), word.startsWith("-"), shell);
                } else {
                    throw new IllegalArgumentException(
                            ShellError.lacks("option " + word.charAt(0) + letter));
                }
            }
        }
        return found.toString();
    }

    /** {@code $-}. */
    static String letters(ShellState shell) {
        StringBuilder letters = new StringBuilder(shell.options.contains("interactive") ? "i" : "");
        for (int i = 0; i < LETTERS.length(); i++) {
            if (shell.options.contains(NAMES.get(i))) letters.append(LETTERS.charAt(i));
        }
        return letters.toString();
    }

    private static void apply(String name, boolean on, ShellState shell) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException(ShellError.lacks("option " + name));
        }
        if (!on) {
            shell.options.remove(name);
        } else if (!name.equals("noexec") || !shell.options.contains("interactive")) {
            shell.options.add(name);
        }
        shell.variables.exportAll = shell.options.contains("allexport");
    }
}
