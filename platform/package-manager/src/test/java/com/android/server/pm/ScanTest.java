package com.android.server.pm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Intent;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

class ScanTest {
    private static final String APK = "/data/a.apk";

    private TestDevice mDevice;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
    }

    @AfterEach
    void close() {
        mDevice.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void readsNamesAndFiltersUnderAnyPrefixAndEncoding(String encoding) throws IOException {
        ParsedPackage pkg =
                parse(
                        """
                        <manifest xmlns:x="http://schemas.android.com/apk/res/android" package="a.b">\r
                          <application x:name="App"><unknown/>
                            <activity x:name=".One">
                              <intent-filter><action x:name="go"/><category x:name="c"/></intent-filter>
                            </activity>
                            <activity x:name="c.Two"/><activity x:name=".Off" x:enabled="false"/>
                        </application></manifest>"""
                                .getBytes(encoding));
        assertThat(pkg.info.className).isEqualTo("a.b.App");
        assertThat(pkg.activities)
                .map(activity -> activity.info().name + " " + activity.info().exported)
                .containsExactly("a.b.One true", "c.Two false");
        ParsedPackage.Filter filter = pkg.activities.get(0).filters().get(0);
        assertThat(filter.matches(new Intent("go").addCategory("c"))).isTrue();
        assertThat(filter.matches(new Intent("go").addCategory("d"))).isFalse();
        assertThat(filter.matches(new Intent("stop"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "<manifest/>, does not specify package",
        "<manifest package=\"../x\"/>, bad package name",
        "<manifest package=\"${applicationId}\"/>, ${applicationId}",
        "<!DOCTYPE m><manifest/>, DOCTYPE",
        "<manifest, AndroidManifest.xml:1",
        "<other/>, No <manifest> tag"
    })
    void namesWhatIsWrong(String manifest, String cause) {
        assertThatThrownBy(() -> parse(manifest.getBytes(UTF_8)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void limitsNestingAndSize() {
        assertThatThrownBy(() -> parse("<a>".repeat(65).getBytes(UTF_8)))
                .hasMessageContaining("deeper than 64");
        assertThatThrownBy(() -> parse(new byte[5 << 20]))
                .hasMessageContaining("larger than 4 MiB");
    }

    @Test
    void aPackageKeepsItsUidEvenWhileItIsAway() throws IOException {
        mDevice.write(
                "/data/system/packages.list",
                "gone.app 10000 0 /data/data/gone.app default none\n");
        Settings first = new Settings();
        assertThat(first.uidOf("new.app")).isEqualTo(10001);
        first.write();
        Settings next = new Settings();
        assertThat(Stream.of("newer.app", "new.app", "gone.app").map(next::uidOf))
                .containsExactly(10002, 10001, 10000);
    }

    private static ParsedPackage parse(byte[] manifest) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(DevicePaths.resolve(APK)))) {
            zip.putNextEntry(new ZipEntry("AndroidManifest.xml"));
            zip.write(manifest);
        }
        return new ParsedPackage(APK);
    }
}
