package bootdroid.shell.internal;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** The tree of a script. A node that can fail by itself has its line. */
public sealed interface Node {
    /** Commands one after another. Braces make one too. */
    record Sequence(List<Node> commands) implements Node {}

    /** Commands that are joined by {@code &&} and {@code ||}. */
    record Chain(Node first, List<Link> rest) implements Node {}

    /** A command of a chain, which runs after a success or else after a failure. */
    record Link(boolean afterSuccess, Node command) {}

    /** {@code ! command}. */
    record Not(Node command) implements Node {}

    /** Two or more commands that are joined by {@code |}. */
    record Pipeline(List<Node> stages) implements Node {}

    /** {@code command &}. */
    record Background(Node command) implements Node {}

    /** {@code ( commands )}. */
    record Subshell(Node body) implements Node {}

    /** A command's name and arguments, any of whose three lists may be empty. */
    record Simple(
            int line,
            List<Assignment> assignments,
            List<Word> words,
            List<Redirection> redirections)
            implements Node {}

    /** A compound command with redirections. */
    record Redirected(int line, Node command, List<Redirection> redirections) implements Node {}

    /** {@code if}, with a branch for itself and for each {@code elif}. */
    record If(List<Branch> branches, Node otherwise) implements Node {}

    /** A condition and what follows its {@code then}. */
    record Branch(Node condition, Node body) {}

    /** {@code while} or {@code until}. */
    record Loop(boolean until, Node condition, Node body) implements Node {}

    /** {@code for}. Without {@code in}, there are no words, and it takes the arguments. */
    record For(int line, String name, @Nullable List<Word> words, Node body) implements Node {}

    /** {@code case}. */
    record Case(int line, Word subject, List<Choice> choices) implements Node {}

    /** One arm of a {@code case}, which ends in {@code ;;}, {@code ;&} or {@code ;|}. */
    record Choice(List<Word> patterns, Node body, String end) {}

    /** A definition. One that has the keyword {@code function} gets its own {@code $0}. */
    record Function(String name, boolean keyword, Node body) implements Node {}

    /** {@code (( expression ))}. */
    record Let(int line, Word expression) implements Node {}

    /** {@code [[ condition ]]}, which is made of chains, negations and comparisons. */
    record Conditional(Node condition) implements Node {}

    /** An operator of {@code test}, with its one or two operands. */
    record Comparison(int line, String operator, List<Word> operands) implements Node {}

    /** {@code name[index]=value}, or if there are {@code elements}, {@code name=(elements)}. */
    record Assignment(
            String name,
            @Nullable Word index,
            boolean append,
            Word value,
            @Nullable List<Word> elements) {}

    /** One redirection. A here-document's target is its text, which is set a line later. */
    final class Redirection {
        public final int descriptor;
        public final String operator;
        private Word mTarget;

        Redirection(int descriptor, String operator, Word target) {
            this.descriptor = descriptor;
            this.operator = operator;
            mTarget = target;
        }

        public Word target() {
            return mTarget;
        }

        void setTarget(Word target) {
            mTarget = target;
        }
    }
}
