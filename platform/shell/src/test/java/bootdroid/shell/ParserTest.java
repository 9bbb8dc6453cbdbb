package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.shell.internal.Escapes;
import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.Parser;
import bootdroid.shell.internal.ShellError;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

import org.junit.jupiter.api.Test;

import java.util.List;

class ParserTest {
    @Property(seed = "1", tries = 300)
    void anyTextSurvivesQuoting(@ForAll String any) {
        String text = any.replace("\0", "");
        Node.Simple command = (Node.Simple) Parser.parse("echo " + Escapes.quote(text), 1);
        ShellState shell =
                new ShellState(new Variables(), new DescriptorTable(), new Task(0, null));
        assertThat(Expansion.toArguments(command.words(), shell)).containsExactly("echo", text);
    }

    @Property(seed = "2", tries = 3000)
    void anyScriptIsReadOrRefusedWithAReasonAndALine(@ForAll("scripts") String script) {
        try {
            assertThat(Parser.parse(script, 1)).isNotNull();
        } catch (ShellError e) {
            assertThat(e.getMessage())
                    .containsPattern("syntax error|no closing|has no|bad substitution");
            assertThat(e.line).isBetween(1, script.split("\n", -1).length);
        }
    }

    @Provide
    Arbitrary<String> scripts() {
        String pieces =
                "a,2, , ,',\",\\,$,(,),{,},[,],`,|,&,;,<,>,#,*,=,:,/,!,\n,${,$((,<<,if ,then ,fi,for ,in ,do ,done,case ,esac,[[ , ]]";
        return Arbitraries.of(pieces.split(","))
                .list()
                .ofMaxSize(12)
                .map(list -> String.join("", list));
    }

    @Test
    void anUnfinishedCommandGoesOnInTheNextLine() {
        for (String start :
                List.of(
                        "if a",
                        "if a; then",
                        "while a; do b",
                        "for a in b",
                        "case a in",
                        "case a in b)",
                        "f()",
                        "f() {",
                        "(a",
                        "a |",
                        "a &&",
                        "a \\",
                        "a 'b",
                        "a \"b",
                        "a $(b",
                        "a `b",
                        "a ${b",
                        "a $((1",
                        "a <<E",
                        "a=(b",
                        "[[ a &&")) {
            assertThat(Sh.isComplete(start + "\n")).as(start).isFalse();
        }
        for (String whole :
                List.of("", "a &", "a \\\\", "# 'a", "fi", "a >", "a `'`", "a <<E\nE")) {
            assertThat(Sh.isComplete(whole + "\n")).as(whole).isTrue();
        }
    }
}
