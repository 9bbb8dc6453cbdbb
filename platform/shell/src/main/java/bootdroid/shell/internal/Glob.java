package bootdroid.shell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * A pattern with {@code *}, {@code ?} and brackets, in which a backslash quotes the next character.
 * It follows all the ways to match at once, so that no pattern makes it backtrack.
 */
public final class Glob {
    private static final Set<String> CLASSES =
            Set.of(
                    "Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit"
                            .split(" "));

    /** What each step takes. */
    private final List<IntPredicate> mSteps = new ArrayList<>();

    /** Which steps take any number of characters. */
    private final BitSet mStars = new BitSet();

    private final int[] mPattern;
    private int mAt;
    private boolean mWild;

    public Glob(String pattern) {
        mPattern = pattern.codePoints().toArray();
        while (mAt < mPattern.length) {
            int c = mPattern[mAt];
            if (c == '*' || c == '?') {
                mStars.set(mSteps.size(), c == '*');
                mSteps.add(any -> true);
                mWild = true;
                mAt++;
            } else if (c != '[' || !readBrackets()) {
                int wanted = readCharacter();
                mSteps.add(found -> found == wanted);
            }
        }
    }

    /** A pattern that matches only this text. */
    public static String escape(String text) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if ("\\*?[]!-:".indexOf(text.charAt(i)) >= 0) pattern.append('\\');
            pattern.append(text.charAt(i));
        }
        return pattern.toString();
    }

    public boolean hasWildcards() {
        return mWild;
    }

    public boolean matches(String text) {
        return prefix(text, 0, true) == text.length();
    }

    /** Where the longest or shortest match that starts at {@code from} ends, or -1. */
    public int prefix(String text, int from, boolean longest) {
        return walk(text, from, true, longest);
    }

    /** Where the longest or shortest match that ends the text starts, or -1. */
    public int suffix(String text, boolean longest) {
        return walk(text, text.length(), false, longest);
    }

    private int walk(String text, int from, boolean forward, boolean longest) {
        int size = mSteps.size();
        int found = -1;
        BitSet states = new BitSet(); // How many steps each way has behind it.
        states.set(0);
        for (int at = from; !states.isEmpty(); ) {
            boolean ended = at == (forward ? text.length() : 0);
            int c = ended ? 0 : forward ? text.codePointAt(at) : text.codePointBefore(at);
            BitSet next = new BitSet();
            for (int done = states.nextSetBit(0);
                    done >= 0 && done < size;
                    done = states.nextSetBit(done + 1)) {
                int step = forward ? done : size - 1 - done;
                if (mStars.get(step)) {
                    states.set(done + 1);
                    next.set(done);
                } else if (mSteps.get(step).test(c)) {
                    next.set(done + 1);
                }
            }
            if (states.get(size)) found = at;
            if (ended || (found >= 0 && !longest)) break;
            states = next;
            at += forward ? Character.charCount(c) : -Character.charCount(c);
        }
        return found;
    }

    private int readCharacter() {
        if (mPattern[mAt] == '\\' && mAt + 1 < mPattern.length) mAt++;
        return mPattern[mAt++];
    }

    /** Returns false, and reads nothing, if they never close. */
    private boolean readBrackets() {
        int start = mAt++;
        boolean negated = isAt(0, '!');
        if (negated) mAt++;
        List<IntPredicate> members = new ArrayList<>();
        while (mAt < mPattern.length && (members.isEmpty() || !isAt(0, ']'))) {
            members.add(readMember());
        }
        if (mAt++ >= mPattern.length) {
            mAt = start;
            return false;
        }
        mSteps.add(c -> members.stream().anyMatch(member -> member.test(c)) != negated);
        mWild = true;
        return true;
    }

    private IntPredicate readMember() {
        if (isAt(0, '[') && isAt(1, ':')) {
            int end = 2;
            while (mAt + end < mPattern.length && Character.isLetter(mPattern[mAt + end])) end++;
            if (isAt(end, ':') && isAt(end + 1, ']')) {
                String name = new String(mPattern, mAt + 2, end - 2);
                mAt += end + 2;
                return characterClass(name);
            }
        }
        int low = readCharacter();
        boolean range = isAt(0, '-') && mAt + 1 < mPattern.length && !isAt(1, ']');
        if (range) mAt++;
        int high = range ? readCharacter() : low;
        return c -> c >= low && c <= high;
    }

    private static IntPredicate characterClass(String name) {
        for (String known : CLASSES) {
            if (!known.equalsIgnoreCase(name)) continue;
            Pattern members = Pattern.compile("\\p{" + known + "}");
            return c -> members.matcher(Character.toString(c)).matches();
        }
        throw new ShellError(ShellError.lacks("class [:" + name + ":]"));
    }

    private boolean isAt(int ahead, char c) {
        return mAt + ahead < mPattern.length && mPattern[mAt + ahead] == c;
    }
}
