package bootdroid.shell;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;

/** {@code expr}. Its status is 1 for a result that is empty or 0, and 2 for a mistake. */
final class Expr {
    private static final int MAX_NESTING = 64;

    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS =
            List.of(
                    List.of("|"),
                    List.of("&"),
                    List.of("=", "==", "!=", "<", "<=", ">", ">="),
                    List.of("+", "-"),
                    List.of("*", "/", "%"),
                    List.of(":"));

    private final Deque<String> mWords = new ArrayDeque<>();
    private int mDepth;

    private Expr() {}

    static int run(Arguments args, Streams io) {
        Expr expr = new Expr();
        for (String word : args.rest()) expr.mWords.add(Lines.asBytes(word));
        try {
            String value = expr.evaluate(0);
            if (!expr.mWords.isEmpty()) throw Arguments.unknown(expr.mWords.pop());
            Lines.print(value + "\n", io.out());
            return isNull(value) ? 1 : 0;
        } catch (IllegalArgumentException e) {
            Lines.print("expr: " + e.getMessage() + "\n", io.err());
            return 2;
        }
    }

    private String evaluate(int level) {
        if (level == OPERATORS.size()) return operand();
        String value = evaluate(level + 1);
        while (!mWords.isEmpty() && OPERATORS.get(level).contains(mWords.getFirst())) {
            value = apply(value, mWords.pop(), evaluate(level + 1));
        }
        return value;
    }

    private String operand() {
        if (mWords.isEmpty()) throw new IllegalArgumentException("missing operand");
        String word = mWords.pop();
        if (!word.equals("(")) return word;
        if (++mDepth > MAX_NESTING) {
            throw new IllegalArgumentException("nested more than " + MAX_NESTING + " deep");
        }
        String value = evaluate(0);
        if (!")".equals(mWords.poll())) throw new IllegalArgumentException("missing )");
        mDepth--;
        return value;
    }

    private static String apply(String left, String operator, String right) {
        return switch (operator) {
            case "|" -> !isNull(left) ? left : isNull(right) ? "0" : right;
            case "&" -> isNull(left) || isNull(right) ? "0" : left;
            case ":" -> match(left, right);
            case "+" -> number(left).add(number(right)).toString();
            case "-" -> number(left).subtract(number(right)).toString();
            case "*" -> number(left).multiply(number(right)).toString();
            case "/", "%" -> {
                if (number(right).signum() == 0) {
                    throw new IllegalArgumentException("division by zero");
                }
                yield number(left)
                        .divideAndRemainder(number(right))[operator.equals("/") ? 0 : 1]
                        .toString();
            }
            default -> {
                int order =
                        isNumber(left) && isNumber(right)
                                ? number(left).compareTo(number(right))
                                : left.compareTo(right);
                String sign = order < 0 ? "<" : order > 0 ? ">" : "=";
                yield (operator.equals("!=") ? order != 0 : operator.contains(sign)) ? "1" : "0";
            }
        };
    }

    /** The first group, or without one the length of the match. */
    private static String match(String text, String regex) {
        Matcher match =
                PosixRegex.matcher(
                        PosixRegex.compileJava(
                                "^(?:" + PosixRegex.toJava(regex, false) + ")", regex, false),
                        text);
        boolean found = PosixRegex.find(match);
        if (match.groupCount() > 0) return found ? Objects.toString(match.group(1), "") : "";
        return Integer.toString(found ? match.end() : 0);
    }

    private static boolean isNull(String value) {
        return value.matches("(-?0+)?");
    }

    private static boolean isNumber(String word) {
        return word.matches("-?[0-9]+");
    }

    private static BigInteger number(String word) {
        if (!isNumber(word)) throw new IllegalArgumentException("'" + word + "' is not a number");
        return new BigInteger(word);
    }
}
