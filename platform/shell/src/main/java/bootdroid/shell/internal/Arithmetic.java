package bootdroid.shell.internal;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C's integer expressions, as mksh has them: in 32 bits, which wrap, and with no octal. */
public final class Arithmetic {
    private static final int MAX_NESTING = 64;
    private static final Pattern TOKEN =
            Pattern.compile(
                    "(?s)\\s*([0-9][\\w#]*|\\w+|\\+\\+|--|&&|\\|\\||(?:<<|>>|[-+*/%&|^<>=!])=?|.|)");

    /** From the loosest to the tightest. */
    private static final List<List<String>> LEVELS =
            List.of(
                    List.of("||"),
                    List.of("&&"),
                    List.of("|"),
                    List.of("^"),
                    List.of("&"),
                    List.of("==", "!="),
                    List.of("<", "<=", ">", ">="),
                    List.of("<<", ">>"),
                    List.of("+", "-"),
                    List.of("*", "/", "%"));

    private static final List<String> ASSIGNMENTS =
            List.of("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));

    /** The variables. One that is no array has only the index 0. */
    public interface Store {
        String read(String name, int index);

        void write(String name, int index, String value);
    }

    private record Place(String name, int index) {}

    private final String mText;
    private final Store mStore;
    private final Matcher mTokens;
    private String mToken = "";
    private int mDepth;

    /** In the operand that {@code &&}, {@code ||} or {@code ?} does not need, nothing happens. */
    private boolean mSkipping;

    private Arithmetic(String text, Store store, int depth) {
        mText = text;
        mStore = store;
        mDepth = depth;
        mTokens = TOKEN.matcher(text);
        next();
    }

    public static int evaluate(String expression, Store store) {
        return new Arithmetic(expression, store, 0).whole();
    }

    private int whole() {
        int value = mToken.isEmpty() ? 0 : list();
        if (!mToken.isEmpty()) throw unexpected();
        return value;
    }

    private int list() {
        int value = choice();
        while (take(",")) value = choice();
        return value;
    }

    private int choice() {
        int condition = binary(0);
        if (!take("?")) return condition;
        int yes = nested(condition == 0, this::list);
        expect(":");
        int no = nested(condition != 0, this::choice);
        return condition != 0 ? yes : no;
    }

    private int binary(int loosest) {
        int left = unary();
        for (int level = levelOf(mToken); level >= loosest; level = levelOf(mToken)) {
            String operator = next();
            int tighter = level + 1;
            boolean decided = operator.equals(left == 0 ? "&&" : "||");
            left = apply(operator, left, nested(decided, () -> binary(tighter)));
        }
        return left;
    }

    private static int levelOf(String operator) {
        int level = LEVELS.size() - 1;
        while (level >= 0 && !LEVELS.get(level).contains(operator)) level--;
        return level;
    }

    private int unary() {
        if (take("-")) return -nested(false, this::unary);
        if (take("+")) return nested(false, this::unary);
        if (take("~")) return ~nested(false, this::unary);
        if (take("!")) return nested(false, this::unary) == 0 ? 1 : 0;
        if (take("(")) {
            int value = nested(false, this::list);
            expect(")");
            return value;
        }
        if (!mToken.isEmpty() && Character.isDigit(mToken.charAt(0))) return number(next());
        int step = takeStep();
        Place place = place();
        if (step != 0) return write(place, read(place) + step);
        step = takeStep();
        if (step != 0) return write(place, read(place) + step) - step;
        if (!ASSIGNMENTS.contains(mToken)) return read(place);
        String operator = next().replace("=", "");
        int value = nested(false, this::choice);
        return write(place, operator.isEmpty() ? value : apply(operator, read(place), value));
    }

    private int takeStep() {
        return take("++") ? 1 : take("--") ? -1 : 0;
    }

    private Place place() {
        if (!Parser.isName(mToken)) throw unexpected();
        String name = next();
        if (!take("[")) return new Place(name, 0);
        int index = nested(false, this::list);
        expect("]");
        return new Place(name, index);
    }

    /** A variable may hold an expression. */
    private int read(Place place) {
        if (mSkipping) return 0;
        String value = mStore.read(place.name(), place.index());
        return nested(false, () -> new Arithmetic(value, mStore, mDepth).whole());
    }

    private int write(Place place, int value) {
        if (!mSkipping) mStore.write(place.name(), place.index(), Integer.toString(value));
        return value;
    }

    private int apply(String operator, int left, int right) {
        if (mSkipping) return 0;
        if (right == 0 && (operator.equals("/") || operator.equals("%"))) {
            throw error("division by zero");
        }
        return switch (operator) {
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            case "+" -> left + right;
            case "-" -> left - right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "&" -> left & right;
            case "^" -> left ^ right;
            case "|" -> left | right;
            default -> holds(operator, left, right) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, int left, int right) {
        return switch (operator) {
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            case ">=" -> left >= right;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "&&" -> left != 0 && right != 0;
            default -> left != 0 || right != 0;
        };
    }

    /** Decimal, {@code 0xDIGITS} or {@code BASE#DIGITS}. */
    private int number(String token) {
        String[] parts = token.replaceFirst("^0[xX]", "16#").split("#", 2);
        boolean based = parts.length == 2;
        String digits = parts[parts.length - 1];
        int base = !based ? 10 : parts[0].matches("\\d\\d?") ? Integer.parseInt(parts[0]) : 0;
        if (digits.isEmpty()) throw error("bad number '" + token + "'");
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = Character.digit(digits.charAt(i), base);
            if (digit < 0) throw error("bad number '" + token + "'");
            value = value * base + digit;
        }
        return value;
    }

    /** Everything that recurses passes through here. */
    private int nested(boolean skip, IntSupplier operand) {
        if (++mDepth > MAX_NESTING) throw error("nested more than " + MAX_NESTING + " deep");
        boolean before = mSkipping;
        mSkipping |= skip;
        int value = operand.getAsInt();
        mSkipping = before;
        mDepth--;
        return value;
    }

    private String next() {
        String token = mToken;
        mToken = mTokens.find() ? mTokens.group(1) : "";
        return token;
    }

    private boolean take(String token) {
        boolean found = mToken.equals(token);
        if (found) next();
        return found;
    }

    private void expect(String token) {
        if (!take(token)) throw unexpected();
    }

    private ShellError unexpected() {
        return error(
                mToken.isEmpty() ? "unexpected end of expression" : "unexpected '" + mToken + "'");
    }

    private ShellError error(String message) {
        return new ShellError(mText.strip() + ": " + message);
    }
}
