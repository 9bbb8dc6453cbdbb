package com.android.init;

import bootdroid.Mirrors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Splits an rc file into statements and words, by its rules for quotes, escapes and comments. */
@Mirrors("system/core/init/parser.cpp")
final class Tokenizer {
    private final String mText;
    private int mAt;
    private int mLine = 1;

    private Tokenizer(String text) {
        mText = text;
    }

    /** An unclosed quote is a problem, and costs only the line on which it opens. */
    static List<Statement> statements(String file, String text, Consumer<Problem> problems) {
        Tokenizer in = new Tokenizer(text + "\n");
        List<Statement> statements = new ArrayList<>();
        while (in.mAt < in.mText.length()) {
            Statement statement = new Statement(file, in.mLine, new ArrayList<>());
            if (!in.readWords(statement.words())) {
                problems.accept(statement.error("a quote is never closed"));
            } else if (!statement.words().isEmpty()) {
                statements.add(statement);
            }
            in.mAt = in.mText.indexOf('\n', in.mAt) + 1;
            in.mLine++;
        }
        return statements;
    }

    private boolean readWords(List<String> words) {
        while (true) {
            skipBlanks();
            if (isAt("\n#")) return true;
            if (takeFold()) continue;
            StringBuilder word = new StringBuilder();
            while (!isAt(" \t\n")) {
                if (!takeFold() && !readPiece(word)) return false;
            }
            words.add(word.toString());
        }
    }

    private boolean readPiece(StringBuilder word) {
        char c = mText.charAt(mAt++);
        if (c == '"') {
            int end = mText.indexOf('"', mAt);
            if (end < 0) return false;
            for (; mAt < end; mAt++) {
                if (isAt("\n")) mLine++;
                word.append(mText.charAt(mAt));
            }
            mAt++;
        } else if (c != '\\') {
            word.append(c);
        } else if (!isAt("\n")) {
            char escaped = mText.charAt(mAt++);
            int control = "nrt".indexOf(escaped);
            word.append(control < 0 ? escaped : "\n\r\t".charAt(control));
        }
        return true;
    }

    /** A backslash at the end of a line joins it to the next, less that one's indentation. */
    private boolean takeFold() {
        if (!mText.startsWith("\\\n", mAt) || mAt + 2 == mText.length()) return false;
        mAt += 2;
        mLine++;
        skipBlanks();
        return true;
    }

    private void skipBlanks() {
        while (isAt(" \t")) mAt++;
    }

    private boolean isAt(String characters) {
        return characters.indexOf(mText.charAt(mAt)) >= 0;
    }
}
