package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.archive.internal.Archives;
import bootdroid.emulator.probe.Libraries;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;

class BundledLibrariesTest {
    private static final String MANIFEST =
            """
            <manifest xmlns:a="http://schemas.android.com/apk/res/android" package="%s">
              <application><receiver a:name="%s" a:exported="true" /></application>
            </manifest>
            """;

    @Test
    void anAppGetsItsOwnCopyOfALibraryThatTheSystemUsesToo(@TempDir Path temp) throws IOException {
        try (Device device = new Device(temp, Device.Mode.USUAL)) {
            for (String app : new String[] {"test.plain", "test.bundler"}) {
                device.pack(
                        "/data/app/" + app + ".apk",
                        MANIFEST.formatted(app, Libraries.class.getName()),
                        Libraries.class);
            }
            bundleLibraries(device.file("/data/app/test.bundler.apk"));
            device.boot();

            assertThat(ask(device, "test.bundler")).contains("\"own own own own own working\"");
            assertThat(ask(device, "test.plain"))
                    .contains("\"" + "system's ".repeat(5) + "working\"");
        }
    }

    private static void bundleLibraries(Path apk) throws IOException {
        SortedMap<String, byte[]> entries = Archives.entries(apk, "");
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (jar.matches(".*/(guava|failureaccess|asm|jnr|jffi|junixsocket)-[^/]*\\.jar")) {
                entries.putAll(Archives.entries(Path.of(jar), ""));
            }
        }
        entries.keySet().removeIf(name -> name.matches("META-INF/[^/]*"));
        HostFiles.replace(apk, Archives.zip(entries));
    }

    private static String ask(Device device, String app) throws IOException {
        return device.shell("am broadcast -n " + app + "/" + Libraries.class.getName());
    }
}
