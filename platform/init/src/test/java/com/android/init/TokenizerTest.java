package com.android.init;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

import org.junit.jupiter.api.Test;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

class TokenizerTest {
    private final List<String> mProblems = new ArrayList<>();

    @Test
    void quotesEscapesFoldsAndComments() {
        List<Statement> statements =
                read("# all\n\ta\"b c\"d \"\" x#y \\n\\  # rest\none \\\n  two\\\n  three\nlast");
        assertThat(statements)
                .extracting(Statement::words)
                .containsExactly(
                        List.of("ab cd", "", "x#y", "\n "),
                        List.of("one", "twothree"),
                        List.of("last"));
        assertThat(statements).extracting(Statement::line).containsExactly(2, 3, 6);
    }

    @Test
    void anUnclosedQuoteCostsOneLine() {
        assertThat(read("a\nb \"c\nd")).extracting(Statement::keyword).containsExactly("a", "d");
        assertThat(mProblems).containsExactly("f:2: a quote is never closed");
    }

    @Property(seed = "1", tries = 300)
    void quotedWordsComeBack(
            @ForAll @Size(min = 1, max = 4)
                    List<@Chars({'a', ' ', '#', '\\', '\n'}) @StringLength(max = 6) String> words) {
        String line = words.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" "));
        assertThat(read(line)).extracting(Statement::words).containsExactly(words);
    }

    @Property(seed = "1", tries = 1000)
    void anyTextGivesStatementsOnItsOwnLines(
            @ForAll @Chars({'a', ' ', '#', '\\', '\n', '"'}) @StringLength(max = 12) String text) {
        assertThat(read(text))
                .allMatch(
                        statement ->
                                !statement.words().isEmpty()
                                        && statement.line() <= text.split("\n", -1).length);
    }

    private List<Statement> read(String text) {
        return Tokenizer.statements("f", text, problem -> mProblems.add(problem.toString()));
    }
}
