package bootdroid.shell;

import bootdroid.shell.internal.ConditionParser;
import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;

/** {@code test}, {@code [}, and the comparisons of {@code [[ ]]}. The status of a mistake is 2. */
final class Condition {
    private static final int MAX_NESTING = 64;

    private final ShellState mShell;
    private final List<String> mWords;
    private int mAt;
    private int mDepth;

    private Condition(List<String> words, ShellState shell) {
        mWords = words;
        mShell = shell;
    }

    /** For {@code /system/bin/test}, which has no shell around it. */
    static int test(Arguments args, Streams io) {
        return run("test", args.rest(), Sh.stateFor(io));
    }

    static int inBrackets(Arguments args, Streams io) {
        return run("[", args.rest(), Sh.stateFor(io));
    }

    static int run(String name, List<String> words, ShellState shell) {
        return statusOf(
                name,
                shell,
                () -> {
                    if (name.equals("test")) return new Condition(words, shell).whole();
                    if (words.isEmpty() || !words.get(words.size() - 1).equals("]")) {
                        throw new ShellError("missing ]");
                    }
                    return new Condition(words.subList(0, words.size() - 1), shell).whole();
                });
    }

    static int compare(Node.Comparison comparison, ShellState shell) {
        shell.line = comparison.line();
        Condition condition = new Condition(List.of(), shell);
        String operator = comparison.operator();
        String left = Expansion.toText(comparison.operands().get(0), shell);
        if (comparison.operands().size() == 1) {
            return statusOf("[[", shell, () -> condition.unary(operator, left));
        }
        Word second = comparison.operands().get(1);
        if (operator.endsWith("=")) {
            return Expansion.toPattern(second, shell).matches(left) == operator.equals("!=")
                    ? 1
                    : 0;
        }
        String right = Expansion.toText(second, shell);
        return statusOf("[[", shell, () -> condition.binary(left, operator, right));
    }

    private static int statusOf(String name, ShellState shell, BooleanSupplier condition) {
        try {
            return condition.getAsBoolean() ? 0 : 1;
        } catch (ShellError e) {
            shell.warn(name + ": " + e.getMessage());
            return 2;
        }
    }

    /**
     * POSIX decides by the number of words, up to four, so that an operand may look like an
     * operator.
     */
    private boolean whole() {
        int size = mWords.size();
        if (size <= 1) return !String.join("", mWords).isEmpty();
        if (size <= 4 && !(size == 3 && (isBinaryAt(1) || mWords.get(1).matches("-[ao]")))) {
            if (mWords.get(0).equals("!")) {
                return !new Condition(mWords.subList(1, size), mShell).whole();
            }
            if (size > 2 && mWords.get(0).equals("(") && mWords.get(size - 1).equals(")")) {
                return new Condition(mWords.subList(1, size - 1), mShell).whole();
            }
        }
        if (size == 3 && mWords.get(1).matches("-[ao]")) {
            boolean left = !mWords.get(0).isEmpty();
            boolean right = !mWords.get(2).isEmpty();
            return mWords.get(1).equals("-a") ? left && right : left || right;
        }
        boolean holds = either();
        if (mAt < size) {
            throw new ShellError(
                    "unexpected '"
                            + mWords.get(mAt == 1 && mWords.get(0).startsWith("-") ? 0 : mAt)
                            + "'");
        }
        return holds;
    }

    private boolean either() {
        boolean holds = both();
        while (take("-o")) holds |= both();
        return holds;
    }

    private boolean both() {
        boolean holds = term();
        while (take("-a")) holds &= term();
        return holds;
    }

    private boolean term() {
        if (isBinaryAt(mAt + 1)) return binary(next(), next(), next());
        String word = next();
        if (word.equals("!") || word.equals("(")) {
            if (++mDepth > MAX_NESTING) {
                throw new ShellError("nested more than " + MAX_NESTING + " deep");
            }
            boolean holds = word.equals("!") ? !term() : either();
            if (word.equals("(") && !take(")")) throw new ShellError("missing )");
            mDepth--;
            return holds;
        }
        boolean isUnary = ConditionParser.UNARY.contains(word) && mAt < mWords.size();
        return isUnary ? unary(word, next()) : !word.isEmpty();
    }

    private boolean isBinaryAt(int index) {
        return index + 1 < mWords.size() && ConditionParser.BINARY.contains(mWords.get(index));
    }

    private boolean take(String word) {
        boolean found = mAt < mWords.size() && mWords.get(mAt).equals(word);
        if (found) mAt++;
        return found;
    }

    private String next() {
        if (mAt == mWords.size()) throw new ShellError("missing operand");
        return mWords.get(mAt++);
    }

    private boolean unary(String operator, String operand) {
        return switch (operator) {
            case "-n" -> !operand.isEmpty();
            case "-z" -> operand.isEmpty();
            case "-o" -> mShell.options.contains(operand);
            case "-v" -> mShell.variables.get(operand, 0) != null;
            case "-t" ->
                    operand.matches("[0-9]")
                            && mShell.descriptors.get(Integer.parseInt(operand)).terminal;
            default -> FileTests.holds(operator.charAt(1), operand, mShell.streams());
        };
    }

    private boolean binary(String left, String operator, String right) {
        return switch (operator) {
            case "=", "==" -> left.equals(right);
            case "!=" -> !left.equals(right);
            case "<" -> left.compareTo(right) < 0;
            case ">" -> left.compareTo(right) > 0;
            case "-eq" -> order(left, right) == 0;
            case "-ne" -> order(left, right) != 0;
            case "-lt" -> order(left, right) < 0;
            case "-le" -> order(left, right) <= 0;
            case "-gt" -> order(left, right) > 0;
            case "-ge" -> order(left, right) >= 0;
            default -> FileTests.compare(left, operator, right, mShell.streams());
        };
    }

    private int order(String left, String right) {
        return number(left).compareTo(number(right));
    }

    /** An operand is an expression. A plain number keeps its size, where mksh's would wrap. */
    private BigInteger number(String word) {
        return word.matches("-?[0-9]{1,100}")
                ? new BigInteger(word)
                : BigInteger.valueOf(mShell.variables.calculate(word));
    }
}
