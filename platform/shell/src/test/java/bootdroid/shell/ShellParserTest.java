package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

import java.util.List;

class ShellParserTest {
    private final Expansion.Scope mScope =
            mock(
                    Expansion.Scope.class,
                    call -> call.getMethod().getReturnType() == String.class ? "v w" : List.of());

    @Property(seed = "1", tries = 500)
    void anyTextSurvivesQuoting(@ForAll List<String> texts) {
        StringBuilder script = new StringBuilder("echo");
        for (String text : texts) {
            script.append(" '").append(text.replace("'", "'\\''")).append('\'');
        }
        List<String> words = ShellParser.parse(script.toString()).get(0).commands().get(0).words();
        assertThat(
                        words.stream()
                                .skip(1)
                                .flatMap(word -> Expansion.toArguments(word, mScope).stream()))
                .containsExactlyElementsOf(texts);
    }

    @Property(seed = "2", tries = 3000)
    void anyScriptIsReadOrRefusedWithAReason(@ForAll("scripts") String script) {
        try {
            for (ShellParser.Pipeline pipeline : ShellParser.parse(script)) {
                for (String word : pipeline.commands().get(0).words()) {
                    assertThat(Expansion.toArguments(word, mScope)).doesNotContainNull();
                }
            }
        } catch (IllegalArgumentException e) {
            assertThat(e.getMessage())
                    .containsPattern("syntax error|no closing|has no|bad substitution");
        }
    }

    @Provide
    Arbitrary<String> scripts() {
        return Arbitraries.strings().withChars("a2 '\"\\$(){}`|&;<>#*\n").ofMaxLength(12);
    }
}
