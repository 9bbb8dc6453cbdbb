package dalvik.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** As on Android, a missing class fails only the code that reaches it. */
class MissingClassTest {
    private static final String SOURCE =
            """
            import java.util.function.Function;
            class Base {}
            class Gone extends Base { Gone(long a, int b) {} static Gone[] all; static Gone get() { return null; } }
            class GoneError extends RuntimeException {}
            class Heir extends Gone { Heir() { super(0, 0); } }
            public class Guarded implements Function<String, String> {
                Gone field;
                static Base take(Base base) { return base; }
                static Base pass(long skipped, Gone gone) { return gone; }
                public String apply(String what) {
                    Base base = what.isEmpty() ? new Gone(1, what.length() > 1 ? 2 : 3) : new Base();
                    switch (what) {
                        case "new": take(new Gone(1, 2)); break;
                        case "heir": take(new Heir()); break;
                        case "result": take(Gone.get()); break;
                        case "array": take(Gone.all[0]); break;
                        case "cast": take((Gone) base); break;
                        case "throw": throw new GoneError();
                        default: take(field); pass(0, null);
                    }
                    try {
                        return "ran " + Integer.parseInt(what);
                    } catch (GoneError e) {
                        return "caught " + e.getMessage();
                    } catch (NumberFormatException e) {
                        return "no number";
                    }
                }
            }
            """;

    private static Function<String, String> sGuarded;
    private static byte[] sJar;

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void load(@TempDir Path temp) throws Exception {
        try (TestDevice device = new TestDevice(temp)) {
            Path classes = Files.createDirectory(temp.resolve("classes"));
            Tools.compile(device.write("/src/Guarded.java", SOURCE).getParent(), "", classes);
            try (ZipOutputStream jar =
                    new ZipOutputStream(Files.newOutputStream(temp.resolve("app.jar")))) {
                for (String name : List.of("Base", "Heir", "Guarded")) {
                    jar.putNextEntry(new ZipEntry(name + ".class"));
                    Files.copy(classes.resolve(name + ".class"), jar);
                }
            }
            sJar = Files.readAllBytes(temp.resolve("app.jar"));
            URL[] urls = {temp.resolve("app.jar").toUri().toURL()};
            assertThatThrownBy(() -> Class.forName("Guarded", true, new URLClassLoader(urls)))
                    .as("the JDK's own loader")
                    .isInstanceOf(NoClassDefFoundError.class);
            ClassLoader loader =
                    new PathClassLoader("/app.jar", ClassLoader.getPlatformClassLoader());
            sGuarded =
                    (Function<String, String>)
                            loader.loadClass("Guarded").getConstructor().newInstance();
        }
    }

    @Test
    void theRestOfTheClassRuns() {
        assertThat(sGuarded.apply("7")).isEqualTo("ran 7");
        assertThat(sGuarded.apply("x")).isEqualTo("no number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "new", "heir", "result", "array", "cast", "throw"})
    void whatReachesItFailsWithItsName(String what) {
        assertThatThrownBy(() -> sGuarded.apply(what))
                .isInstanceOf(NoClassDefFoundError.class)
                .hasMessageContaining("Gone");
    }

    @Test
    void aJarOfTheSystemIsLoadedAsItIs(@TempDir Path temp) throws Exception {
        String path = "/system/framework/own.jar";
        try (TestDevice device = new TestDevice(temp)) {
            Path jar = Files.write(device.write(path, ""), sJar);
            ClassLoader loader = new PathClassLoader(path, ClassLoader.getPlatformClassLoader());

            URL source =
                    loader.loadClass("Base").getProtectionDomain().getCodeSource().getLocation();
            assertThat(Path.of(source.toURI())).isEqualTo(jar);
            assertThatThrownBy(() -> Class.forName("Guarded", true, loader))
                    .isInstanceOf(NoClassDefFoundError.class);
        }
    }
}
