package bootdroid.shell.internal;

import static bootdroid.shell.internal.Source.END;

import bootdroid.shell.internal.Word.Calculation;
import bootdroid.shell.internal.Word.Parameter;
import bootdroid.shell.internal.Word.Part;
import bootdroid.shell.internal.Word.Quoted;
import bootdroid.shell.internal.Word.Substitution;
import bootdroid.shell.internal.Word.Text;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads one word: its quotes, and all that starts with a dollar sign or a backquote. */
final class WordReader {
    private static final String SEPARATORS = " \t\n;&|<>()";
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*|[0-9?#$!@*-]");
    private static final Pattern NAME_IN_BRACES = Pattern.compile("[0-9]{1,9}|" + NAME);
    private static final Pattern PREFIX = Pattern.compile("#(?=\\w|[?#$!@*-]})|!(?=\\w)");
    private static final Pattern OPERATOR = Pattern.compile(":?[-=?+]|##?|%%?|/[/#%]?|:");

    private final Source mSource;

    WordReader(Source source) {
        mSource = source;
    }

    Word word() {
        Word word = readUntil(SEPARATORS, false);
        String last =
                word.parts().isEmpty() ? "" : Word.plain(word.parts().get(word.parts().size() - 1));
        if (mSource.peek() == '(' && last.matches("(?s).*[?*+@!]") && !word.literal().equals("!")) {
            throw mSource.refuse("patterns such as " + last.charAt(last.length() - 1) + "(a|b)");
        }
        return word;
    }

    /** All of the text, as in double quotes, except that those are ordinary characters. */
    Word document() {
        return new Word(List.of(new Quoted(readUntil("", true))));
    }

    /**
     * Just after a parenthesis, reads {@code (expression))}. Returns null, and reads nothing, if
     * the two parentheses do not close together, and so open subshells.
     */
    @Nullable Word calculation() {
        if (mSource.peek() != '(') return null;
        int length = 1;
        for (int open = 1; open > 0; length++) {
            char c = mSource.peek(length);
            if (c == END) throw mSource.unfinished("no closing ))", mSource.line());
            if (c == '(') open++;
            if (c == ')') open--;
        }
        if (mSource.peek(length) != ')') return null;
        int line = mSource.line();
        Source inner = mSource.enclosed(mSource.next(length + 1).substring(1, length - 1), line);
        return inner.nested(() -> new WordReader(inner).readUntil("", false));
    }

    private Word readUntil(String stops, boolean quoted) {
        List<Part> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (mSource.peek() != END && stops.indexOf(mSource.peek()) < 0) {
            if (mSource.take("\\\n")) continue;
            char c = mSource.next();
            Part part = partThatStartsWith(c, stops, quoted);
            if (part == null) {
                text.append(c);
                continue;
            }
            if (!text.isEmpty()) parts.add(new Text(text.toString(), quoted));
            text.setLength(0);
            parts.add(part);
        }
        if (!text.isEmpty()) parts.add(new Text(text.toString(), quoted));
        return new Word(parts);
    }

    /** Returns null if the character stands for itself. */
    private @Nullable Part partThatStartsWith(char c, String stops, boolean quoted) {
        boolean inDocument = quoted && stops.isEmpty();
        if (c == '\\' && mSource.peek() != END) {
            String special = inDocument ? "$`\\" : "$`\\\"" + stops;
            if (!quoted || special.indexOf(mSource.peek()) >= 0) {
                return new Text(mSource.next(1), true);
            }
        }
        if (c == '\'' && !quoted) return new Text(rawUntil('\'', false), true);
        if (c == '"' && !inDocument) return doubleQuoted();
        if (c == '`') return backquoted(quoted && !inDocument);
        return c == '$' ? dollar(quoted) : null;
    }

    private Part doubleQuoted() {
        int line = mSource.line();
        Word inside = readUntil("\"", true);
        if (!mSource.take("\"")) throw mSource.unfinished("no closing \"", line);
        return new Quoted(inside);
    }

    private String rawUntil(char quote, boolean backslashEscapes) {
        int line = mSource.line();
        int start = mSource.position();
        while (mSource.peek() != quote) {
            char c = mSource.next();
            if (c == END) throw mSource.unfinished("no closing " + quote, line);
            if (c == '\\' && backslashEscapes) mSource.next();
        }
        String text = mSource.since(start);
        mSource.next();
        return text;
    }

    private Part backquoted(boolean inDoubleQuotes) {
        int line = mSource.line();
        String escape = inDoubleQuotes ? "\\\\([$`\\\\\"])" : "\\\\([$`\\\\])";
        Source inner = mSource.enclosed(rawUntil('`', true).replaceAll(escape, "$1"), line);
        return new Substitution(inner.nested(() -> new Parser(inner).script()));
    }

    private @Nullable Part dollar(boolean quoted) {
        if (mSource.take("{")) return mSource.nested(() -> braced(quoted));
        if (mSource.take("(")) {
            Word expression = calculation();
            if (expression != null) return new Calculation(expression);
            return new Substitution(mSource.nested(() -> new Parser(mSource).substitution()));
        }
        if (mSource.peek() == '[') throw mSource.refuse("$[...]; write $((...))");
        if (!quoted && mSource.take("\"")) return doubleQuoted();
        if (!quoted && mSource.take("'")) {
            String text = Escapes.inDollarQuotes(rawUntil('\'', true));
            if (text == null) {
                throw mSource.refuse("$'...' with a NUL, or with bytes that are not UTF-8");
            }
            return new Text(text, true);
        }
        String name = mSource.take(NAME);
        return name.isEmpty() ? null : new Parameter(name, null, "", Word.EMPTY, null);
    }

    private Part braced(boolean quoted) {
        int line = mSource.line();
        int start = mSource.position();
        String prefix = mSource.take(PREFIX);
        String name = mSource.take(NAME_IN_BRACES);
        Word index = null;
        if (Parser.isName(name) && mSource.take("[")) {
            index = readUntil("]", false);
            mSource.next();
        }
        String operator =
                switch (prefix) {
                    case "#" -> Parameter.LENGTH;
                    case "!" -> Parameter.INDICES;
                    default -> mSource.take(OPERATOR);
                };
        Word first = Word.EMPTY;
        Word second = null;
        if (operator.startsWith("/") || operator.equals(":")) {
            String separator = operator.substring(0, 1);
            first = readUntil(separator + "}", false);
            if (mSource.take(separator)) second = readUntil("}", false);
        } else if (prefix.isEmpty() && !operator.isEmpty()) {
            // Quotes around the whole do not reach into a pattern.
            first = readUntil("}", quoted && !operator.matches("[#%]+"));
        }
        Parameter parameter = new Parameter(name, index, operator, first, second);
        boolean known =
                !name.isEmpty()
                        && (parameter.list().isEmpty()
                                ? !prefix.equals("!")
                                : !operator.matches("[#%/].?|:?=|:"));
        if (known && mSource.take("}")) return parameter;
        readUntil("}", false);
        if (!mSource.take("}")) throw mSource.unfinished("no closing }", line);
        throw mSource.error("${" + mSource.since(start) + ": bad substitution", line);
    }
}
