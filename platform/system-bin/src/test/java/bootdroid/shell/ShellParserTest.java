package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;

class ShellParserTest {
    @Test
    void splitsCommandsAndWords() {
        assertThat(ShellParser.parse("a 'b c'\"d\\\"\" e\\;;f '' # g\nh"))
                .containsExactly(List.of("a", "b cd\"", "e;"), List.of("f", ""), List.of("h"));
    }

    @Property(seed = "1", tries = 300)
    void anyQuotedTextIsOneWord(@ForAll String text) {
        assertThat(ShellParser.parse("'" + text.replace("'", "'\\''") + "'"))
                .containsExactly(List.of(text));
    }

    @ParameterizedTest
    @CsvSource({"ps | grep x, no '|'", "echo $HOME, no '$'", "echo \"a, never closed"})
    void saysWhatItCannotRead(String script, String cause) {
        assertThatThrownBy(() -> ShellParser.parse(script)).hasMessageContaining(cause);
    }
}
