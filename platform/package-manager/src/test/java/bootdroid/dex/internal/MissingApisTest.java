package bootdroid.dex.internal;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.AndroidAll;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An app that was compiled against all of Android, as classes and as dex. */
class MissingApisTest {
    private static final String SOURCE =
            """
            class Middle extends android.app.Activity { void own() {} }
            class Part extends android.app.Fragment { Object unknowable() { return getView(); } }
            public class Main extends Middle {
                void run(android.content.pm.ActivityInfo info, int[] numbers) {
                    own();
                    setTitle("here");
                    getActionBar();
                    info.screenOrientation = numbers.clone().length;
                    new android.widget.ImageView(this).setAlpha(1f);
                }
            }
            """;

    private static final Map<String, Set<String>> MISSING =
            Map.of(
                    "android.app.Activity", Set.of("getActionBar()"),
                    "android.app.Fragment", Set.of(),
                    "android.content.pm.ActivityInfo", Set.of("screenOrientation"),
                    "android.widget.ImageView", Set.of());

    @TempDir static Path sTemp;

    @BeforeAll
    static void compile() throws IOException {
        Files.writeString(Files.createDirectory(sTemp.resolve("src")).resolve("Main.java"), SOURCE);
        Tools.compile(
                sTemp.resolve("src"),
                AndroidAll.jar().toString(),
                Files.createDirectory(sTemp.resolve("classes")));
        com.android.dx.command.Main.main(
                new String[] {
                    "--dex",
                    "--output=" + sTemp.resolve("classes.dex"),
                    sTemp.resolve("classes").toString()
                });
    }

    @Test
    void classesAndDexGiveTheSameList() throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        for (String name : List.of("Main.class", "Middle.class", "Part.class")) {
            classes.put(name, Files.readAllBytes(sTemp.resolve("classes/" + name)));
        }
        assertThat(MissingApis.in(apk(classes))).isEqualTo(MISSING);
        assertThat(
                        MissingApis.in(
                                apk(
                                        Map.of(
                                                "classes.dex",
                                                Files.readAllBytes(sTemp.resolve("classes.dex"))))))
                .isEqualTo(MISSING);
    }

    @Test
    void damagedCodeIsReadOrRefusedWithAReason() throws IOException {
        Random random = new Random(19);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            String name = i % 2 == 0 ? "classes.dex" : "classes/Main.class";
            byte[] code = Files.readAllBytes(sTemp.resolve(name));
            for (int hits = 0; hits < 3; hits++) {
                code[8 + random.nextInt(code.length - 8)] = (byte) random.nextInt();
            }
            try {
                MissingApis.in(apk(Map.of(name, code)));
            } catch (IOException e) {
                assertThat(e).hasMessageMatching(".*(damaged|malformed).*");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }

    private static Path apk(Map<String, byte[]> entries) throws IOException {
        Path apk = sTemp.resolve("app.apk");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(apk))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return apk;
    }
}
