package bootdroid.shell.internal;

import bootdroid.shell.internal.Lexer.Kind;
import bootdroid.shell.internal.Lexer.Token;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads what stands between {@code [[} and {@code ]]}. */
public final class ConditionParser {
    /** The operators with one operand, which {@code test} has too. */
    public static final Set<String> UNARY =
            Set.of(
                    "-a -b -c -d -e -f -g -G -h -k -L -n -o -O -p -r -s -S -t -u -v -w -x -z"
                            .split(" "));

    /** Those with two. */
    public static final Set<String> BINARY =
            Set.of("= == != < > -eq -ne -lt -le -gt -ge -nt -ot -ef".split(" "));

    private final Source mSource;
    private final Lexer mLexer;

    ConditionParser(Source source, Lexer lexer) {
        mSource = source;
        mLexer = lexer;
    }

    Node conditional() {
        return new Node.Conditional(either());
    }

    private Node either() {
        return joined("||", () -> joined("&&", this::term));
    }

    private Node joined(String operator, Supplier<Node> operand) {
        Node first = operand.get();
        List<Node.Link> rest = new ArrayList<>();
        while (mLexer.take(operator)) rest.add(new Node.Link(operator.equals("&&"), operand.get()));
        return rest.isEmpty() ? first : new Node.Chain(first, rest);
    }

    private Node term() {
        mLexer.skipNewlines();
        Token first = mLexer.peek();
        if (mLexer.take("!")) return new Node.Not(mSource.nested(this::term));
        Node term;
        if (mLexer.take("(")) {
            term = mSource.nested(this::either);
            mLexer.expect(")", first);
        } else {
            term = comparison(first.line(), operand());
        }
        mLexer.skipNewlines();
        return term;
    }

    private Node comparison(int line, Word left) {
        if (mLexer.at("=~")) throw mSource.refuse("=~; use a pattern, or grep");
        if (BINARY.contains(mLexer.peek().text())) {
            return new Node.Comparison(line, mLexer.next().text(), List.of(left, operand()));
        }
        if (UNARY.contains(left.literal()) && mLexer.peek().kind() == Kind.WORD) {
            return new Node.Comparison(line, left.literal(), List.of(operand()));
        }
        return new Node.Comparison(line, "-n", List.of(left));
    }

    private Word operand() {
        if (mLexer.at("]]")) throw mLexer.unexpected();
        return mLexer.word().word();
    }
}
