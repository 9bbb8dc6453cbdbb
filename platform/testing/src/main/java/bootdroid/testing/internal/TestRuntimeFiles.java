package bootdroid.testing.internal;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * What a test device needs before {@code app_process} can run on it, with the classes under test.
 */
public final class TestRuntimeFiles {
    /** A VM option that adds a child VM's coverage to this one's, if that is being recorded. */
    public static final String COVERAGE = "@coverage.options";

    private static final String JAR = "/system/framework/under-test.jar";

    private TestRuntimeFiles() {}

    /** Returns the environment that init would give. */
    public static Map<String, String> install(TestDevice device) throws IOException {
        StringJoiner entries = new StringJoiner(" ");
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            entries.add(Path.of(entry).toUri().toString());
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, entries.toString());
        new JarOutputStream(Files.newOutputStream(device.write(JAR, "")), manifest).close();

        StringJoiner agent = new StringJoiner("\n");
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (option.contains("jacoco")) agent.add('"' + option + '"');
        }
        device.write(COVERAGE.substring(1), agent.toString());

        device.properties().put("dalvik.vm.extra-opts", COVERAGE);
        device.properties().put("dalvik.vm.heapsize", "128m");
        device.properties().put("ro.product.cpu.abilist", "jvm");
        device.properties().put("ro.product.cpu.abilist32", "jvm");
        return Map.of("BOOTCLASSPATH", JAR);
    }

    /** Ends the test if the build has made no fork library. */
    public static Path installForkLibrary() throws IOException {
        String name = "/system/lib/libandroid_runtime.so";
        Path library = DevicePaths.resolve(name);
        Files.createDirectories(library.getParent());
        try (InputStream in = TestRuntimeFiles.class.getResourceAsStream("/image" + name)) {
            if (in == null) {
                Tools.missing("this build has no fork library");
            } else {
                Files.copy(in, library);
            }
        }
        return library;
    }
}
