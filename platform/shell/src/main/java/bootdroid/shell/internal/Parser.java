package bootdroid.shell.internal;

import bootdroid.shell.internal.Lexer.Kind;
import bootdroid.shell.internal.Lexer.Token;
import bootdroid.shell.internal.Node.Assignment;
import bootdroid.shell.internal.Node.Redirection;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes a script's tree, by recursive descent. It throws {@link ShellError} at the first mistake.
 */
public final class Parser {
    /** The words that mean something of their own at the start of a command. */
    public static final Set<String> KEYWORDS =
            Set.of(
                    "! [[ case do done elif else esac fi for function if then until while { }"
                            .split(" "));

    private static final Set<String> CLOSERS =
            Set.of(
                    "", ")", ";;", ";&", ";|", "do", "done", "elif", "else", "esac", "fi", "then",
                    "}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Node NOTHING = new Node.Sequence(List.of());

    private final Source mSource;
    private final Lexer mLexer;

    Parser(Source source) {
        mSource = source;
        mLexer = new Lexer(source);
    }

    /** {@code line} is the number of the first line. */
    public static Node parse(String script, int line) {
        return new Parser(new Source(script, line)).script();
    }

    /** Whether a variable may have this name. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    Node script() {
        Node script = sequence();
        if (mLexer.peek().kind() != Kind.END) throw mLexer.unexpected();
        mLexer.end();
        return script;
    }

    /** What follows {@code $(}. */
    Node substitution() {
        Token opener = new Token(Kind.OPERATOR, "$(", Word.EMPTY, mSource.line());
        Node commands = sequence();
        mLexer.expect(")", opener);
        mLexer.end();
        return commands;
    }

    private Node sequence() {
        List<Node> commands = new ArrayList<>();
        mLexer.skipNewlines();
        while (!CLOSERS.contains(mLexer.peek().text())) {
            Node command = chain();
            boolean background = mLexer.take("&");
            commands.add(background ? new Node.Background(command) : command);
            if (!background && !mLexer.take(";") && !mLexer.at("\n")) break;
            mLexer.skipNewlines();
        }
        return commands.size() == 1 ? commands.get(0) : new Node.Sequence(commands);
    }

    /** A sequence that is not empty. */
    private Node body() {
        mLexer.skipNewlines();
        if (!mLexer.at("") && CLOSERS.contains(mLexer.peek().text())) throw mLexer.unexpected();
        return sequence();
    }

    private Node until(String closer, Token opener, Node inside) {
        mLexer.expect(closer, opener);
        return inside;
    }

    private Node chain() {
        Node first = pipeline();
        List<Node.Link> rest = new ArrayList<>();
        while (mLexer.at("&&") || mLexer.at("||")) {
            boolean afterSuccess = mLexer.next().text().equals("&&");
            mLexer.skipNewlines();
            rest.add(new Node.Link(afterSuccess, pipeline()));
        }
        return rest.isEmpty() ? first : new Node.Chain(first, rest);
    }

    private Node pipeline() {
        if (mLexer.take("!")) return new Node.Not(mSource.nested(this::pipeline));
        List<Node> stages = new ArrayList<>(List.of(command()));
        while (mLexer.take("|")) {
            mLexer.skipNewlines();
            stages.add(command());
        }
        return stages.size() == 1 ? stages.get(0) : new Node.Pipeline(stages);
    }

    private Node command() {
        Token first = mLexer.peek();
        if (mLexer.at("select") || mLexer.at("time")) {
            throw mSource.refuse("'" + first.text() + "'");
        }
        if (CLOSERS.contains(first.text()) || mLexer.at("!")) throw mLexer.unexpected();
        if (!KEYWORDS.contains(first.text()) && !mLexer.at("(")) return simple();
        Node command = mSource.nested(() -> compound(mLexer.next()));
        List<Redirection> redirections = new ArrayList<>();
        while (mLexer.peek().kind() == Kind.REDIRECTION) redirections.add(mLexer.redirection());
        return redirections.isEmpty()
                ? command
                : new Node.Redirected(first.line(), command, redirections);
    }

    private Node compound(Token opener) {
        return switch (opener.text()) {
            case "{" -> until("}", opener, new Node.Sequence(List.of(sequence())));
            case "(" -> {
                Word expression = new WordReader(mSource).calculation();
                yield expression != null
                        ? new Node.Let(opener.line(), expression)
                        : until(")", opener, new Node.Subshell(sequence()));
            }
            case "[[" -> until("]]", opener, new ConditionParser(mSource, mLexer).conditional());
            case "if" -> ifClause(opener);
            case "for" -> forClause(opener);
            case "case" -> caseClause(opener);
            case "function" -> {
                Token name = mLexer.word();
                if (mLexer.take("(")) mLexer.expect(")", opener);
                yield function(name, true);
            }
            default -> new Node.Loop(opener.text().equals("until"), body(), loopBody(opener));
        };
    }

    private Node ifClause(Token opener) {
        List<Node.Branch> branches = new ArrayList<>();
        do {
            branches.add(new Node.Branch(until("then", opener, body()), body()));
        } while (mLexer.take("elif"));
        return until("fi", opener, new Node.If(branches, mLexer.take("else") ? body() : NOTHING));
    }

    private Node forClause(Token opener) {
        if (mLexer.at("(")) throw mSource.refuse("'for ((...))'; write a while loop");
        String name = mLexer.word().text();
        if (!isName(name)) {
            throw mSource.error("syntax error: '" + name + "' is not a variable's name");
        }
        mLexer.skipNewlines();
        List<Word> words = mLexer.take("in") ? words() : null;
        mLexer.take(";");
        mLexer.skipNewlines();
        return new Node.For(opener.line(), name, words, loopBody(opener));
    }

    private Node loopBody(Token opener) {
        mLexer.expect("do", opener);
        return until("done", opener, sequence());
    }

    private Node caseClause(Token opener) {
        Word subject = mLexer.word().word();
        mLexer.skipNewlines();
        mLexer.expect("in", opener);
        mLexer.skipNewlines();
        List<Node.Choice> choices = new ArrayList<>();
        while (!mLexer.at("esac") && !mLexer.at("")) {
            mLexer.take("(");
            List<Word> patterns = new ArrayList<>();
            do {
                patterns.add(mLexer.word().word());
            } while (mLexer.take("|"));
            mLexer.expect(")", opener);
            Node body = sequence();
            boolean last = !mLexer.peek().text().matches(";[;&|]");
            choices.add(new Node.Choice(patterns, body, last ? ";;" : mLexer.next().text()));
            if (last) break;
            mLexer.skipNewlines();
        }
        return until("esac", opener, new Node.Case(opener.line(), subject, choices));
    }

    private Node function(Token name, boolean keyword) {
        if (!name.text().matches("[\\w.:@+-]+")) {
            throw mSource.error("syntax error: '" + name.text() + "' is not a function's name");
        }
        mLexer.skipNewlines();
        return new Node.Function(name.text(), keyword, mSource.nested(this::command));
    }

    private Node simple() {
        int line = mLexer.peek().line();
        if (mLexer.peek().kind() == Kind.OPERATOR) throw mLexer.unexpected();
        List<Assignment> assignments = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        List<Redirection> redirections = new ArrayList<>();
        while (mLexer.peek().kind() == Kind.WORD || mLexer.peek().kind() == Kind.REDIRECTION) {
            if (mLexer.peek().kind() == Kind.REDIRECTION) {
                redirections.add(mLexer.redirection());
                continue;
            }
            Token token = mLexer.next();
            Assignment assignment = words.isEmpty() ? assignment(token) : null;
            if (assignment != null) {
                assignments.add(assignment);
            } else if (words.isEmpty()
                    && assignments.isEmpty()
                    && redirections.isEmpty()
                    && mLexer.take("(")) {
                mLexer.expect(")", token);
                return function(token, false);
            } else if (!words.isEmpty() && Assignments.isDeclared(words.get(0), token.word())) {
                if (mSource.peek() == '(') {
                    throw mSource.refuse("arrays in declarations; assign it afterwards");
                }
                words.add(token.word());
            } else {
                words.addAll(Braces.expand(token.word(), mSource));
            }
        }
        return new Node.Simple(line, assignments, words, redirections);
    }

    private @Nullable Assignment assignment(Token token) {
        Assignment plain = Assignments.of(token.word());
        if (plain == null
                || plain.index() != null
                || !plain.value().parts().isEmpty()
                || !mSource.take("(")) {
            return plain;
        }
        List<Word> elements = words();
        while (mLexer.take("\n")) elements.addAll(words());
        for (Word element : elements) {
            if (element.start().matches("\\[\\w+]=.*")) throw mSource.refuse("[index]= in a list");
        }
        mLexer.expect(")", token);
        return new Assignment(plain.name(), null, plain.append(), Word.EMPTY, elements);
    }

    private List<Word> words() {
        List<Word> words = new ArrayList<>();
        while (mLexer.peek().kind() == Kind.WORD) {
            words.addAll(Braces.expand(mLexer.next().word(), mSource));
        }
        return words;
    }
}
