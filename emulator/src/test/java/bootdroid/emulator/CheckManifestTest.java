package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.archive.internal.Archives;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code bootdroid check} on a manifest as it stands in a project, and in an APK. */
class CheckManifestTest {
    private static final String SOURCE =
            """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android"
                    xmlns:tools="http://schemas.android.com/tools" package="a.b">
                <application android:debuggable="${debug}">
                    <activity-alias android:name="Alias" android:targetActivity=".Main"/>
                    <activity android:name=".Main"/>
                    <provider android:name=".Files" android:authorities="${applicationId}.files"/>
                    <provider android:name="lib.Unwanted" tools:node="remove"/>
                </application>
            </manifest>
            """;

    @TempDir Path temp;

    @Test
    void eachPlaceholderIsNamedAndTheRestIsStillRead() throws IOException {
        JsonObject report = check("AndroidManifest.xml", SOURCE.getBytes(UTF_8), 1);

        assertThat(column(report, "problems", "line")).containsExactly("3", "6");
        assertThat(column(report, "problems", "message").toString())
                .containsSubsequence("${debug}", "${applicationId}");
        assertThat(column(report, "activities", "name")).containsExactly("a.b.Alias", "a.b.Main");
        assertThat(column(report, "providers", "name")).containsExactly("a.b.Files");
    }

    @Test
    void anApkPassesOnlyOnceTheyAreFilledIn() throws IOException {
        assertThat(column(check("raw.apk", apk(SOURCE), 1), "problems", "line"))
                .containsExactly("3");

        JsonObject report = check("built.apk", apk(SOURCE.replaceAll("\\$\\{\\w+}", "true")), 0);

        assertThat(report.get("package").getAsString()).isEqualTo("a.b");
        assertThat(column(report, "activities", "name")).containsExactly("a.b.Alias", "a.b.Main");
    }

    @Test
    void anElementThatWouldBeIgnoredAndAClassThatIsMissingAreWarnedOf() throws IOException {
        String manifest =
                """
                <manifest package="a.b"><queries><intent/></queries>
                    <application name=".App">
                        <activty name=".Typo"/>
                        <activity name=".Here"><action name="ASTRAY"/></activity>
                        <activity-alias name=".Alias" targetActivity=".Here"/>
                        <activity name="android.app.AliasActivity"/>
                        <service name=".Gone"/>
                    </application>
                </manifest>
                """;
        Map<String, byte[]> entries =
                Map.of(
                        "AndroidManifest.xml",
                        manifest.getBytes(UTF_8),
                        "a/b/Here.class",
                        new byte[1]);

        JsonObject report = check("a.apk", Archives.zip(new TreeMap<>(entries)), 0);

        assertThat(column(report, "problems", "message"))
                .containsExactly(
                        "<activty> is unknown under <application>, and is ignored",
                        "<action> is unknown under <activity>, and is ignored",
                        "the manifest names the class a.b.App, which is not in the APK",
                        "the manifest names the class a.b.Gone, which is not in the APK",
                        "its use of APIs cannot be listed: a/b/Here.class is damaged, or of too new a Java");
        assertThat(column(report, "problems", "line")).startsWith("3", "4");
    }

    private JsonObject check(String name, byte[] content, int status) throws IOException {
        Path file = Files.write(temp.resolve(name), content);
        Device.Result result =
                Device.finish(Device.command(temp, List.of("check", "--json", file.toString())));
        assertThat(result.status()).as(result.output()).isEqualTo(status);
        return JsonParser.parseString(result.output()).getAsJsonObject();
    }

    private static byte[] apk(String manifest) throws IOException {
        return Archives.zip(new TreeMap<>(Map.of("AndroidManifest.xml", manifest.getBytes(UTF_8))));
    }

    private static List<String> column(JsonObject report, String list, String key) {
        return report.getAsJsonArray(list).asList().stream()
                .map(item -> item.getAsJsonObject().get(key).getAsString())
                .toList();
    }
}
