package bootdroid.emulator;

import bootdroid.testing.AndroidAll;
import bootdroid.testing.Tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Builds the app in {@code src/test/real-app} with Android's own tools, and nothing of this
 * project's.
 */
final class RealApp {
    private RealApp() {}

    static Path build(Path work) throws IOException {
        Path app = Path.of("src/test/real-app").toAbsolutePath();
        Path sources = Files.createDirectories(work.resolve("src"));
        Path classes = Files.createDirectories(work.resolve("classes"));
        Files.copy(app.resolve("src/real/app/Main.java"), sources.resolve("Main.java"));
        Tools.run(
                work,
                "aidl",
                "-I" + app.resolve("src"),
                "-osrc",
                app.resolve("src/real/app/IAdder.aidl").toString());
        Tools.run(
                work,
                "aapt",
                "package",
                "-M",
                app + "/AndroidManifest.xml",
                "-S",
                app + "/res",
                "-I",
                Tools.frameworkRes().toString(),
                "-J",
                "src",
                "-F",
                "real.apk");
        Tools.compile(sources, AndroidAll.jar().toString(), classes);
        Tools.run(
                work,
                "java",
                "-cp",
                System.getProperty("java.class.path"),
                "com.android.dx.command.Main",
                "--dex",
                "--output=classes.dex",
                "classes");
        Tools.run(work, "aapt", "add", "real.apk", "classes.dex");
        return work.resolve("real.apk");
    }
}
