package com.android.providers.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

class SettingsStateTest {
    private static final String FILE = "/data/settings.xml";

    @AutoClose private TestDevice mDevice;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
    }

    @Test
    void anyTextComesBackAfterARestart() {
        Map<String, String> written =
                new HashMap<>(Map.of("empty", "", "replaced", "\ufffd", "<&\"é>", " a  <b> & 😀 "));
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(4, 0, i % 2 == 0 ? 0x100 : 0x10000).forEach(c -> text.append((char) c));
            written.put("n" + i, text.toString());
        }
        written.forEach(open()::set);
        assertThat(open().all()).containsAllEntriesOf(written).containsEntry("default", "1");
    }

    @Test
    void aDeletedDefaultStaysDeleted() {
        assertThat(open().set("default", null)).isTrue();
        assertThat(open().set("default", null)).isFalse();
        assertThat(open().all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<settings><setting",
                "<other/>",
                "<settings><setting value='a'/></settings>",
                "<settings><setting name='a' valueBase64='!'/></settings>"
            })
    void aDamagedFileIsPutAsideWhole(String text) throws IOException {
        Path file = mDevice.write(FILE, text);
        assertThat(open().all()).isEqualTo(Map.of("default", "1"));
        assertThat(file.getParent().toFile().listFiles())
                .singleElement()
                .matches(aside -> aside.getName().startsWith("settings.xml.corrupt-"))
                .satisfies(aside -> assertThat(aside).hasContent(text));
    }

    @Test
    void aFullTableRefusesMoreAndCanStillBeRead() throws IOException {
        StringBuilder nearlyFull = new StringBuilder("<settings>");
        for (int i = 1; i < SettingsState.MAX_SETTINGS; i++) {
            nearlyFull.append(
                    "<setting name='"
                            + i
                            + "' value='"
                            + "\"".repeat(SettingsState.MAX_VALUE)
                            + "'/>");
        }
        mDevice.write(FILE, nearlyFull + "</settings>");
        SettingsState table = open();
        table.set("last", "a");

        assertThatThrownBy(() -> table.set("more", "a"))
                .hasMessageContaining("at most 500 settings");
        assertThatThrownBy(() -> table.set("last", "a".repeat(2049)))
                .hasMessageContaining("at most 2048 characters");
        assertThatThrownBy(() -> table.set("a\nb", "a")).hasMessageContaining("printable");
        assertThat(open().all()).hasSize(500).isEqualTo(table.all()).containsEntry("last", "a");
    }

    private static SettingsState open() {
        return new SettingsState(FILE, Map.of("default", "1"));
    }
}
