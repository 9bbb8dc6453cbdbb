package bootdroid.shell.internal;

import static bootdroid.shell.internal.Source.END;

import bootdroid.shell.internal.Node.Redirection;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a script into words and operators, and looks one ahead. It reads here-documents as it passes
 * the end of their line.
 */
final class Lexer {
    private static final Pattern BLANKS = Pattern.compile("[ \t]+|\\\\\n|#[^\n]*");
    private static final Pattern REDIRECTION =
            Pattern.compile("[0-9]?(<<[<-]?|<[&>]?|>[>&|]?)|&>>?");
    private static final Pattern OPERATOR = Pattern.compile("&&?|\\|[|&]?|;[;&|]?|[()\n]");

    /** What a token is. */
    enum Kind {
        WORD,
        OPERATOR,
        REDIRECTION,
        END
    }

    /** {@code text} is as it is written, so a word that has quotes is never taken for a keyword. */
    record Token(Kind kind, String text, Word word, int line) {}

    private record Document(Redirection redirection, Token delimiter) {}

    private final Source mSource;
    private final List<Document> mDocuments = new ArrayList<>();
    private @Nullable Token mNext;

    Lexer(Source source) {
        mSource = source;
    }

    Token peek() {
        if (mNext == null) mNext = read();
        return mNext;
    }

    Token next() {
        Token token = peek();
        mNext = null;
        return token;
    }

    boolean at(String text) {
        return peek().text().equals(text);
    }

    boolean take(String text) {
        boolean found = at(text);
        if (found) next();
        return found;
    }

    void skipNewlines() {
        while (at("\n")) next();
    }

    Token word() {
        if (peek().kind() != Kind.WORD) throw unexpected();
        return next();
    }

    /** Takes a word or operator that {@code opener} needs. */
    void expect(String text, Token opener) {
        if (take(text)) return;
        if (peek().kind() != Kind.END) throw unexpected();
        throw mSource.unfinished(
                "syntax error: '" + opener.text() + "' has no '" + text + "'", opener.line());
    }

    ShellError unexpected() {
        Token token = peek();
        if (token.kind() == Kind.END) {
            return mSource.unfinished("syntax error: unexpected end", token.line());
        }
        String text = at("\n") ? "newline" : token.text();
        return mSource.error("syntax error: '" + text + "' unexpected", token.line());
    }

    Redirection redirection() {
        String text = next().text();
        if (mSource.peek() == '(') throw mSource.refuse("process substitution, " + text + "(...)");
        boolean numbered = Character.isDigit(text.charAt(0));
        String operator = numbered ? text.substring(1) : text;
        if (operator.equals("<>")) throw mSource.refuse("redirection <>");
        int descriptor = numbered ? text.charAt(0) - '0' : operator.startsWith("<") ? 0 : 1;
        Token target = word();
        Redirection redirection = new Redirection(descriptor, operator, target.word());
        if (operator.matches("<<-?")) mDocuments.add(new Document(redirection, target));
        return redirection;
    }

    /** Throws if a here-document is still to come. */
    void end() {
        if (!mDocuments.isEmpty()) throw unclosed(mDocuments.get(0));
    }

    private Token read() {
        String blanks;
        do {
            blanks = mSource.take(BLANKS);
        } while (!blanks.isEmpty());
        int line = mSource.line();
        if (mSource.peek() == END) return new Token(Kind.END, "", Word.EMPTY, line);
        String text = mSource.take(REDIRECTION);
        if (!text.isEmpty()) return new Token(Kind.REDIRECTION, text, Word.EMPTY, line);
        text = mSource.take(OPERATOR);
        if (text.equals("|&")) throw mSource.refuse("co-processes, |&");
        if (text.equals("\n")) {
            mDocuments.forEach(this::readDocument);
            mDocuments.clear();
        }
        if (!text.isEmpty()) return new Token(Kind.OPERATOR, text, Word.EMPTY, line);
        int start = mSource.position();
        Word word = new WordReader(mSource).word();
        return new Token(Kind.WORD, mSource.since(start).replace("\\\n", ""), word, line);
    }

    private void readDocument(Document document) {
        String written = document.delimiter().text();
        String delimiter = written.replaceAll("['\"\\\\]", "");
        int firstLine = mSource.line();
        StringBuilder text = new StringBuilder();
        while (true) {
            if (mSource.peek() == END) throw unclosed(document);
            while (document.redirection().operator.equals("<<-") && mSource.peek() == '\t') {
                mSource.next();
            }
            int start = mSource.position();
            while (mSource.peek() != '\n' && mSource.peek() != END) mSource.next();
            String line = mSource.since(start);
            mSource.next();
            if (line.equals(delimiter)) break;
            text.append(line).append('\n');
        }
        Word body =
                delimiter.equals(written)
                        ? new WordReader(mSource.enclosed(text.toString(), firstLine)).document()
                        : new Word(List.of(new Word.Text(text.toString(), true)));
        document.redirection().setTarget(body);
    }

    private ShellError unclosed(Document document) {
        Token delimiter = document.delimiter();
        return mSource.unfinished(
                "no closing " + delimiter.text() + " for the here-document", delimiter.line());
    }
}
