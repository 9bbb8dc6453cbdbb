package bootdroid.shell;

import bootdroid.shell.internal.Assignments;
import bootdroid.shell.internal.Glob;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;
import bootdroid.shell.internal.Word.Parameter;

import java.util.ArrayList;
import java.util.List;

/** Turns words into arguments, text or patterns. What is put in is never parsed. */
final class Expansion {
    private final ShellState mShell;
    private final Fields mFields;

    /** If not, the result is one piece, whatever it holds. */
    private final boolean mSplits;

    private Expansion(ShellState shell, boolean splits) {
        mShell = shell;
        mFields = new Fields(shell);
        mSplits = splits;
    }

    static List<String> toArguments(List<Word> words, ShellState shell) {
        return expand(words, false, shell);
    }

    /** The same, except that what {@code export} and its kin assign stays whole. */
    static List<String> toCommand(List<Word> words, ShellState shell) {
        return expand(words, true, shell);
    }

    static String toText(Word word, ShellState shell) {
        return whole(word, shell).text();
    }

    static Glob toPattern(Word word, ShellState shell) {
        return whole(word, shell).pattern();
    }

    private static List<String> expand(List<Word> words, boolean isCommand, ShellState shell) {
        Expansion expansion = new Expansion(shell, true);
        for (Word word : words) {
            if (isCommand && Assignments.isDeclared(words.get(0), word)) {
                expansion.mFields.add(toText(word, shell), true);
            } else {
                expansion.append(word, false, false);
            }
            expansion.mFields.end();
        }
        return expansion.mFields.all();
    }

    private static Fields whole(Word word, ShellState shell) {
        return new Expansion(shell, false).append(word, false, false);
    }

    /** The plain text of a word {@code inBraces} is split, as a value is. */
    private Fields append(Word word, boolean quoted, boolean inBraces) {
        return mShell.nested(
                () -> {
                    for (Word.Part part : withHome(word).parts()) append(part, quoted, inBraces);
                    return mFields;
                });
    }

    private void append(Word.Part part, boolean quoted, boolean inBraces) {
        if (part instanceof Word.Text text) {
            if (inBraces) {
                addValue(text.text(), text.quoted());
            } else {
                mFields.add(text.text(), text.quoted());
            }
        } else if (part instanceof Word.Quoted inQuotes) {
            // "$@" of no arguments is no word at all.
            if (inQuotes.inside().parts().isEmpty()) mFields.add("", true);
            append(inQuotes.inside(), true, false);
        } else if (part instanceof Word.Substitution substitution) {
            addValue(Jobs.outputOf(substitution.commands(), mShell), quoted);
        } else if (part instanceof Word.Calculation calculation) {
            addValue(
                    Integer.toString(
                            mShell.variables.calculate(toText(calculation.expression(), mShell))),
                    quoted);
        } else {
            appendParameter((Parameter) part, quoted);
        }
    }

    private Word withHome(Word word) {
        if (!word.literal().equals("~") && !word.start().startsWith("~/")) return word;
        List<Word.Part> parts = new ArrayList<>(word.parts());
        parts.set(0, new Word.Text(word.start().substring(1), false));
        parts.add(0, new Word.Text(mShell.variables.get("HOME", "~"), true));
        return new Word(parts);
    }

    private void appendParameter(Parameter parameter, boolean quoted) {
        Parameters.Value value = Parameters.lookUp(parameter, mShell);
        String operator = parameter.operator();
        if (!operator.matches(":?[-=?+]")) {
            addList(parameter, Parameters.transform(parameter, value, mShell), quoted);
            return;
        }
        boolean missing =
                value.items().isEmpty()
                        || (operator.startsWith(":") && value.items().equals(List.of("")));
        char kind = operator.charAt(operator.length() - 1);
        if (kind == (missing ? '-' : '+')) {
            if (parameter.first().parts().isEmpty()) mFields.add("", quoted);
            append(parameter.first(), quoted, true);
        } else if (!missing || kind == '+') {
            addList(parameter, missing ? List.of("") : value.items(), quoted);
        } else if (kind == '=') {
            mShell.variables.write(
                    parameter.name(), value.index(), toText(parameter.first(), mShell));
            addValue(mShell.variables.read(parameter.name(), value.index()), quoted);
        } else {
            String message = toText(parameter.first(), mShell);
            throw new ShellError(
                    parameter.name()
                            + ": "
                            + (message.isEmpty() ? "parameter null or not set" : message));
        }
    }

    private void addList(Parameter parameter, List<String> items, boolean quoted) {
        if (!mSplits || (quoted && !parameter.list().equals("@"))) {
            String separators =
                    parameter.list().equals("*") ? mShell.variables.get("IFS", " ") : " ";
            addValue(
                    String.join(separators.isEmpty() ? "" : separators.substring(0, 1), items),
                    quoted);
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) mFields.end();
            addValue(items.get(i), quoted);
        }
    }

    private void addValue(String value, boolean quoted) {
        if (mSplits && !quoted) {
            mFields.addSplit(value);
        } else {
            mFields.add(value, quoted);
        }
    }
}
