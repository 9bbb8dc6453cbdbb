package android;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.res.Resources;

import bootdroid.apk.XmlElement;
import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Compares the platform's permissions with 6.0.1's own manifest, which android-all has as text. */
class ManifestTest {
    private static final URL OURS =
            Manifest.class.getResource("/image" + Resources.SYSTEM_APK + "/AndroidManifest.xml");
    private static final URL THEIRS =
            AndroidAll.loader().getResource("raw-res/AndroidManifest.xml");

    @Test
    void eachConstantIsDefinedWithAndroidsProtectionLevel() throws Exception {
        assertThat(levels(OURS).keySet())
                .containsExactlyInAnyOrderElementsOf(constants(Manifest.permission.class));
        assertThat(levels(THEIRS)).containsAllEntriesOf(levels(OURS));
    }

    @Test
    void everyPermissionAndGroupThatIsNotHiddenHasAConstant() throws Exception {
        assertThat(constants(Manifest.permission.class)).containsAll(visible("permission"));
        assertThat(constants(Manifest.permission_group.class))
                .containsExactlyInAnyOrderElementsOf(visible("permission-group"));
    }

    private static List<String> visible(String element) throws IOException {
        List<String> names =
                Pattern.compile(
                                "(?s)(?:<!--((?:(?!-->).)*+)-->\\s*)?<"
                                        + element
                                        + "\\s+android:name=\"(.*?)\"")
                        .matcher(new String(read(THEIRS), UTF_8))
                        .results()
                        .filter(
                                found ->
                                        !String.valueOf(found.group(1))
                                                .matches("(?s).*@(hide|removed).*"))
                        .map(found -> found.group(2))
                        .toList();
        assertThat(names).isNotEmpty();
        return names;
    }

    private static Map<String, String> levels(URL manifest) throws IOException {
        Map<String, String> levels = new HashMap<>();
        for (XmlElement each :
                XmlElement.parse(read(manifest), "manifest").children("permission")) {
            levels.put(
                    each.attribute("name"),
                    each.has("protectionLevel") ? each.attribute("protectionLevel") : "normal");
        }
        return levels;
    }

    private static byte[] read(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        }
    }

    private static List<String> constants(Class<?> type) throws IllegalAccessException {
        List<String> values = new ArrayList<>();
        for (Field field : type.getFields()) values.add((String) field.get(null));
        return values;
    }
}
