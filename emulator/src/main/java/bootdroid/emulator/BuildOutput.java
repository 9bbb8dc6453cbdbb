package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.archive.internal.Archives;

import com.google.common.io.Resources;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files that the build provides for a device, gathered from this VM's class path. That is jars
 * after Maven, and class directories in an IDE, so a boot always runs the code as last compiled.
 *
 * <p>A module's resources under {@code image/} go to the same path on the device, and a directory
 * there whose name ends in {@code .apk} is zipped. Each line of its {@code install.txt} names a
 * resource ({@code .} for the module itself) and where to put the jar that holds it. A native
 * library is taken out of its jar.
 */
public final class BuildOutput {
    private static final String INSTALL_LIST = "META-INF/bootdroid/install.txt";
    private static final String IMAGE = "image/";
    private static final ClassLoader LOADER = BuildOutput.class.getClassLoader();

    private static @Nullable Map<String, String> sClassPaths;

    private BuildOutput() {}

    /** Returns each file's content, by device path. */
    static SortedMap<String, byte[]> gather() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (URL list : Collections.list(LOADER.getResources(INSTALL_LIST))) {
            Path module = Archives.containerOf(list, INSTALL_LIST);
            for (String line : Resources.toString(list, UTF_8).split("\n")) {
                if (line.isBlank() || line.startsWith("#")) continue;
                String[] words = line.strip().split(" +");
                files.put(words[1], contentOf(words[0], module));
            }
            addImage(Archives.entries(module, IMAGE), files);
        }
        files.put(ProxyJar.PATH, ProxyJar.write());
        return files;
    }

    /**
     * Differs whenever {@link #gather} may give something else. Class directories have none, since
     * a directory's time does not follow its files.
     */
    static Optional<String> identity() throws IOException {
        StringBuilder identity = new StringBuilder(System.getProperty("os.arch")).append('\n');
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (!Files.isRegularFile(jar)) return Optional.empty();
            identity.append(
                    HostFiles.describe(
                            Files.isSymbolicLink(jar) ? jar.toRealPath() : jar.toAbsolutePath()));
        }
        return Optional.of(identity.toString());
    }

    private static byte[] contentOf(String resource, Path module) throws IOException {
        if (resource.endsWith(".so")) {
            String arch = System.getProperty("os.arch");
            String cpu = arch.replace("amd64", "x86_64");
            return Resources.toByteArray(
                    Archives.find(resource.replace("$ARCH", arch).replace("$CPU", cpu)));
        }
        Path jar =
                resource.equals(".")
                        ? module
                        : Archives.containerOf(Archives.find(resource), resource);
        return Files.isDirectory(jar)
                ? Archives.zip(Archives.entries(jar, ""))
                : Files.readAllBytes(jar);
    }

    /** The class paths that the build's init.environ.rc exports, by the variable's name. */
    static synchronized Map<String, String> classPaths() throws IOException {
        if (sClassPaths != null) return sClassPaths;
        // Not through the class loader, which would open most of the jars on its way.
        Path module = Archives.containerOf(BuildOutput.class);
        String rc = new String(Archives.read(module, IMAGE + "init.environ.rc"), UTF_8);
        Map<String, String> paths = new TreeMap<>();
        for (String line : rc.replaceAll("\\\\\n *", "").split("\n")) {
            String[] words = line.strip().split(" ");
            if (words[0].equals("export") && words[1].endsWith("CLASSPATH")) {
                paths.put(words[1], words[2]);
            }
        }
        sClassPaths = paths;
        return paths;
    }

    private static void addImage(Map<String, byte[]> image, Map<String, byte[]> files)
            throws IOException {
        Map<String, SortedMap<String, byte[]>> apks = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : image.entrySet()) {
            String[] parts = file.getKey().split("\\.apk/", 2);
            if (parts.length == 1) {
                files.put("/" + file.getKey(), file.getValue());
            } else {
                apks.computeIfAbsent(parts[0], name -> new TreeMap<>())
                        .put(parts[1], file.getValue());
            }
        }
        for (Map.Entry<String, SortedMap<String, byte[]>> apk : apks.entrySet()) {
            files.put("/" + apk.getKey() + ".apk", Archives.zip(apk.getValue()));
        }
    }

    /**
     * Reads resources of this module.
     *
     * @deprecated Use {@code java.util.zip}.
     */
    @Deprecated
    public static SortedMap<String, byte[]> resourcesBelow(String prefix) throws IOException {
        return Archives.resourcesBelow(prefix);
    }

    /**
     * Writes a zip.
     *
     * @deprecated Use {@code java.util.zip}.
     */
    @Deprecated
    public static byte[] zip(SortedMap<String, byte[]> entries) throws IOException {
        return Archives.zip(entries);
    }

    /**
     * Reads a jar or a directory.
     *
     * @deprecated Use {@code java.util.zip}.
     */
    @Deprecated
    public static SortedMap<String, byte[]> entries(Path container, String prefix)
            throws IOException {
        return Archives.entries(container, prefix);
    }
}
