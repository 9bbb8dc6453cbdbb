package bootdroid.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.util.List;

class TextFilesTest {
    @Property(seed = "1", tries = 50)
    void everyWayOfSavingReadsTheSame(
            @ForAll @CharRange(from = ' ', to = '\u04ff') @Chars('\n') String rest,
            @ForAll boolean mark)
            throws IOException {
        String text = "on" + rest;
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String saved = (mark ? "\ufeff" : "") + text.replace("\n", lineEnd);
                assertThat(TextFiles.decode(saved.getBytes(charset), "f")).isEqualTo(text);
            }
        }
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLineUnlessInAComment() {
        assertThatIOException()
                .isThrownBy(
                        () ->
                                TextFiles.decode(
                                        "# caf\u00e9\r\ncaf\u00e9 b".getBytes(ISO_8859_1), "f"))
                .withMessage("f:2: not valid UTF-8; save the file as UTF-8");
    }
}
